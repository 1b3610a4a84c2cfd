import fc from 'fast-check';
import { expect, test } from 'vitest';
import { depthsOf } from '../../allocate/figures';
import { check, gateway, planWith, socket, wallsFrom } from '../../plan/testing/plans';
import { switchOnOrder } from './order';
import { stepsOf } from './steps';

test('gateways come first, every parent before its child, and only APs with a route at all', () => {
  const parents = fc.array(fc.option(fc.nat(11), { freq: 4 }), { maxLength: 12 });
  check(500, parents, (numbers) => {
    const aps = numbers.map((parent, i) => ({
      point: `p${i}`,
      storey: i % 3,
      parent: parent === null ? null : `p${parent}`,
    }));
    const order = switchOnOrder(aps);
    const points = order.map(({ point }) => point);
    const gateways = aps.filter(({ parent }) => parent === null);
    expect(order.slice(0, gateways.length)).toEqual(gateways);
    expect(points.toSorted()).toEqual([...depthsOf(aps).keys()].sort());
    for (const [i, { parent }] of order.entries()) if (parent) expect(points.slice(0, i)).toContain(parent);
  });
});

test('a floor is finished before the next is begun, where the links allow', () => {
  const aps = [
    ['a', null, 0],
    ['b', 'a', 1],
    ['c', 'a', 0],
    ['d', 'b', 0],
    ['e', 'b', 1],
  ];
  const order = switchOnOrder(aps.map(([point, parent, storey]) => ({ point, parent, storey })));
  expect(order.map(({ point }) => point).join('')).toBe('acbed');
});

function stepsFor(radio, speed?) {
  const plan = planWith({
    settings: { ranges: [20, 40], radio },
    walls: wallsFrom([15, -5, 15, 5]),
    points: [socket('far', 20, 0), socket('lost', 90, 0), socket('near', 10, 0), gateway('g', 0, 0)],
  });
  const links = [
    ['near', 20, 1],
    ['lost', 20, 2],
    ['g', 40, 5],
    [null, 40, 9],
  ];
  const views = plan.points.map((place, i) => {
    const [parent, range, number] = links[i];
    return [place.id, { point: place.id, place, parent, range, number, name: `AP ${number}` }];
  });
  return stepsOf(plan, new Map(views), { radios: new Map(), speed });
}

const REAL = { model: 'multi-wall', exponent: 2, requiredDbm: -61, marginDb: 6 };

test('the order follows the links and not the numbers, and a link has the signal of its weaker direction', () => {
  expect(
    stepsFor(REAL).map(({ ap, order, uplink }) => [ap.number, order, uplink?.signal, uplink?.walls]),
  ).toEqual([
    [9, 1, undefined, undefined],
    // A quarter of the range gains 12 dB; half of it gains 6, and the wall takes 3.
    [5, 2, { expectedDbm: -49, leastDbm: -67 }, []],
    [1, 3, { expectedDbm: -58, leastDbm: -67 }, ['drywall']],
    [2, undefined, undefined, undefined],
  ]);
});

test('a link that is planned weaker, in another band, keeps its margin', () =>
  expect(stepsFor(REAL, { aps: [{ point: 'far', linkDbm: -66 }] })[2].uplink.signal).toEqual({
    expectedDbm: -66,
    leastDbm: -72,
  }));

test('counted walls give no signal', () => {
  const { uplink } = stepsFor({ model: 'wall-count' })[2];
  expect([uplink.metres, uplink.signal]).toEqual([10, undefined]);
});
