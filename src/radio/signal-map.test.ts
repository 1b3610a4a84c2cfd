import { expect, test } from 'vitest';
import { evaluateManual } from '../allocate/manual';
import { problemOf } from '../allocate/state/problem';
import { floorFacts } from '../assess/testing/layouts';
import { finish } from '../base/job';
import { distanceToOutline, polygonContains, rectangleBetween, signedArea } from '../geometry/polygon';
import { gradesOf } from '../plan/signal-grades';
import { example, planWith, socket, wallsFrom } from '../plan/testing/plans';
import { routedCellsOf, routedSignalMapOf } from '../scene/maps';
import { solverFaultText } from '../words/fault-words';
import { coveredText } from '../words/floor-words';
import { probe, transmittersOf } from './heat';
import { buildReach } from './reach';
import { signalMapOf } from './signal-map';

const room = (id, x1, y1, x2, y2, material = 'open') => ({
  id,
  material,
  polygon: rectangleBetween({ x: x1, y: y1 }, { x: x2, y: y2 }),
});
const area = (outlines) => Math.abs(outlines.reduce((sum, outline) => sum + signedArea(outline), 0));
const mapped = ({ bands }) => area(Object.values(bands).flat());
const gradesAt = ({ bands }, at) =>
  Object.keys(bands).filter((grade) => bands[grade].filter((loop) => polygonContains(loop, at)).length % 2);
const strongAp = [{ x: 3, y: 3, range: 500 }];

test('the grades are set round the requirement', () => {
  const leasts = (radio) => gradesOf({ model: 'multi-wall', ...radio }).map(({ leastDbm }) => leastDbm);
  expect(leasts({ requiredDbm: -61, marginDb: 6 })).toEqual([-51, -56, -61, -67, -Infinity]);
  expect(leasts({})).toEqual([-57, -62, -67, -Infinity]);
});

test('the map shows the grade of what the probe reads, also 3 cm from a wall', () => {
  const plan = example('office');
  const aps = transmittersOf(plan, plan.allocation.aps);
  const map = finish(signalMapOf(plan, aps));
  const places = plan.rooms
    .filter(({ unused }) => !unused)
    .flatMap(({ polygon: [[x1, y1], , [x2, y2]] }) =>
      [0.03, 0.77, 1.31].flatMap((inset) =>
        Array.from({ length: 20 }, (_, i) => x1 + 0.03 + ((x2 - x1 - 0.06) * i) / 19).flatMap((x) => [
          { x, y: y1 + inset },
          { x, y: y2 - inset },
        ]),
      ),
    );
  const wrong = places.filter((at) => {
    const { dbm } = probe(plan, aps, at);
    return (
      gradesAt(map, at).join() !== gradesOf(plan.settings.radio).find(({ leastDbm }) => dbm >= leastDbm).grade
    );
  });
  expect(places.length).toBeGreaterThan(1000);
  // The tip of a shadow can be thinner than the map's grid.
  expect(wrong.length).toBeLessThanOrEqual(places.length / 200);
});

test("a band's edge is a true circle and a room's corners are sharp, however coarse the grid", () => {
  const hall = room('hall', 0, 0, 200, 200);
  const { bands } = finish(signalMapOf(planWith({ rooms: [hall] }), [{ x: 100, y: 100, range: 60 }]));
  const [outer, inner] = bands['too weak'].toSorted((a, b) => area([b]) - area([a]));
  for (const [x, y] of inner) expect(Math.abs(Math.hypot(x - 100, y - 100) - 60)).toBeLessThan(0.02);
  for (const [x, y] of hall.polygon) expect(distanceToOutline(outer, { x, y })).toBeLessThan(0.05);
});

test('the map keeps to the rooms, unless outdoors is asked for, where nothing falls short', () => {
  const plan = planWith({ rooms: [room('a', 0, 0, 10, 6), room('b', 0, 6, 4, 10)] });
  expect(mapped(finish(signalMapOf(plan, strongAp)))).toBeCloseTo(76, 0);
  const map = finish(signalMapOf(plan, [{ x: 3, y: 3, range: 6 }], { outdoors: true }));
  expect(gradesAt(map, { x: -1.2, y: 3 })).toEqual(['fair']);
  expect(gradesAt(map, { x: 9.5, y: 3 })).toEqual(['too weak']);
  expect(gradesAt(map, { x: 10.5, y: 3 })).toEqual([]);
});

test('without rooms it keeps to what the walls enclose, and with no building it covers the plan', () => {
  const walls = wallsFrom([0, 0, 10, 0], [10, 0, 10, 8], [10, 8, 0, 8], [0, 8, 0, 1]);
  const points = [socket('a', 3, 3), socket('b', 7, 5)];
  expect(mapped(finish(signalMapOf(planWith({ walls, points }), strongAp)))).toBeCloseTo(80, 0);
  expect(mapped(finish(signalMapOf(planWith({ points }), strongAp)))).toBeCloseTo(7 * 5, 0);
});

test('a corridor that is no room is mapped', () => {
  const rooms = [room('a', 0, 0, 10, 2, 'drywall'), room('b', 0, 4, 10, 8, 'drywall')];
  const plan = planWith({ rooms, points: [socket('a', 3, 3)] });
  expect(mapped(finish(signalMapOf(plan, strongAp)))).toBeCloseTo(80, 0);
});

test('an AP with no route gives no signal, no cell and no coverage', () => {
  const plan = planWith({
    rooms: [room('a', 0, 0, 40, 2)],
    points: [socket('far', 35, 1), socket('g', 0.2, 1)],
  });
  const aps = [
    { point: 'far', range: 10, parent: 'far', serves: [] },
    { point: 'g', range: 10, parent: null, serves: [] },
  ];
  expect(gradesAt(finish(routedSignalMapOf(plan, aps, {})), { x: 34, y: 1 })).toEqual(['too weak']);
  expect(finish(routedCellsOf(plan, aps, {})).lit.map((cell) => Math.round(area(cell)))).toEqual([0, 20]);
  expect(coveredText(floorFacts(plan, aps).coverage)).toBe('25%');

  const wired = { ...plan.points[1], battery: { gateway: true } };
  const ruled = {
    ...plan,
    points: [plan.points[0], wired],
    settings: { ...plan.settings, ranges: [10], coverage: 1 },
  };
  const faultsOf = (layout) => evaluateManual(problemOf(buildReach(ruled)), layout).faults;
  expect(faultsOf(aps).map(({ kind }) => kind)).toEqual(['no-route']);
  expect(solverFaultText(ruled, faultsOf(aps.slice(1))[0])).toMatch(/^Only 25% /);
});

test('the floor is 100% covered only when the map hatches none of it', () => {
  const plan = planWith({ rooms: [room('a', 0, 0, 10, 10)], points: [socket('g', 5, 5)] });
  const withRange = (range) => {
    const aps = [{ point: 'g', range, parent: null, serves: [] }];
    const { coverage } = floorFacts(plan, aps);
    expect(coverage).toMatchObject({ darkRooms: 0, weakest: { dark: 0 } });
    return [coveredText(coverage), finish(routedSignalMapOf(plan, aps, {})).bands['too weak'].length];
  };
  expect(withRange(6.5)).toEqual(['98.6%', 4]);
  expect(withRange(7.1)).toEqual(['100%', 0]);
});
