import { expect, test } from 'vitest';
import { finish } from '../../base/job';
import { distanceToOutline, polygonContains, rectangleBetween } from '../../geometry/polygon';
import { addPoints } from '../../plan/edits/add';
import { gateway, host, planWith, socket } from '../../plan/testing/plans';
import { buildReach } from '../../radio/reach';
import { proposalText, proposalWithPositions } from '../../words/proposal-words';
import { solve } from '../solve';
import { problemOf } from '../state/problem';
import { proposeForRules } from './rule-proposal';

const polygon = rectangleBetween({ x: 0, y: 0 }, { x: 24, y: 4 });
const solved = (plan) => {
  const problem = problemOf(buildReach(plan));
  return [problem, solve(problem, { algorithm: 'search', seed: 1 })];
};

test.each([
  ['dark floor', { coverage: 1 }, [host('h', 2, 2)], /cover \d+ m² more/],
  ['a lone relay', { surviveFault: true }, [socket('a', 9, 1), host('h', 15, 2)], /a backup/],
  ['a crowd', {}, [host('h', 5, 2, 3), host('i', 8, 2, 3)], /serve 1 more place/],
  ['a host out of reach', {}, [host('h', 23, 2)], /serve 1 more place/],
])('sockets by the walls mend %s', (_, rules, points, gain) => {
  const plan = planWith({
    version: 2,
    rooms: [{ id: 'r', name: 'Corridor', material: 'drywall', polygon }],
    points: [gateway('g', 1, 2), ...points],
    settings: { ranges: [10], hostLimit: 4, association: 'loudest', ...rules },
  });
  const [problem, outcome] = solved(plan);
  expect(outcome.faults).not.toEqual([]);
  const proposal = finish(proposeForRules(problem, outcome));
  const advice = proposalText(plan, proposal);
  expect(advice).toMatch(/in Corridor would .*meet every rule\.$/);
  expect(advice).toMatch(gain);
  expect(proposalWithPositions(plan, proposal)).toContain(
    `${advice.replace('more place', 'more point')} Add power at (`,
  );
  for (const point of proposal.points) {
    expect(polygonContains(polygon, point)).toBe(true);
    expect(distanceToOutline(polygon, point)).toBeLessThan(0.31);
  }
  expect(solved(addPoints(plan, proposal.points))[1].faults).toEqual([]);
});
