import fc from 'fast-check';
import { expect, test } from 'vitest';
import { finish } from '../base/job';
import { addPoints } from '../plan/edits/add';
import { parsePlan } from '../plan/schema';
import {
  check,
  gateway,
  host,
  planWith,
  roomAt,
  socket,
  spreadOverFloors,
  tinyPlan,
  tinyRuledPlan,
} from '../plan/testing/plans';
import { buildReach } from '../radio/reach';
import { networkOf } from '../simulate/network';
import { proposalText } from '../words/proposal-words';
import { proposeForRules } from './explain/rule-proposal';
import { solve } from './solve';
import { problemOf } from './state/problem';
import { optimumOf } from './testing/enumerate';

const search = (plan, effort = 0.05) =>
  solve(problemOf(buildReach(plan)), { algorithm: 'search', seed: 1, effort });
const anyTinyPlan = fc.oneof(tinyPlan, tinyRuledPlan);

test('a plan with one floor answers exactly as the same plan with none', () =>
  check(120, anyTinyPlan, fc.boolean(), (plan, namesFloor) => {
    const points = plan.points.map((point) => (namesFloor ? { ...point, floor: 'only' } : point));
    const floored = parsePlan({ ...plan, points, floors: [{ id: 'only', elevation: 7 }] });
    const withoutSpots = ({ faults, ...rest }) => ({ ...rest, faults: faults.map(({ message }) => message) });
    expect(withoutSpots(search(floored, 0.01))).toEqual(withoutSpots(search(plan, 0.01)));
  }));

test('a building is served whenever it can be, under every rule', () =>
  check(200, spreadOverFloors(anyTinyPlan), (plan) => {
    const optimum = optimumOf(plan);
    const { faults, allocation } = search(plan);
    expect(faults.length === 0).toBe(optimum < Infinity);
    expect(allocation.lowerBound ?? 0).toBeLessThanOrEqual(optimum + 1e-9);
  }));

const tower = (points, settings) => {
  const ids = ['a', 'b', 'c', 'd'];
  return planWith({
    version: 2,
    floors: ids.map((id, i) => ({ id, name: `Floor ${i}`, elevation: 3 * i })),
    rooms: ids.map((floor) => ({ ...roomAt(`room ${floor}`, 0, 0, 6, 6), name: 'Hall', floor })),
    points,
    settings: { ranges: [10], ...settings },
  });
};

test.each([{}, { association: 'loudest' }])(
  'sockets are proposed on the floors between, under %j',
  (settings) => {
    const plan = tower([gateway('g', 3, 3), { ...host('h', 3, 3), floor: 'd' }], settings);
    const proposal = finish(proposeForRules(problemOf(buildReach(plan)), search(plan)));
    expect(proposal.points.map(({ floor }) => floor).sort()).toEqual(['b', 'c']);
    expect(search(addPoints(plan, proposal.points)).faults).toEqual([]);
    if (settings.association) expect(proposalText(plan, proposal)).toContain('Hall (Floor 1)');
  },
);

test('in the simulator a radio hears the floor above, and not the one above that', () => {
  const relays = ['b', 'c'].map((floor) => socket(floor, 3, 3, { floor }));
  const plan = tower([gateway('a', 3, 3), ...relays, { ...host('h', 3, 3), floor: 'd' }]);
  const { hears } = finish(networkOf(plan, search(plan).allocation));
  expect(hears.map((heard) => [...heard].sort())).toEqual([
    [0, 1],
    [0, 1, 2],
    [1, 2, 3],
    [2, 3],
  ]);
});
