import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { channelOf, legalityOf } from '../plan/catalogues/channels';
import { parsePlan } from '../plan/schema';
import { check, gateway, host, planWith, socket } from '../plan/testing/plans';
import { kitOf } from '../plan/wifi';
import { doubtText } from '../words/finding-words';
import { aloneMbps, estimateSpeed } from './estimate';
import { Rates, ratesOf } from './rates';
import { withChannels } from './with-channels';

const cases = JSON.parse(readFileSync('src/speed/fixtures/ns3.json', 'utf8')).map((each) => ({
  ...each,
  plan: parsePlan(each.plan),
}));

const withoutChannels = (aps) => aps.map(({ hostChannel, linkChannel, ...ap }) => ap);
const withWifi = (plan, wifi) => ({
  ...plan,
  settings: { ...plan.settings, wifi: { ...plan.settings.wifi, ...wifi } },
});

test("the median error against ns-3 is at most 10%, and no case's is over 35%", () => {
  const errors = cases
    .map(({ plan, mbps }) => Math.abs(estimateSpeed(plan, plan.allocation.aps).perHostMbps / mbps - 1))
    .sort((a, b) => a - b);
  expect(errors[errors.length >> 1]).toBeLessThan(0.1);
  expect(errors.at(-1)).toBeLessThan(0.35);
});

test('planned channels are legal, and as fast as the ones chosen for the cases', () => {
  for (const { plan: own } of cases) {
    const plan = withWifi(own, { country: 'US' });
    const { aps } = plan.allocation;
    const planned = estimateSpeed(plan, withoutChannels(aps));
    expect(planned.perHostMbps).toBeGreaterThan(0.97 * estimateSpeed(plan, aps).perHostMbps);
    for (const { hostChannel } of planned.aps)
      expect(legalityOf(channelOf('5', hostChannel, plan.settings.wifi.widthMhz), 'US')).not.toBeNull();
    expect(estimateSpeed(plan, withChannels(aps, planned)).perHostMbps).toBe(planned.perHostMbps);
  }
});

test('the order of the APs makes no difference', () =>
  check(30, fc.constantFrom(...cases), ({ plan }) => {
    const aps = withoutChannels(plan.allocation.aps);
    expect(estimateSpeed(plan, aps.toReversed())).toEqual(estimateSpeed(plan, aps));
  }));

describe('two APs in a row', () => {
  const planOf = (wifi, radio = {}) =>
    planWith({
      version: 2,
      settings: { ranges: [20], radio: { model: 'multi-wall', ...radio }, wifi: { country: 'DE', ...wifi } },
      points: [gateway('g', 0, 0), socket('a', 18, 0), host('h', 0, 4, 2), host('i', 18, 4, 2)],
    });
  const row = (g = {}, a = {}) => [
    { point: 'g', range: 20, parent: null, serves: ['h'], ...g },
    { point: 'a', range: 20, parent: 'g', serves: ['i'], ...a },
  ];
  const mbpsOf = (wifi, ...channels) => estimateSpeed(planOf(wifi), row(...channels)).perHostMbps;

  test('are limited by their link, and slower still on one radio', () => {
    expect(estimateSpeed(planOf({}), row()).bottleneck).toMatchObject({
      point: 'g',
      kind: 'links',
      to: ['a'],
      hosts: 2,
    });
    const shared = estimateSpeed(planOf({ backhaul: 'shared' }), row());
    expect(new Set(shared.aps.flatMap((ap) => [ap.hostChannel, ap.linkChannel ?? ap.hostChannel])).size).toBe(
      1,
    );
    expect(shared.perHostMbps).toBeLessThan(0.6 * mbpsOf({}));
  });

  test('interfere on bonded channels that overlap', () => {
    const on = (hostChannel) => mbpsOf({}, { hostChannel: 36 }, { hostChannel, linkChannel: 44 });
    expect(on(40)).toBe(on(36));
    expect(on(52)).toBeGreaterThan(on(36));
  });

  test('keep the channels given, and plan the rest round them', () =>
    expect(estimateSpeed(planOf({}), row({}, { linkChannel: 36 })).aps).toMatchObject([
      { hostChannel: expect.toSatisfy((channel) => channel > 48) },
      { linkChannel: 36 },
    ]));

  test('give one host alone what its route carries', () => {
    const plan = planOf({});
    const { aps, perHostMbps } = estimateSpeed(plan, row());
    const rates = new Rates(kitOf(plan.settings));
    expect(aloneMbps(rates, aps[0], -40)).toBe(rates.atSignal(-40));
    expect(aloneMbps(rates, aps[1], -40)).toBeCloseTo(2 * perHostMbps, 0);
  });

  test('link at 6 GHz with a 6E kit', () =>
    expect(estimateSpeed(planOf({ linkBand: '6' }), row()).aps[1].linkChannel).toBe(5));

  test('are warned of a channel or a power that the country forbids', () => {
    const warningsOf = (plan) =>
      estimateSpeed(plan, row({ hostChannel: 149 })).warnings.map((each) =>
        doubtText(plan, each, (point) => point),
      );
    expect(warningsOf(planOf({ country: 'JP' }))).toEqual([
      'Channel 149 at 80 MHz is not allowed in JP (g).',
    ]);
    expect(warningsOf(planOf({}))[0]).toMatch(/More than 13.9 dBm on channel 149/);
  });

  test.each([
    [{ standard: 'n', widthMhz: 80 }, {}, /Wi-Fi 4 has no 80 MHz channels. Choose/],
    [{ country: 'XX' }, {}, /country "XX". Give its two-letter/],
    [{ country: 'CN', linkBand: '6' }, {}, /6 GHz is allowed in China. Choose another band/],
    [{}, { model: 'wall-count' }, /only counts walls. Choose/],
  ])('cannot be %j %j', (wifi, radio, message) =>
    expect(() => estimateSpeed(planOf(wifi, radio), row())).toThrow(message),
  );
});

test("a data sheet's four streams speed up its links, and not a phone", () => {
  const dataSheet = { name: 'Mine', eirpDbm: 23, mostDevices: 100, packs: [] };
  const [two, four] = [2, 4].map((streams) =>
    ratesOf(kitOf({ radio: { model: 'multi-wall' }, wifi: { streams, dataSheet } })),
  );
  expect(four.host.atSignal(-30)).toBe(two.host.atSignal(-30));
  expect(four.link.atSignal(-30)).toBeGreaterThan(1.3 * two.link.atSignal(-30));
});
