import { expect, test } from 'vitest';
import { applyPreset } from '../plan/edits/presets';
import { gateway, host, planWith, roomAt } from '../plan/testing/plans';
import { answerOf } from './answer';

const building = (...points) =>
  applyPreset(planWith({ rooms: [{ ...roomAt('r', 0, 0, 20, 10), name: 'Hall' }], points }), 'office');

function answer(plan, { load = 14, perHostMbps = 100, floor } = {}) {
  const ap = { point: 'g', name: 'AP 1', parent: null, depth: 0, load, place: plan.points[0] };
  const survey = { floor, narrow: { links: new Set() } };
  return answerOf({
    building: plan,
    aps: new Map([['g', ap]]),
    result: { plan, faults: [] },
    speed: { perHostMbps },
    survey,
  });
}
const kindsOf = ({ tips }) => tips.map(({ kind }) => kind);
const plain = building(gateway('g', 2, 5), host('h', 3, 3, 14));

test('a speed is promised only to those who are served', () => {
  expect(answer(plain)).toMatchObject({ served: undefined, speed: { each: '65 Mbit/s' }, tips: [] });
  const { served, speed } = answer(plain, { load: 5 });
  expect(served).toBe('5 of 14');
  expect(speed.meaning).toContain('only the 5 who are served');
});

test('a cable outdoors, an unused one and a low speed are each pointed out', () => {
  expect(kindsOf(answer(building(gateway('g', -4, 5))))).toEqual(['outdoors']);
  expect(kindsOf(answer(building(gateway('g', -0.2, 5))))).toEqual([]);
  expect(kindsOf(answer(building(gateway('g', 2, 5), gateway('other', 18, 5))))).toEqual(['unused-cable']);
  expect(kindsOf(answer(plain, { perHostMbps: 6 }))).toEqual(['slow']);
});

test('the weakest spot of a large room is told from an AP, and a speck of it asks for no new one', () => {
  const worstAt = { x: 19, y: 5 };
  const withDark = (dark) =>
    answer(plain, {
      floor: {
        spots: 200,
        dark: Array(dark).fill(worstAt),
        darkRooms: 1,
        weakest: { room: 'r', spots: 200, dark, worstDbm: -60, worstAt },
      },
    });
  expect(withDark(1)).toMatchObject({ weakest: { name: 'Hall, east of AP 1' }, tips: [] });
  expect(kindsOf(withDark(10))).toEqual(['dark']);
});
