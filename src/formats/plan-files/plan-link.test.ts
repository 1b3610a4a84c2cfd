import { expect, test } from 'vitest';
import { example } from '../../plan/testing/plans';
import { linkEndingOf, planInLink } from './plan-link';

test.each(['office', 'house', 'field-2'])(
  'a link holds the %s with its layout, in characters that survive a chat',
  (name) => {
    const plan = { ...example(name), name: 'بيت 🏠' };
    expect(linkEndingOf(plan)).toMatch(/^#plan=[\w-]+$/);
    expect(planInLink(linkEndingOf(plan))).toEqual(plan);
  },
);

test('a link that was cut short says so', () => {
  const ending = linkEndingOf(example('office'));
  for (const length of [6, 7, 40, ending.length >> 1])
    expect(() => planInLink(ending.slice(0, length))).toThrow('cut short');
});
