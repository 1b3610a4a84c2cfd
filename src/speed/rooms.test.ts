import { describe, expect, it } from 'vitest';
import { finish } from '../base/job';
import { rectangleBetween } from '../geometry/polygon';
import { newPlan } from '../plan/edits/presets';
import { estimateSpeed } from './estimate';
import { floorSpeedsOf, speedFinder } from './rooms';

const room = (id, x, more = {}) => ({
  id,
  polygon: rectangleBetween({ x, y: 0 }, { x: x + 6, y: 6 }),
  ...more,
});
const office = newPlan(undefined, undefined, 'office', 'DE');
const plan = {
  ...office,
  settings: { ...office.settings, wifi: { ...office.settings.wifi, widthMhz: 160 } },
  rooms: [room('near', 0), room('next', 6), room('shaft', 12, { unused: true }), room('far', 400)],
  points: [
    { id: 'g', x: 3, y: 3, battery: { gateway: true } },
    { id: 'r', x: 403, y: 3, battery: {} },
    { id: 'h', x: 4, y: 3, hosts: 10 },
  ],
};
const range = Math.max(...plan.settings.ranges);
const gateway = { point: 'g', range, parent: null, serves: ['h'] };
const figures = (of, aps) => finish(floorSpeedsOf(of, aps, estimateSpeed(of, aps)));

describe('speed by room', () => {
  it('lists the rooms that need a signal, slowest first', () => {
    const { rooms, alone } = figures(plan, [gateway]);
    expect(rooms.map(({ room }) => room)).toEqual(['far', 'next', 'near']);
    const [far, next, near] = rooms;
    expect(far).toMatchObject({ busy: 0, alone: 0 });
    expect(near.alone).toBeGreaterThan(next.alone);
    expect(near.busy).toBeCloseTo(estimateSpeed(plan, [gateway]).perHostMbps, 0);
    expect(near.alone / near.busy).toBeCloseTo(10, 0);
    expect(alone?.least).toBeGreaterThan(0);
    expect(alone?.least).toBeLessThanOrEqual(next.alone);
    expect(alone?.most).toBe(near.alone);
  });

  it('gives nothing round an AP with no route', () => {
    const { rooms } = figures(plan, [{ point: 'r', range, parent: 'gone', serves: [] }, gateway]);
    expect(rooms[0]).toEqual({ room: 'far', busy: 0, alone: 0 });
  });

  it('is finite at an idle AP, and never faster busy than alone', () => {
    const aps = [{ ...gateway, serves: [] }];
    const speedAt = speedFinder(plan, aps, estimateSpeed(plan, aps));
    for (let x = 3; x < 20; x++) {
      const { busy, alone } = speedAt({ x, y: 3 });
      expect(busy).toBeLessThanOrEqual(alone);
      expect(alone).toBeLessThan(Infinity);
    }
  });

  it('falls back on the host points in a plan without rooms', () => {
    const { rooms, alone } = figures({ ...plan, rooms: [] }, [gateway]);
    expect(rooms).toEqual([]);
    expect(alone?.typical).toBeGreaterThan(500);
  });
});
