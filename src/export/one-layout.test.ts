import { expect, test } from 'vitest';
import { currentPlan } from '../editor/document/document';
import { currentResult, useResult } from '../editor/workers/result';
import { ofOneLayout } from './one-layout';

const show = (point, task) =>
  useResult.setState({ task, result: { plan: currentPlan(), allocation: { aps: [{ point }] } } });
const shown = () => currentResult().allocation.aps[0].point;

test('an export waits for the final layout', async () => {
  show('draft', 'allocating');
  const gathered = ofOneLayout(async () => shown());
  await new Promise((resolve) => setTimeout(resolve));
  show('final', null);
  expect(await gathered).toBe('final');
});

test('an export never mixes two layouts', async () => {
  show('good', 'improving');
  const gathered = await ofOneLayout(async () => {
    const first = shown();
    if (first === 'good') show('better', 'improving');
    return [first, shown()];
  });
  expect(gathered).toEqual(['better', 'better']);
  await expect(ofOneLayout(async () => show('another', 'improving'))).rejects.toThrow('keeps changing');
});
