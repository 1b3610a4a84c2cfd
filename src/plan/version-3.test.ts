import { expect, test } from 'vitest';
import { parsePlan } from './schema';
import { planWith, roomAt } from './testing/plans';
import { storedForm } from './versions';

const stored = (plan) => JSON.parse(JSON.stringify(storedForm(plan)));
const withWifi = (wifi, version = 3) => ({ version, settings: { radio: { model: 'multi-wall' }, wifi } });
const withRack = (dbPerMetre, version = 3) => ({
  version,
  rooms: [{ ...roomAt('r', 0, 0, 2, 9), dbPerMetre }],
});

test.each([
  [withWifi({ tuning: 'automatic' }), 3],
  [withWifi({ standard: 'be' }), 3],
  [withRack(3), 3],
  [withWifi({ tuning: 'planned' }), 1],
  [withRack(0), 1],
  [{ version: 3, settings: { lineMbps: 100, idleDevices: 9 } }, 1],
])('%j is written as version %d, and opens as it was', (parts, version) => {
  const file = stored(planWith(parts));
  expect(file.version).toBe(version);
  expect(stored(parsePlan(file))).toEqual(file);
});

test.each([1, 2])(
  "in version %d the new names mean nothing, and are kept for the file's own use",
  (version) => {
    const plan = planWith({ ...withWifi({ tuning: 'automatic' }, version), ...withRack('lots', version) });
    expect([plan.settings.wifi.tuning, plan.rooms[0].dbPerMetre]).toEqual([undefined, undefined]);
    expect(stored(plan)).toMatchObject({
      version: 1,
      settings: { wifi: { tuning: 'automatic' } },
      rooms: [{ dbPerMetre: 'lots' }],
    });
  },
);

test('a negative loss and an unknown tuning are refused by name', () => {
  expect(() => planWith(withRack(-1))).toThrow(/dbPerMetre.*0/);
  expect(() => planWith(withWifi({ tuning: 'auto' }))).toThrow(/tuning.*automatic/);
});
