import fc from 'fast-check';
import { expect, test } from 'vitest';
import { depthsOf } from '../allocate/figures';
import { evaluateManual } from '../allocate/manual';
import { solve } from '../allocate/solve';
import { problemOf } from '../allocate/state/problem';
import { validate } from '../allocate/validate';
import { finish } from '../base/job';
import { Random } from '../base/random';
import { DEFAULT_SIMULATION } from '../plan/simulation';
import { check, example, gateway, host, planWith, socket, tinyPlan } from '../plan/testing/plans';
import { buildReach } from '../radio/reach';
import { bruteDistance } from '../radio/testing/brute-force';
import { backhaulColouring, planChannels } from './channels';
import { colour } from './colouring';
import { interferenceOf } from './interference';
import { networkOf } from './network';
import { Run } from './run';
import { simulate } from './simulate';

const byHand = (plan, aps) => evaluateManual(problemOf(buildReach(plan)), aps);
const everySite = (plan) =>
  byHand(
    plan,
    plan.points
      .filter((p) => p.battery)
      .map(({ id }, i) => ({ point: id, range: plan.settings.ranges[i % plan.settings.ranges.length] })),
  ).allocation;
const run = (plan, allocation, settings = {}) =>
  finish(simulate(plan, allocation, { ...DEFAULT_SIMULATION, runs: 2, ...settings }, 1));
const traffic = (points, settings, more = {}) => {
  const plan = planWith({ points, settings: { ranges: [10], ...more } });
  return run(plan, everySite(plan), settings);
};

test('one host on the gateway gives 20 Mbit/s', () => {
  const result = traffic([gateway('g', 0, 0), host('h', 1, 0)]);
  expect(result).toMatchObject({
    sent: 1125,
    delivered: 1125,
    lost: 0,
    bottleneck: { side: 'hosts', point: 'g', busy: 1 },
  });
  expect(result.throughputMbps).toBeCloseTo(20, 9);
  expect(result.hosts[0].throughputMbps).toBeCloseTo(20, 9);
  expect(result.meanDelayMs).toBeCloseTo(0.6, 9);
});

test.each([
  ['out of reach of each other give 40', 50, [1], 40],
  ['whose hosts hear each other share 20', 19, [1], 20],
  ['on two host channels give 40 again', 19, [1, 6], 40],
])('two cells %s', (_, x, hostChannels, mbps) => {
  const points = [gateway('g', 0, 0), host('h', 5, 0), gateway('k', x, 0), host('i', x - 5, 0)];
  expect(traffic(points, { hostChannels }, { maxGateways: 2 }).throughputMbps).toBeCloseTo(mbps, 9);
});

const star = [
  gateway('g', 0, 0),
  ...[
    [9, 0],
    [-9, 0],
    [0, 9],
    [0, -9],
  ].flatMap(([x, y], i) => [socket(`a${i}`, x, y), host(`h${i}`, 2 * x, 2 * y)]),
];

test('a shared backhaul channel carries 30 and no more; a second NIC doubles that', () => {
  const [one, two] = [1, 2].map((gatewayNics) => traffic(star, { gatewayNics }));
  expect(one.throughputMbps).toBeLessThanOrEqual(30);
  expect(one.throughputMbps).toBeGreaterThan(29.9);
  expect(one.bottleneck).toMatchObject({ side: 'backhaul', point: 'g', channel: 36 });
  expect(two.throughputMbps).toBeLessThanOrEqual(60);
  expect(two.throughputMbps).toBeGreaterThan(59);
});

test('two hops on one channel halve it', () =>
  expect(
    traffic([gateway('g', 0, 0), socket('a', 9, 0), socket('b', 18, 0), host('h', 27, 0)]).throughputMbps,
  ).toBeCloseTo(15, 1));

test('packets are lost at a full queue, and by hosts with no AP', () => {
  expect(traffic(star, { queueLimit: 5 }).lost).toBeGreaterThan(0);
  expect(traffic([gateway('g', 0, 0), host('h', 1, 0), host('far', 99, 0, 2)])).toMatchObject({
    sent: 3375,
    lost: 2250,
  });
});

const someSettings = fc
  .record({
    gatewayNics: fc.integer({ min: 1, max: 3 }),
    apNics: fc.integer({ min: 1, max: 2 }),
    queueLimit: fc.constantFrom(0, 3),
    hostChannels: fc.constantFrom([1], [1, 6]),
  })
  .map((settings) => ({
    ...DEFAULT_SIMULATION,
    ...settings,
    backhaulChannels: [36, 40, 44],
    packetsUp: 6,
    packetsDown: 2,
  }));

