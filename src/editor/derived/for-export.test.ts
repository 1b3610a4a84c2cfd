import { beforeEach, describe, expect, test, vi } from 'vitest';
import { ap, drafted } from '../../assess/testing/layouts';
import { gateway, tenMetres } from '../../plan/testing/plans';
import { currentPlan, openPlan } from '../document/document';
import { usePreferences } from '../view/preferences';
import { planner } from '../workers/planner-link';
import { useResult } from '../workers/result';
import { forgetDerived } from './cache';
import { reportDataNow, scenesToExport } from './for-export';

vi.mock('../workers/planner-link', () => ({ planner: { ask: vi.fn() } }));

/** Each layout is one AP, and each of the worker's answers names the point of the layout that it is about. */
const remote = {
  settle: ({ allocation }) => ({ floor: { narrowHosts: [allocation.aps[0].point] } }),
  place: (aps) => aps,
  heat: (aps) => ({ point: aps[0].point }),
};
const layoutsIn = ({ aps, assessment, narrowHosts, heat }) => [
  ...aps.keys(),
  assessment.aps[0].point,
  ...narrowHosts,
  heat.point,
];
const wholly = (point) => Array(4).fill(point);

function show(point, task) {
  const [plan, aps] = [currentPlan(), [ap(point, null, 10)]];
  const result = { plan, allocation: { aps, cost: 1 }, faults: [], draft: drafted(plan, aps), contours: [] };
  useResult.setState({ task, result });
}

/** `meanwhile` happens while the worker is on each question. */
const answering = (meanwhile) =>
  planner.ask.mockReset().mockImplementation(async (_, question) => {
    meanwhile();
    return question(remote);
  });

beforeEach(() => {
  openPlan(tenMetres(['draft', 'final', 'good', 'better'].map((id, i) => gateway(id, i, 0))));
  usePreferences.setState({ overlays: { ...usePreferences.getState().overlays, heat: true } });
  forgetDerived();
  answering(() => {});
});

describe.each([
  ['a drawing', async () => (await scenesToExport())[0]],
  ['a report', async () => (await reportDataNow(true)).scenes[0]],
])('%s', (_, exported) => {
  test('waits for the final layout', async () => {
    show('draft', 'allocating');
    const scene = exported();
    await new Promise((resolve) => setTimeout(resolve));
    expect(planner.ask).not.toHaveBeenCalled();
    show('final', null);
    expect(layoutsIn(await scene)).toEqual(wholly('final'));
  });

  test('starts again if a better layout comes before it has all its parts', async () => {
    show('good', 'improving');
    answering(vi.fn().mockImplementationOnce(() => show('better', 'improving')));
    expect(layoutsIn(await exported())).toEqual(wholly('better'));
  });

  test('never mixes two layouts, whenever the second comes', async () => {
    for (const step of [1, 2, 3]) {
      show('good', 'improving');
      answering(() => planner.ask.mock.calls.length === step && show('better', 'improving'));
      expect([wholly('good'), wholly('better')]).toContainEqual(layoutsIn(await exported()));
    }
  });

  test('gives up on a layout that keeps changing', async () => {
    show('good', 'improving');
    answering(() => show('better', 'improving'));
    await expect(exported()).rejects.toThrow('keeps changing');
  });
});
