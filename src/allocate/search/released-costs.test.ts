import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parsePlan } from '../../plan/schema';
import { buildReach } from '../../radio/reach';
import { solve } from '../solve';
import { problemOf } from '../state/problem';

/** E as the release of format version 2 found it, with the default seed. A layout may change, but none may cost more. */
const RELEASED = {
  'field-1': 10.28,
  'field-2': 6.2867,
  school: 19.7774,
  office: 9.7934,
  clinic: 13.7785,
  hotel: 31.2875,
  'floor-2k': 59.5433,
  'rules/house-3': 4.517,
  'rules/school-3': 19.0228,
  'buyers/house': 5.5,
  'buyers/house-dual': 4.5,
  'buyers/small-office': 5.25,
  'buyers/office': 11.5,
};

test.each(Object.entries(RELEASED))('%s costs no more than %s', (name, cost) => {
  const plan = parsePlan(JSON.parse(readFileSync(`src/bench/plans/${name}.json`, 'utf8')));
  const { allocation, faults } = solve(problemOf(buildReach(plan)), { algorithm: 'search', seed: 1 });
  expect(faults).toEqual([]);
  expect(allocation.cost).toBeLessThanOrEqual(cost + 5e-5);
});
