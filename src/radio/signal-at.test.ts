import { expect, test } from 'vitest';
import { signalDbm } from '../plan/signal';
import { planWith } from '../plan/testing/plans';
import { signalAt } from './signal-at';

const wallAt = (x, material, floor) => ({ id: `w${x}`, x1: x, y1: -5, x2: x, y2: 5, material, floor });
const walls = [wallAt(2, 'drywall'), wallAt(4, 'brick'), wallAt(6, 'drywall')];
const ap = { x: 0, y: 0, range: 100 };

test.each([
  [{}, [6, 10]],
  [{ wallScale: 2, wallPower: 0.5 }, [3, 5]],
])('the losses listed are all that the signal loses to walls: %o', (law, [drywall, brick]) => {
  const plan = planWith({ version: 2, walls, settings: { radio: { model: 'multi-wall', ...law } } });
  const { dbm, metres, obstacles, crossings } = signalAt(plan, [ap], { x: 8, y: 0 });
  expect(obstacles).toEqual([
    { material: 'drywall', isSlab: false, count: 2, lossDb: drywall },
    { material: 'brick', isSlab: false, count: 1, lossDb: brick },
  ]);
  expect(dbm).toBeCloseTo(signalDbm(plan.settings.radio, metres / ap.range) - drywall - brick);
  expect(crossings.map(({ at }) => at.x).sort()).toEqual([2, 4, 6]);
});

test('walls that are only counted have no loss of their own', () => {
  const { obstacles } = signalAt(planWith({ walls }), [ap], { x: 3, y: 0 });
  expect(obstacles).toEqual([{ material: 'drywall', isSlab: false, count: 1, lossDb: undefined }]);
});

test('from either floor, a line between floors meets the slab and the walls that it passes', () => {
  const plan = planWith({
    version: 2,
    settings: { radio: { model: 'multi-wall' } },
    floors: [
      { id: 'down', elevation: 0 },
      { id: 'up', elevation: 3 },
    ],
    walls: [wallAt(1, 'glass', 'down'), wallAt(2, 'brick', 'up'), wallAt(3, 'door', 'up')],
  });
  const upstairs = { x: 4, y: 0, floor: 'up' };
  for (const found of [signalAt(plan, [ap], upstairs), signalAt(plan, [{ ...upstairs, range: 100 }], ap)]) {
    expect(found.metres).toBe(5);
    expect(found.obstacles.map(({ material, lossDb }) => `${material} ${lossDb}`)).toEqual([
      'slab 16',
      'glass 2',
      'door 4',
    ]);
    expect(found.crossings.map(({ at, storey }) => [at.x, storey])).toEqual([
      [1, 0],
      [3, 1],
    ]);
  }
});
