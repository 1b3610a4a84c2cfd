import fc from 'fast-check';
import { expect, test } from 'vitest';
import { edgesOf } from '../geometry/polygon';
import { roomUseOf } from '../plan/catalogues/room-use';
import { indoors } from '../plan/edits/off-walls';
import { applyPreset } from '../plan/edits/presets';
import { withoutAssumedSockets, withoutGuessesNear } from '../plan/edits/real-sockets';
import { floorView } from '../plan/floors';
import { roomAt as roomAround } from '../plan/lookup';
import { totalHosts } from '../plan/people';
import { isAssumedSocket } from '../plan/plan';
import { parsePlan } from '../plan/schema';
import { check, example, floorPlan, host, planWith, roomAt, socket, wallsFrom } from '../plan/testing/plans';
import { assumeSockets } from './assume-sockets';
import { furnished, withRoomsFound } from './furnish';
import { usualHeadCount, withHeadCount } from './head-count';
import { apportion, evenlySpread } from './shares';

const named = (name, ...box) => ({ ...roomAt(name, ...box), name });
const office = (parts) => applyPreset(planWith(parts), 'office');
const floor = office({
  rooms: [
    named('Sales', 0, 0, 10, 10),
    named('Support', 10, 0, 5, 10),
    named('Meeting room', 15, 0, 5, 10),
    named('Corridor', 0, 10, 20, 2),
    named('Stairs', 0, 12, 4, 5),
    named('Lift', 4, 12, 3, 3),
    named('Store', 7, 12, 4, 4),
    named('Room 8', 11, 12, 2, 2),
  ],
});

function countBy(plan, amountOf) {
  const counts = {};
  for (const point of plan.points.filter(amountOf)) {
    const { name } = roomAround(floorView(plan, point.floor), point);
    counts[name] = (counts[name] ?? 0) + amountOf(point);
  }
  return counts;
}
const hostsByRoom = (plan) => countBy(plan, ({ hosts }) => hosts);
const socketsByRoom = (plan) => countBy(plan, ({ battery }) => (battery ? 1 : 0));

test('a head count goes to the rooms by size and use, and none to passages, closets, stairs or lifts', () => {
  expect(hostsByRoom(furnished(floor, 46))).toEqual({ Sales: 20, Support: 10, 'Meeting room': 16 });
});

test('sockets are assumed wherever an AP could stand, once, and a lift needs no signal', () => {
  const plan = furnished(floor, 10);
  expect(Object.keys(socketsByRoom(plan)).sort()).toEqual(['Corridor', 'Meeting room', 'Sales', 'Support']);
  expect(plan.points.filter(({ battery }) => battery).every(isAssumedSocket)).toBe(true);
  expect(assumeSockets(plan)).toBe(plan);
  expect(plan.rooms.filter(({ unused }) => unused).map(({ name }) => name)).toEqual(['Lift']);
});

test('no socket is assumed in a scrap of floor between rooms', () => {
  const rooms = [
    roomAt('Floor area', 0, 0, 11.2, 8, 'open'),
    named('A', 0, 0, 5, 8),
    named('B', 6.2, 0, 5, 8),
    named('C', 5, 2.5, 1.2, 5.5),
  ];
  const { points } = assumeSockets(office({ rooms }));
  expect(points.length).toBeGreaterThan(0);
  expect(points.filter(({ x, y }) => x > 5 && x < 6.2 && y < 2.5)).toEqual([]);
});

test('a cable that is marked on an outer wall goes inside it', () => {
  expect(indoors(floor, { x: 4, y: -0.2 })).toEqual({ x: 4, y: 0.3 });
  for (const at of [
    { x: 4, y: -2 },
    { x: 4, y: 0.1 },
  ])
    expect(indoors(floor, at)).toBe(at);
});

test('a hall gets sockets away from its walls too', () => {
  const { points } = assumeSockets(office({ rooms: [named('Hall', 0, 0, 80, 60)] }));
  expect(points.some(({ x, y }) => Math.hypot(x - 40, y - 30) < 12)).toBe(true);
});

