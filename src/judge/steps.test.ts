import fc from 'fast-check';
import { expect, test } from 'vitest';
import { finish } from '../base/job';
import { furnished } from '../furnish/furnish';
import { HOUSE_SHAPES, withHouse } from '../furnish/house-shapes';
import { areaOf } from '../geometry/polygon';
import { assess, improve, readPlan, writePlan } from '../library';
import { withOriginalKept } from '../plan/edits/keep-original';
import { addOwnedLayout, changedAps, changesSoFar, originalOf, withChanges } from '../plan/edits/owned';
import { newPlan } from '../plan/edits/presets';
import { pointsById } from '../plan/plan';
import { check } from '../plan/testing/plans';
import { gainOf, Scorer } from './scorer';
import { changesOf, improvementsOf, isWorthMaking } from './steps';

const bare = newPlan(undefined, undefined, 'home', 'GB');

/** A plain house with the router and the nodes on any of its sockets. */
const homes = fc
  .record({
    shape: fc.constantFrom(...Object.keys(HOUSE_SHAPES)),
    area: fc.constantFrom(120, 220, 400),
    storeys: fc.constantFrom(1, 2),
    material: fc.constantFrom('brick', 'concrete'),
    places: fc.array(fc.nat(999), { minLength: 2, maxLength: 4 }),
    kind: fc.constantFrom(undefined, 'extender'),
  })
  .map(({ shape, area, storeys, material, places, kind }) => {
    const house = furnished(withHouse(bare, shape, area, storeys), 4);
    const sockets = house.points.filter(({ battery }) => battery);
    const ids = [...new Set(places.map((place) => sockets[place % sockets.length].id))];
    const range = Math.max(...house.settings.ranges);
    return addOwnedLayout(
      {
        ...house,
        rooms: house.rooms.map((room) => ({ ...room, material })),
        points: house.points.map((point) =>
          point.id === ids[0] ? { ...point, battery: { gateway: true } } : point,
        ),
      },
      ids.map((point, i) => ({ point, range, ...(i === 1 && kind && { kind }) })),
    );
  });

test.each(Object.keys(HOUSE_SHAPES))(
  'a %s house has the floor area and the floors that were asked for',
  (shape) => {
    for (const storeys of [1, 2, 3]) {
      const { rooms, floors } = withHouse(bare, shape, 180, storeys);
      expect(floors?.length ?? 1).toBe(storeys);
      expect(rooms.reduce((sum, { polygon }) => sum + areaOf(polygon), 0) / 180).toBeCloseTo(1, 1);
    }
  },
);

test('each step is the best of all the changes of its kind, and a kind is left out only if none is worth making', () => {
  const seen = new Set();
  check(12, homes, (plan) => {
    const { aps } = plan.layouts[0];
    const scorer = new Scorer(plan);
    const scoreOf = (changes) => scorer.score(changedAps(plan, aps, changes)).exactly();
    const { steps } = finish(improvementsOf(plan, aps, false));
    const servesMore = (change) => scoreOf([change]).leftOut < scoreOf([]).leftOut;
    const mayServeMore = Object.values(changesOf(plan, aps)).flat().some(servesMore);
    for (const [kind, changes] of Object.entries(changesOf(plan, aps))) {
      const worthy = changes.filter(
        (change) =>
          isWorthMaking(change, scoreOf([change]), scoreOf([])) && (servesMore(change) || !mayServeMore),
      );
      const step = steps.find((each) => each.changes[0].kind === kind);
      expect(step !== undefined).toBe(worthy.length > 0);
      for (const change of worthy)
        expect(gainOf(scoreOf([change]), scoreOf(step.changes))).toBeLessThan(1e-9);
      if (step) seen.add(kind);
    }
    const prices = steps.map(({ price }) => Math.sign(price));
    expect(prices).toEqual(prices.toSorted());
  });
  expect([...seen]).toEqual(expect.arrayContaining(['move', 'wire', 'add']));
});

test('a step serves no fewer, gives what it says from a saved file, and buys only what it adds', () =>
  fc.assert(
    fc.asyncProperty(homes, async (plan) => {
      const { now, steps, best } = await improve(plan);
      for (const step of best ? [...steps, { ...best, price: 0 }] : steps) {
        expect(step.served).toBeGreaterThanOrEqual(now.served);
        const saved = readPlan(new TextEncoder().encode(writePlan(step.plan)));
        const { people, speed, shopping } = await assess(saved);
        expect(people.served).toBe(step.served);
        expect(speed.perHostMbps).toBeCloseTo(step.perHostMbps, 4);
        expect(shopping.total?.amount ?? 0).toBeCloseTo(step.price, 2);
        expect(originalOf(saved).aps).toEqual(plan.layouts[0].aps);
      }
    }),
    { seed: 1, numRuns: 5 },
  ));

test('two moves of one node are one thing to do, and a move back is none', () => {
  const [plan] = fc.sample(homes, { seed: 3, numRuns: 1 });
  const { point } = plan.layouts[0].aps[1];
  const [a, b] = changesOf(plan, plan.layouts[0].aps).add.map((change) => change.point);
  const moved = withChanges(withChanges(plan, [{ kind: 'move', point, to: a }]), [
    { kind: 'move', point: a, to: b },
  ]);
  expect(changesSoFar(moved)).toEqual([{ kind: 'move', point, to: b }]);
  expect(moved.layouts).toHaveLength(2);
  expect(changesSoFar(withChanges(moved, [{ kind: 'move', point: b, to: point }]))).toEqual([]);
});

test('a node that is dragged in the copy stays where it was in the original, and is listed as moved', () => {
  const [plan] = fc.sample(homes, { seed: 3, numRuns: 1 });
  const { point } = plan.layouts[0].aps[1];
  const copy = withChanges(plan, []);
  const points = copy.points.map((each) => (each.id === point ? { ...each, x: each.x + 1 } : each));
  const dragged = withOriginalKept(copy, { ...copy, points });
  const { x, y } = pointsById(plan).get(point);
  const home = originalOf(dragged).aps[1].point;
  expect(pointsById(dragged).get(home)).toMatchObject({ x, y });
  expect(changesSoFar(dragged)).toEqual([{ kind: 'move', point: home, to: point }]);
});
