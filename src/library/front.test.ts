import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { validate } from '../allocate/validate';
import { changeSettings } from '../plan/edits/change';
import { changeWifi, setOwnPrice, setTuning } from '../plan/edits/kits';
import { newPlan } from '../plan/edits/presets';
import { gateway, host, roomAt, socket } from '../plan/testing/plans';
import { estimateSpeed } from '../speed/estimate';
import { assess, NoAllocationError, options, readPlan, solve, speed, writePlan } from '.';

/** A row of brick rooms, each with a socket and someone in it, and the router in the first. */
const terrace = (widths, kind = 'home') => {
  const lefts = widths.map((_, i) => widths.slice(0, i).reduce((sum, width) => sum + width, 0));
  return {
    ...newPlan(undefined, undefined, kind, 'GB'),
    rooms: widths.map((width, i) => roomAt(`r${i}`, lefts[i], 0, width, 4, 'brick')),
    points: [
      gateway('router', 0.5, 0.5),
      ...lefts.flatMap((x, i) => [socket(`s${i}`, x + 2, 3.6), host(`h${i}`, x + 1.5, 2, 2)]),
    ],
  };
};

const buyers = fc
  .record({
    widths: fc.array(fc.integer({ min: 3, max: 5 }), { minLength: 2, maxLength: 5 }),
    kind: fc.constantFrom('home', 'office'),
    tuning: fc.constantFrom('automatic', 'planned'),
    amount: fc.constantFrom(79.49, 140, 333.33),
    labourPerAp: fc.constantFrom(undefined, 12.35),
    cabling: fc.record(
      {
        perRun: fc.constantFrom(0, 49.99, 150),
        perMetre: fc.constantFrom(0, 1.17),
        most: fc.constantFrom(0, 1, 2, 1000),
        powerline: fc.boolean(),
      },
      { noNullPrototype: true },
    ),
  })
  .map(({ widths, kind, tuning, amount, ...settings }) =>
    changeSettings(
      setTuning(setOwnPrice(terrace(widths, kind), { amount, currency: 'GBP' }), tuning),
      settings,
    ),
  );

const pence = (price) => Math.round(100 * (price?.amount ?? 0));

test('what is offered is what is got, also from a saved file, and its list adds up to the penny', () =>
  fc.assert(
    fc.asyncProperty(buyers, async (plan) => {
      const front = (await options(plan)).options;
      expect(front.filter(({ recommended }) => recommended)).toHaveLength(1);
      for (const [i, { price, perHostMbps, plan: offered }] of front.entries()) {
        const got = readPlan(new TextEncoder().encode(writePlan(offered)));
        const { isValid, isByHand, shopping, cables, speed: facts } = await assess(got);
        expect([isValid, isByHand, validate(got, got.allocation)]).toEqual([true, false, []]);
        expect(shopping.total.amount).toBe(price);
        expect(shopping.purchases.reduce((sum, { total }) => sum + pence(total), 0)).toBe(
          pence(shopping.total),
        );
        for (const { each, count, total } of shopping.purchases)
          expect(count * pence(each)).toBe(pence(total));
        expect(facts.perHostMbps).toBeCloseTo(perHostMbps, 5);
        expect(cables.filter(({ kind }) => kind === 'ethernet').length).toBeLessThanOrEqual(
          plan.settings.cabling.most,
        );
        if (i > 0)
          expect([price > front[i - 1].price, perHostMbps > front[i - 1].perHostMbps]).toEqual([true, true]);
      }
    }),
    { seed: 1, numRuns: 8 },
  ));

const house = readPlan(readFileSync('src/bench/plans/buyers/house.json'));

test('a budget and a speed pick from the front, and one that cannot be met names the nearest', async () => {
  const figures = ({ options: front }) => front.map(({ price, perHostMbps }) => [price, perHostMbps]);
  const plan = changeSettings(terrace([5, 5, 5, 5]), { cabling: { perRun: 150, perMetre: 0, most: 2 } });
  const whole = figures(await options(plan, { sameKit: true }));
  expect(whole.length).toBeGreaterThan(1);
  expect(figures(await options(plan, { sameKit: true, budget: whole[0][0] }))).toEqual([whole[0]]);
  await expect(options(plan, { budget: 1 })).rejects.toThrow(/costs 1 or less\. The nearest is £/);
  await expect(options(changeWifi(plan, { minMbps: 5000 }))).rejects.toThrow(NoAllocationError);
});

test('asking for more never gives less', async () => {
  const speeds = [];
  for (const minMbps of [20, 36, 37, 45, 500]) {
    const plan = changeWifi(house, { minMbps });
    const { aps } = await solve(plan).then(
      ({ allocation }) => allocation,
      ({ layout }) => layout,
    );
    speeds.push(estimateSpeed(plan, aps).perHostMbps);
  }
  expect(speeds).toEqual(speeds.toSorted((a, b) => a - b));
});

test("the front is as fast as a plain annealer's layouts, at no higher price", async () => {
  const front = (await options(house, { sameKit: true })).options;
  for (const { aps, wired } of JSON.parse(readFileSync('src/bench/plans/buyers/known.json', 'utf8')).house) {
    const best = front.findLast(({ price }) => price <= 140 * aps.length + 150 * wired.length);
    expect(best.perHostMbps).toBeGreaterThan(0.95 * estimateSpeed(house, aps).perHostMbps);
  }
});

test('speed --cable names a socket whose cable gives what it says', async () => {
  const { perHostMbps, cables } = await speed(await solve(house), { cable: true });
  expect(cables[0]).toMatchObject({ point: expect.any(String), apCount: expect.any(Number) });
  expect(cables[0].perHostMbps).toBeGreaterThan(2 * perHostMbps);
});

test('where one AP fewer nearly does, it says what would be lost', async () => {
  const plan = changeSettings(terrace([5, 4]), { coverage: 1 });
  const cupboard = roomAt('Cupboard', 9, 0, 1, 1, 'concrete');
  const messages = [];
  const whole = {
    ...plan,
    rooms: [...plan.rooms, cupboard],
    points: [...plan.points, socket('in', 8.9, 0.5)],
  };
  await options(whole, { onMessage: (line) => messages.push(line) });
  expect(messages.join()).toMatch(
    /router alone, nearly reaches far enough: each gets .* 9\d(\.\d)?% of the floor is covered, with the worst gap in Cupboard/,
  );
});
