import { readFileSync } from 'node:fs';
import { expect } from './editor';

export const benchPlan = (name) => JSON.parse(readFileSync(`src/bench/plans/${name}.json`, 'utf8'));

/** Opens a benchmark plan, waits for the search to end, and returns the solved plan. */
export async function openSolved(editor, name, rules = undefined) {
  const plan = benchPlan(name);
  await editor.openPlan(rules ? { ...plan, version: 2, settings: { ...plan.settings, ...rules } } : plan);
  await expect(editor.page.getByTestId('status')).toHaveText('Ready', { timeout: 120_000 });
  return editor.plan();
}

/** A point that has an AP, near the middle of the plan. */
export function middleAp(plan) {
  const used = new Set(plan.allocation.aps.filter((ap) => ap.parent).map((ap) => ap.point));
  const aps = plan.points.filter((point) => used.has(point.id)).sort((a, b) => a.x + a.y - b.x - b.y);
  return aps[aps.length >> 1];
}

export const percentile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];
