import { expect, test } from 'vitest';
import { dosAsUtf8, encodingNamed } from './code-pages';

test('an encoding may be named as a code page', () => {
  expect(['cp850', 'DOS852', 'ibm437', 'cp866', 'ANSI_932', 'cp1251', 'utf8'].map(encodingNamed)).toEqual([
    'cp850',
    'cp852',
    'cp437',
    'ibm866',
    'shift_jis',
    'windows-1251',
    'utf-8',
  ]);
  expect(() => encodingNamed('cp9')).toThrow();
});

test('only DOS text is recoded', () => {
  const bytes = Uint8Array.of(0x57, 0x8e);
  expect(new TextDecoder().decode(dosAsUtf8(bytes, 'cp850'))).toBe('WÄ');
  expect(dosAsUtf8(bytes, 'windows-1252')).toBeUndefined();
});