test.each([
  ['WC 2', 4, 4, 'service'],
  ['Treppenhaus', 4, 5, 'service'],
  ['W.I.C.', 3, 3, 'service'],
  ['Covered Deck', 4, 6, 'outdoors'],
  ['エレベーター', 3, 3, 'shaft'],
  ['Baño', 3, 3, 'service'],
  ['En-suite', 3, 3, 'service'],
  ['Lift lobby', 4, 4, 'light'],
  ['Upstairs office', 4, 4, 'ordinary'],
  ['Downstairs bedroom', 4, 4, 'ordinary'],
  ['Store', 20, 20, 'ordinary'],
  ['Hall', 3, 4, 'passage'],
  ['Hall', 12, 20, 'ordinary'],
  ['Küche / Wohnen', 5, 8, 'busy'],
  ['Room 3', 1.5, 5, 'passage'],
  ['Room 4', 3, 30, 'mixed'],
  ['Room 5', 2, 2.5, 'service'],
])('"%s" of %d × %d m is used as %s', (name, width, depth, use) => {
  const plan = planWith({ rooms: [named(name, 0, 0, width, depth)] });
  expect(roomUseOf(plan, plan.rooms[0])).toBe(use);
});

test("nobody sits in a home's store, however large", () => {
  const plan = planWith({ rooms: [named('Storage', 0, 0, 12, 12)] });
  const home = { ...plan, settings: { ...plan.settings, buildingKind: 'home' } };
  expect([plan, home].map((each) => roomUseOf(each, plan.rooms[0]))).toEqual(['ordinary', 'passage']);
});

test('walls alone are enough, and an unnamed corridor stays empty', () => {
  const outlines = [roomAt('', 0, 0, 8, 8), roomAt('', 22, 0, 8, 8), roomAt('', 0, 8, 30, 2.5)];
  const lines = outlines.flatMap(({ polygon }) => edgesOf(polygon)).map((e) => [e.x1, e.y1, e.x2, e.y2]);
  const plan = furnished(office({ walls: wallsFrom(...lines) }), 12);
  expect(totalHosts(plan)).toBe(12);
  expect(plan.points.filter(({ hosts, y }) => hosts && y > 8)).toEqual([]);
});

test('a large house is guessed to have seven people online, on the floors where it lives', () => {
  const house = { ...example('house'), points: [], allocation: undefined };
  expect(usualHeadCount(withRoomsFound(house))).toBe(7);
  const plan = furnished(house, 12);
  expect(new Set(plan.points.filter(({ hosts }) => hosts).map((point) => point.floor)).size).toBe(3);
  expect(Object.keys(hostsByRoom(plan)).join()).not.toMatch(/stair|bath|shower|landing|utility|suite/i);
});

test("a new head count leaves the user's own hosts where they are", () => {
  const plan = withHeadCount({ ...floor, points: [host('a', 1, 1, 4), host('b', 2, 2, 4)] }, 30);
  expect(withHeadCount(plan, 20).points.slice(0, 2)).toEqual(plan.points.slice(0, 2));
  expect(withHeadCount(plan, 4).points).toEqual([host('a', 1, 1, 2), host('b', 2, 2, 2)]);
});

test('a real socket replaces the guesses in its room alone, and none that is in use', () => {
  const plan = assumeSockets({ ...floor, points: [socket('own', 17, 5)] });
  expect(socketsByRoom(plan)['Meeting room']).toBe(1);
  const { Support, ...others } = socketsByRoom(plan);
  expect(socketsByRoom(withoutGuessesNear(plan, { x: 12, y: 5 }))).toEqual(others);
  const used = plan.points.at(-1).id;
  const layouts = [{ id: 'l', name: 'Mine', aps: [{ point: used, range: 10 }] }];
  expect(withoutAssumedSockets({ ...plan, layouts }).points.map(({ id }) => id)).toEqual(['own', used]);
});

test('any floor takes any head count whole, however often it is changed', () => {
  const count = fc.integer({ min: 1, max: 400 });
  check(60, floorPlan, count, count, (drawn, first, second) => {
    const start = office({ rooms: [roomAt('base', 20, 0, 5, 4), ...drawn.rooms], walls: drawn.walls });
    const plan = withHeadCount(furnished(start, first), second);
    expect(totalHosts(parsePlan(plan))).toBe(second);
    expect(plan.points.every((point) => roomAround(plan, point))).toBe(true);
  });
});

test('shares add up, and a spread takes each place at most once', () => {
  check(200, fc.nat(500), fc.array(fc.nat(50), { minLength: 1 }), (total, weights) => {
    expect(apportion(total, weights).reduce((sum, share) => sum + share)).toBe(total);
    const places = weights.map((x, y) => ({ x, y }));
    expect(new Set(evenlySpread(places, total % 12)).size).toBe(Math.min(total % 12, places.length));
  });
});

test('a small home is taken to have sockets closer together than a large building', () => {
  const socketsIn = (...others) =>
    countBy(assumeSockets(office({ rooms: [named('Study', 0, 0, 5, 5), ...others] })), isAssumedSocket).Study;
  expect([socketsIn(), socketsIn(named('Sales', 5, 0, 25, 25))]).toEqual([8, 4]);
});
