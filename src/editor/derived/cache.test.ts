import { beforeEach, expect, test, vi } from 'vitest';
import { derive, forgetDerived, isAsked, isPending, known, lastKnown, remember } from './cache';

const mapOf = (key, value, rest = {}) => ({
  name: 'map',
  from: [key],
  work: vi.fn(async () => value),
  ...rest,
});

/** One whose work ends when the test says. */
function held(key) {
  const ends = {};
  const promise = new Promise((resolve, reject) => Object.assign(ends, { resolve, reject }));
  return { ...mapOf(key, promise), ...ends };
}

beforeEach(forgetDerived);

test('the work is done once for a key, however often it is asked for', async () => {
  const [first, again] = [mapOf(1, 'one'), mapOf(1, 'other')];
  expect(isAsked(first)).toBe(false);
  const answers = [derive(first), derive(again)];
  expect([isAsked(again), isPending('map'), isPending('picture'), known(again)]).toEqual([
    true,
    true,
    false,
    undefined,
  ]);
  expect([...(await Promise.all(answers)), await derive(again)]).toEqual(['one', 'one', 'one']);
  expect([known(again), isPending('map')]).toEqual(['one', false]);
  expect(first.work).toHaveBeenCalledOnce();
  expect(again.work).not.toHaveBeenCalled();
});

test('it is out of date once anything that it follows from is another object', async () => {
  const [walls, points] = [[], []];
  const from = (...parts) => mapOf(0, 'map', { from: parts });
  await derive(from(walls, points));
  expect(known(from(walls, points))).toBe('map');
  for (const changed of [from([], points), from(walls, [])])
    expect([known(changed), isAsked(changed)]).toEqual([undefined, false]);
});

test('the last value stays until another replaces it', async () => {
  await derive(mapOf(1, 'one'));
  const next = held(3);
  expect(lastKnown(next)).toBe('one');
  derive(held(2));
  const answer = derive(next);
  expect([known(next), lastKnown(next)]).toEqual([undefined, 'one']);
  next.resolve('three');
  await answer;
  expect([known(next), lastKnown(next)]).toEqual(['three', 'three']);
});

test('variants are kept side by side, and go out of date together, leaving other names alone', async () => {
  const [ground, attic] = ['ground', 'attic'].map((variant) => mapOf(1, variant, { variant }));
  const picture = mapOf(1, 'picture', { name: 'picture' });
  await Promise.all([ground, attic, picture].map(derive));
  expect([ground, attic, picture].map(known)).toEqual(['ground', 'attic', 'picture']);
  await derive(mapOf(2, 'new ground', { variant: 'ground' }));
  expect([ground, attic, picture].map(lastKnown)).toEqual(['new ground', undefined, 'picture']);
});

test('beyond the most variants, the oldest goes', async () => {
  const all = ['a', 'b', 'c'].map((variant) => mapOf(1, variant, { variant, most: 2 }));
  for (const each of all) await derive(each);
  expect(all.map(known)).toEqual([undefined, 'b', 'c']);
  await derive(all[0]);
  expect(all.map(known)).toEqual(['a', undefined, 'c']);
});

test('a cancelled one can be asked for again', async () => {
  await derive(mapOf(1, 'one'));
  const map = mapOf(2, 'two');
  map.work.mockResolvedValueOnce(null);
  expect(await derive(map)).toBeNull();
  expect([isAsked(map), isPending('map'), known(map), lastKnown(map)]).toEqual([
    false,
    false,
    undefined,
    'one',
  ]);
  expect(await derive(map)).toBe('two');
});

test('a failed one counts as asked, and is tried again on demand', async () => {
  const map = mapOf(1, 'one');
  map.work.mockRejectedValueOnce(new Error('Out of memory'));
  await expect(derive(map)).rejects.toThrow('Out of memory');
  expect([isAsked(map), isPending('map'), known(map)]).toEqual([true, false, undefined]);
  expect([await derive(map), known(map)]).toEqual(['one', 'one']);
});

test.each([
  ['answer', ({ resolve }) => resolve('old')],
  ['cancellation', ({ resolve }) => resolve(null)],
  ['failure', ({ reject }) => reject(new Error('Too late'))],
])('a late %s for an old key never overwrites the new value', async (_, end) => {
  const [old, fresh] = [held(1), mapOf(2, 'new')];
  const late = derive(old);
  await derive(fresh);
  end(old);
  await Promise.allSettled([late]);
  expect([known(fresh), lastKnown(fresh), known(old)]).toEqual(['new', 'new', undefined]);
});

test('an answer for an old key is not taken for one that is still on its way', async () => {
  const [old, fresh] = [held(1), held(2)];
  const late = derive(old);
  derive(fresh);
  old.resolve('old');
  expect(await late).toBe('old');
  expect([known(fresh), isPending('map')]).toEqual([undefined, true]);
});

test('a remembered value saves the work', async () => {
  const map = mapOf(1, 'worked out');
  remember(map, 'remembered');
  expect([known(map), await derive(map)]).toEqual(['remembered', 'remembered']);
  expect(map.work).not.toHaveBeenCalled();
});
