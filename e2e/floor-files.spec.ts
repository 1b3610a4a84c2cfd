import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { ownFloors } from '../src/plan/testing/own-floors';

const solve = (plan) =>
  spawnSync(process.execPath, ['dist/cli/meshplan.js', 'solve', '-'], {
    input: JSON.stringify(plan),
    encoding: 'utf8',
  });

test("solve takes a version 1 file's own floors as one floor, and prints them unchanged", () => {
  const plain = JSON.parse(readFileSync('e2e/fixtures/version-1/plan.json', 'utf8'));
  expect(JSON.parse(solve(ownFloors(plain)).stdout)).toEqual(ownFloors(JSON.parse(solve(plain).stdout)));
});

test('solve exits 2 and names what is wrong with the floors', () => {
  const ground = { id: 'g', name: 'Ground', elevation: 0 };
  const cases = {
    'The point "Desk" is on floor "roof", which the plan does not have. Its floors are "g".': {
      floors: [ground],
      points: [{ id: 'p', name: 'Desk', x: 0, y: 0, floor: 'roof' }],
    },
    'Floors "Ground" and "Annexe" are both at a height of 0 m.': {
      floors: [ground, { id: 'a', name: 'Annexe', elevation: 0 }],
    },
    'The plan has 101 floors, and the limit is 100.': {
      floors: Array.from({ length: 101 }, (_, i) => ({ id: `f${i}`, elevation: 3 * i })),
    },
  };
  for (const [message, parts] of Object.entries(cases))
    expect(solve({ format: 'meshplan', version: 2, ...parts })).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
});
