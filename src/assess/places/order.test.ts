import fc from 'fast-check';
import { expect, test } from 'vitest';
import { depthsOf } from '../../allocate/figures';
import { check } from '../../plan/testing/plans';
import { switchOnOrder } from './order';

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
