import { readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { blankPlan } from '../../plan/plan';
import { readPlanJson, writePlanJson } from '../plan-files/plan-json';
import { embedPlan, extractPlan } from '../plan-files/plan-png';
import { openSource } from '../source';
import { MAX_JSON_NESTING } from './limits';

const planWith = (field) => strToU8(JSON.stringify({ ...blankPlan(), own: '@' }).replace('"@"', field));

test.each([
  ['[', ',2]'],
  ['{"a":', ',"b":null}'],
])('a field of %s nested up to the limit is kept, and one level more is refused', (open, close) => {
  const nested = (depth) => `${open.repeat(depth)}"x"${close.repeat(depth)}`;
  const deepest = nested(MAX_JSON_NESTING - 1);
  const plan = extractPlan(embedPlan(readFileSync('docs/screenshot.png'), readPlanJson(planWith(deepest))));
  expect(writePlanJson(structuredClone(plan)).replace(/\s/g, '')).toContain(`"own":${deepest}`);
  const tooDeep = planWith(nested(MAX_JSON_NESTING));
  expect(() => readPlanJson(tooDeep)).toThrow(/deeper than the limit of 6,000/);
  expect(() => openSource('a.esx', zipSync({ 'floorPlans.json': tooDeep }))).toThrow(
    /floorPlans.json has lists/,
  );
});

test('text that looks folded stays as it is', () => {
  const own = { '\0folded:1': ['\0folded:%', 'a"\0folded:2'] };
  expect(JSON.parse(writePlanJson(readPlanJson(planWith(JSON.stringify(own))))).own).toEqual(own);
});
