import { expect, test } from 'vitest';
import { setCountry } from '../plan/edits/kits';
import { addLayout } from '../plan/edits/layouts';
import { applyPreset } from '../plan/edits/presets';
import { powersOf, retune } from '../plan/edits/radio';
import { rangeForPower } from '../plan/signal';
import { planWith, socket, wallsFrom } from '../plan/testing/plans';
import { probe } from './heat';

const office = setCountry(
  applyPreset(planWith({ walls: wallsFrom([5, -9, 5, 9, 'brick']), points: [socket('a', 0, 0)] }), 'office'),
  'GB',
);

test('20 dBm at 5.2 GHz loses 74.3 dB over 10 m in an office, and 10 more through brick', () => {
  const ap = { x: 0, y: 0, range: rangeForPower(office.settings.radio, 20) };
  expect(ap.range).toBeCloseTo(21.6, 1);
  expect(probe(office, [ap], { x: -10, y: 0 })).toMatchObject({
    dbm: expect.closeTo(-54.3, 1),
    walls: [],
    inReach: true,
  });
  expect(probe(office, [ap], { x: 10, y: 0 })).toMatchObject({
    dbm: expect.closeTo(-64.3, 1),
    walls: ['brick'],
  });
});

test('another band keeps the powers and moves the ranges, those of manual layouts too', () => {
  const lower = retune(addLayout(office, 'Mine', [{ point: 'a', range: office.settings.ranges[1] }]), {
    band: '2.4',
  });
  expect(powersOf(lower)).toEqual([14, 17, 20, 23]);
  expect(lower.settings.ranges[2]).toBeCloseTo(46, 1);
  expect(lower.layouts[0].aps[0].range).toBe(lower.settings.ranges[1]);
});
