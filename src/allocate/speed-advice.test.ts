import loadHighs from 'highs';
import { expect, test } from 'vitest';
import { finish } from '../base/job';
import { gateway, host, planWith, socket } from '../plan/testing/plans';
import { buildReach } from '../radio/reach';
import { estimateSpeed } from '../speed/estimate';
import { proofText } from '../words/proof-words';
import { describeUpgrade } from '../words/upgrade-words';
import { prove } from './exact/prove';
import { cableOffers } from './explain/cable';
import { withUpgrade } from './explain/offer';
import { proposeForRules } from './explain/rule-proposal';
import { speedLifts } from './explain/speed-lifts';
import { solve } from './solve';
import { speedTrade } from './speed-trade';
import { problemOf } from './state/problem';
import { validate } from './validate';

const radio = { model: 'multi-wall', exponent: 3, band: '5', requiredDbm: -67 };
const chain = [gateway('g', 0, 0), socket('a', 13, 0), socket('b', 26, 0), host('h', 27, 2, 6)];
const hall = [gateway('g', 0, 0), gateway('a', 12, 0), host('h', 0, 2, 4), host('i', 12, 2, 4)];

function solved(points, wifi = {}, more = {}) {
  const settings = { radio, ranges: [14], wifi: { backhaul: 'shared', country: 'US', ...wifi }, ...more };
  const problem = problemOf(buildReach(planWith({ version: 2, settings, points })));
  const outcome = solve(problem, { algorithm: 'search', seed: 1, effort: 0.2 });
  const { plan } = problem;
  return { plan, problem, outcome, mbps: estimateSpeed(plan, outcome.allocation.aps).perHostMbps };
}

function expectTrue(plan, { change, allocation, mbps, isFastEnough }) {
  const changed = withUpgrade(plan, change);
  expect(estimateSpeed(changed, allocation.aps).perHostMbps).toBeCloseTo(mbps);
  expect(validate(changed, allocation)).toHaveLength(isFastEnough ? 0 : 1);
}

test('a cable goes to the far end of a chain, and saves its relays', () => {
  const { plan, problem, outcome, mbps } = solved(chain);
  const [offer] = finish(cableOffers(problem, outcome.allocation));
  expect(describeUpgrade(plan, offer.change)).toBe('A cable to socket b');
  expect(offer.mbps).toBeGreaterThan(2 * mbps);
  expect(offer.allocation.aps.length).toBeLessThan(3);
  expectTrue(plan, offer);
});

test('no cable is offered where there is no socket left', () => {
  const { problem, outcome } = solved([gateway('g', 0, 0), host('h', 2, 0)]);
  expect(finish(cableOffers(problem, outcome.allocation))).toEqual([]);
});

test('a slow layout gets lifts that hold, and no socket advice', () => {
  const { plan, problem, outcome } = solved(chain, { minMbps: 1.5 * solved(chain).mbps });
  expect(outcome.faults).toMatchObject([{ kind: 'speed' }]);
  expect(finish(proposeForRules(problem, outcome))).toBeNull();
  const lifts = finish(speedLifts(problem, outcome.allocation));
  expect(lifts[0]).toMatchObject({ isFastEnough: true, change: { wire: 'b' } });
  expect(lifts.some(({ change }) => change.wifi?.backhaul === 'dedicated')).toBe(true);
  for (const lift of lifts) expectTrue(plan, lift);
});

test('each dearer layout of the trade is faster, and its rule keeps it', () => {
  const { plan, problem, outcome } = solved(hall, {}, { maxGateways: 2 });
  const trade = finish(speedTrade(problem, outcome.allocation));
  expect(trade.map(({ installCost }) => installCost)).toEqual([1, 2]);
  expect(trade[1].mbps).toBeGreaterThan(1.5 * trade[0].mbps);
  for (const offer of trade) expectTrue(plan, offer);
  expect(solved(hall, trade[1].change.wifi, { maxGateways: 2 }).outcome.allocation.aps).toHaveLength(2);
});

test('a proof neither takes a slow layout nor calls a speed impossible', async () => {
  const highs = await loadHighs();
  const proved = (minMbps) => {
    const { problem, outcome } = solved(hall, { minMbps }, { maxGateways: 2 });
    return { ...prove(highs, problem, outcome, 10), plan: problem.plan };
  };
  const met = proved(1.5 * solved(hall).mbps);
  expect(met).toMatchObject({ faults: [], proof: { kind: 'bound' }, allocation: { aps: { length: 2 } } });
  expect(proofText(met.plan, met.proof)).toContain('cannot plan for speed');
  expect(proved(5000)).toMatchObject({ faults: [{ kind: 'speed' }], proof: { kind: 'nothing' } });
});