test('every packet is accounted for, and no two interfering links are ever active together', () =>
  check(200, tinyPlan, someSettings, (plan, settings) => {
    const network = finish(networkOf(plan, everySite(plan)));
    const channels = finish(planChannels(network, settings));
    const interference = finish(interferenceOf(network, channels));
    const stations = [...network.aps, ...network.seats];
    const endsOf = (link) => [
      stations[interference.links[link].near],
      stations[interference.links[link].far],
    ];
    const channelOf = (link) =>
      link < network.aps.length ? channels.backhaul[link] : channels.host[interference.links[link].near];
    const interfere = (a, b) =>
      channelOf(a) === channelOf(b) &&
      endsOf(a).some((p) =>
        endsOf(b).some((q) => bruteDistance(plan, p, q) <= Math.max(p.range, q.range) + 1e-6),
      );
    let active = [];
    let frames = 0;
    const listener = (link, from, to) => {
      active = active.filter((other) => other.to > from);
      expect(active.some((other) => interfere(link, other.link))).toBe(false);
      active.push({ link, to });
      frames++;
    };
    const { delivered, lost } = finish(new Run(interference, settings, new Random(1), listener).play());
    const hostHops = network.branchLoad.reduce((sum, hosts) => sum + hosts, 0);
    expect(delivered + lost).toBe(8 * network.load.reduce((sum, hosts) => sum + hosts, 0));
    if (settings.queueLimit === 0) expect([lost, frames]).toEqual([0, 8 * hostHops]);
  }));

const smallTree = fc
  .array(fc.tuple(fc.nat(20), fc.nat(20), fc.integer({ min: 1, max: 9 })), {
    minLength: 4,
    maxLength: 7,
    size: 'max',
  })
  .map((sites) =>
    planWith({
      settings: { ranges: [11] },
      points: [gateway('g', 10, 10), ...sites.map(([x, y, hosts], i) => socket(`a${i}`, x, y, { hosts }))],
    }),
  );

test('backhaul channels keep the NIC limits and match exhaustive search', () =>
  check(120, smallTree, someSettings, (plan, settings) => {
    const colouring = backhaulColouring(finish(networkOf(plan, everySite(plan))), settings);
    const { clashes, meetings, channelCount } = colouring;
    const harmOf = (channel) =>
      meetings.every(({ items, nics }) => new Set(items.map((item) => channel[item])).size <= nics)
        ? clashes
            .flatMap((row, item) => row.filter(([other]) => channel[other] === channel[item]))
            .reduce((sum, [, harm]) => sum + harm, 0)
        : Infinity;
    const all = Array.from({ length: channelCount ** clashes.length }, (_, code) =>
      clashes.map((__, i) => Math.floor(code / channelCount ** i) % channelCount),
    );
    expect(harmOf(finish(colour(colouring)))).toBe(Math.min(...all.map(harmOf)));
  }));

test('branches are balanced without adding a hop', () => {
  const leaves = [-2, -1, 1, 2].map((y, i) => socket(`l${i}`, 15, y, { hosts: 5 }));
  const plan = planWith({
    settings: { ranges: [10] },
    points: [gateway('g', 0, 0), socket('a', 8, 1), socket('b', 8, -1), ...leaves],
  });
  const ap = (point, parent, serves = []) => ({ point, parent, range: 10, serves });
  const aps = [ap('g', null), ap('a', 'g'), ap('b', 'g'), ...leaves.map(({ id }) => ap(id, 'a', [id]))];
  const balanced = run(plan, { aps, cost: 0 }, { packetsUp: 1 }).aps;
  expect(balanced.filter(({ parent }) => parent === 'b')).toHaveLength(2);
  expect(depthsOf(balanced)).toEqual(depthsOf(aps));
});

test('a manual layout has faults exactly when the validator objects', () =>
  check(300, tinyPlan, fc.array(fc.nat(5)), (plan, sites) => {
    const { allocation, faults } = byHand(
      plan,
      [...new Set(sites)].map((site) => ({ point: `s${site}`, range: 9 })),
    );
    expect(faults.length > 0).toBe(validate(plan, allocation).length > 0);
  }));

test('on field 1 with one NIC our layout beats the manual one, and both are within 25% of the published figures', () => {
  const plan = example('field-1');
  const ours = run(
    plan,
    solve(problemOf(buildReach(plan)), { algorithm: 'search', seed: 1 }).allocation,
  ).throughputMbps;
  const manual = run(plan, byHand(plan, plan.layouts[0].aps).allocation).throughputMbps;
  expect(ours).toBeGreaterThan(manual);
  expect(Math.abs(ours / 30.96 - 1)).toBeLessThan(0.25);
  expect(Math.abs(manual / 22.79 - 1)).toBeLessThan(0.25);
});
