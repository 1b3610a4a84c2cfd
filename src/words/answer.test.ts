import { expect, test } from 'vitest';
import { completed } from '../assess/complete';
import { ap, drafted, numbered } from '../assess/testing/layouts';
import { tipsOf } from '../assess/tips';
import { applyPreset } from '../plan/edits/presets';
import { promised } from '../plan/mbps';
import { gateway, host, planWith, roomAt } from '../plan/testing/plans';
import { answerOf } from './answer';

const building = (...points) =>
  applyPreset(planWith({ rooms: [{ ...roomAt('r', 0, 0, 20, 10), name: 'Hall' }], points }), 'office');

/** `perHostMbps` and `coverage` take the place of what the model would give. */
function answer(
  plan,
  { serves = plan.points.filter(({ hosts }) => hosts).map(({ id }) => id), perHostMbps = 100, coverage } = {},
) {
  const real = drafted(plan, [ap('g', null, plan.settings.ranges.at(-1), ...serves)]);
  const draft = {
    ...real,
    speed: real.speed && { ...real.speed, perHostMbps, eachMbps: promised(perHostMbps) },
  };
  const findings = tipsOf(plan, draft);
  return answerOf(plan, completed(plan, { ...draft, findings }, numbered(plan, draft.aps), { coverage }));
}
const kindsOf = ({ findings }) => findings.map(({ kind }) => kind);
const plain = building(gateway('g', 2, 5), host('h', 3, 3, 5), host('i', 4, 3, 9));

test('a speed is promised only to those who are served', () => {
  expect(answer(plain)).toMatchObject({
    served: undefined,
    speed: { each: '65 Mbit/s' },
    findings: [{ kind: 'router-alone' }],
  });
  const { served, speed } = answer(plain, { serves: ['h'] });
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
      coverage: {
        floorArea: 200,
        coveredArea: 200 - dark,
        darkRooms: 1,
        keyRooms: [],
        weakest: { room: 'r', spots: 200, dark, worstDbm: -60, worstAt },
      },
    });
  expect(withDark(1)).toMatchObject({
    weakest: { name: 'Hall, east of AP 1' },
    findings: [{ kind: 'router-alone' }],
  });
  expect(kindsOf(withDark(10))).toContain('dark');
});
