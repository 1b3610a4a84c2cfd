import fc from 'fast-check';
import { expect, test } from 'vitest';
import { planWith, tinyPlan } from '../plan/testing/plans';
import {
  assess,
  compare,
  InputError,
  improve,
  NoAllocationError,
  options,
  schedule,
  simulate,
  solve,
  speed,
} from '.';

/** One point has more hosts than any AP may take, and there is an AP on every socket. */
const crowded = fc.tuple(tinyPlan, fc.nat(), fc.boolean()).map(([plan, pick, isOwned]) => {
  const at = pick % plan.points.length;
  const aps = plan.points
    .filter(({ battery }) => battery)
    .map(({ id }) => ({ point: id, range: plan.settings.ranges[0] }));
  return planWith({
    ...plan,
    settings: { ...plan.settings, radio: { model: 'multi-wall' } },
    points: plan.points.map((point, i) =>
      i === at ? { ...point, hosts: plan.settings.hostLimit + 1 } : point,
    ),
    layouts: [{ id: 'mine', name: 'Mine', aps, ...(isOwned && { isOwned }) }],
    activeLayout: 'mine',
  });
});

const COMMANDS = {
  solve,
  options,
  improve,
  assess,
  schedule: async (plan) => schedule(plan, await assess(plan)),
  simulate: (plan) => simulate(plan, { runs: 1 }),
  compare: (plan) => compare(plan, { runs: 1 }),
  'speed --cable': (plan) => speed(plan, { cable: true }),
};

test.each(Object.entries(COMMANDS))(
  '%s ends on a point over the host limit, with an answer or the reason',
  (name, command) =>
    fc.assert(
      fc.asyncProperty(crowded, async (plan) => {
        const result = await command(plan).catch((error) => error);
        if (result instanceof Error) expect([InputError, NoAllocationError]).toContain(result.constructor);
        if (name === 'solve') expect(result).toBeInstanceOf(NoAllocationError);
        if (name === 'assess') expect(result.isValid).toBe(false);
      }),
      { seed: 1, numRuns: 12 },
    ),
);
