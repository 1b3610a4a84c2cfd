/** UTF-16 without a byte-order mark shows as a zero in every other byte of mostly Latin text. */
function utf16Of(bytes: Uint8Array): string | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, 400);
  const zerosAt = (parity: number): number => head.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  if (zerosAt(1) > head.length / 6 && zerosAt(0) < zerosAt(1) / 4) return 'utf-16le';
  return zerosAt(0) > head.length / 6 && zerosAt(1) < zerosAt(0) / 4 ? 'utf-16be' : null;
}

/** The text of a UTF-8 or UTF-16 file, or null if it is neither. */
export function decodeUnicode(bytes: Uint8Array): string | null {
  try {
    return new TextDecoder(utf16Of(bytes) ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    return null;
  }
}

/** Some Node releases read Windows-1252 as Latin-1, which differs in these places, from 0x80 on. */
const WINDOWS_1252_HIGH = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

export function decodeLegacy(bytes: Uint8Array, encoding = 'windows-1252'): string {
  const decoder = new TextDecoder(encoding);
  const text = decoder.decode(bytes);
  if (decoder.encoding !== 'windows-1252') return text;
  return text.replace(/[\u0080-\u009f]/g, (control) => WINDOWS_1252_HIGH[control.charCodeAt(0) - 0x80]);
}

/** UTF-8 with a few stray bytes, as when two files are joined, or null if most of it is not UTF-8. */
function decodeMixed(bytes: Uint8Array): string | null {
  const lenient = new TextDecoder().decode(bytes);
  const broken = lenient.split('\ufffd').length - 1;
  const sound = lenient.replace(/[\p{ASCII}\ufffd]/gu, '').length;
  if (sound < 2 * broken) return null;
  const parts: string[] = [];
  for (let from = 0, to = 0; from < bytes.length; from = to) {
    while (to < bytes.length && bytes[to] < 0x80 === bytes[from] < 0x80) to++;
    const run = bytes.subarray(from, to);
    const text = new TextDecoder().decode(run);
    parts.push(text.includes('\ufffd') ? decodeLegacy(run) : text);
  }
  return parts.join('');
}

/**
 * The likeliest code page, from where each keeps its common letters. Statistical detectors need more text than the
 * few names in a plan. Lone accents mean Western European; whole words of high bytes do not.
 */
function guessCodePage(bytes: Uint8Array): string {
  const raw = String.fromCharCode(...bytes.subarray(0, 60_000));
  const words =
    raw
      .match(/(?:[\x80-\xff][@-~]?){2,}/g)
      ?.filter((word) => word.length > 3 || /^[\x80-\xff]+$/.test(word)) ?? [];
  const high = (text: string): string => text.replace(/\p{ASCII}/gu, '');
  const inWords = high(words.join(''));
  if (inWords.length < 4 || inWords.length < 0.7 * high(raw).length) return 'windows-1252';
  const share = (pattern: RegExp, text: string): number => (text.match(pattern)?.length ?? 0) / text.length;
  const leads = (words.join('').match(/[\x80-\xff]./gs) ?? []).map(([lead]) => lead).join('');
  if (share(/[\x81-\x9f]/g, leads) > 0.3) return 'shift_jis';
  if (share(/[\xe0-\xff]/g, inWords) > 0.6 && share(/[\xc0-\xff]/g, inWords) > 0.9) return 'windows-1251';
  if (inWords.length < 0.9 * words.join('').length)
    return share(/[\xa4-\xc6]/g, leads) > 0.8 ? 'big5' : 'windows-1252';
  return share(/[\xb0-\xc8]/g, leads) === 1 ? 'euc-kr' : 'gbk';
}

/** `guessed` names the code page if the file is not Unicode, and so does not say what it is. */
export function decodeAny(bytes: Uint8Array): { text: string; guessed?: string } {
  const unicode = decodeUnicode(bytes) ?? decodeMixed(bytes);
  if (unicode !== null) return { text: unicode };
  const guessed = guessCodePage(bytes);
  return { text: decodeLegacy(bytes, guessed), guessed };
}

export const decodeText = (bytes: Uint8Array): string => decodeAny(bytes).text;

export const startsWith = (bytes: Uint8Array, signature: string): boolean =>
  [...signature].every((char, i) => bytes[i] === char.charCodeAt(0));
