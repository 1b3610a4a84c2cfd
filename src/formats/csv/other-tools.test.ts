import { strToU8 } from 'fflate';
import { expect, test } from 'vitest';
import { partsOf, textOf } from '../imported';
import { openSource } from '../source';

const read = (text, options = {}) => openSource('a.csv', strToU8(text)).convert(options);
const pointsIn = (text) => partsOf(read(text)).flatMap(({ points }) => points);
const checksIn = (text, options) => read(text, options).checks.map(textOf).join();

test.each([
  'Location X (m),Location Y (m)',
  'coord_x,coord_y',
  'X Position [m],Y Position [m]',
  'Map X,Map Y',
])('positions headed %s are read without a doubt', (header) => {
  expect(read(`${header}\n6,23`)).toMatchObject({ points: [{ x: 6, y: 23 }], checks: [] });
});

test('ends of walls have many names, and a column may give the unit', () => {
  expect(read('Start Point X,Start Point Y,End Point X,End Point Y,Unit\n0,0,500,0,cm').walls).toMatchObject([
    { x2: 5 },
  ]);
});

test('a list of APs gives named battery points', () => {
  const ap = { name: 'A', x: 5, y: 5, battery: { cost: 1 } };
  expect(pointsIn('Name,X,Y,Power (dBm)\nA,5,5,14\nA,5,5,1')).toEqual([ap, ap]);
  expect(pointsIn('Name,Type,X,Y\nA,Access Point,5,5')).toEqual([ap]);
  expect(pointsIn('AP Name,Floor,X,Y\nA,Ground,5,5\nA,First,5,5')).toEqual([ap, ap]);
});

test('a guess at what a column means is said', () => {
  expect(checksIn('x,y,power\n1,1,14\n2,2,1')).toMatch(/"power" holds figures/);
  expect(checksIn('x,y,power\n1,1,0\n2,2,1')).toBe('');
  expect(checksIn('x,y,type\n1,1,pole')).toMatch(/"pole" were taken as host points/);
});

test('pixels and degrees are not taken for metres', () => {
  for (const header of ['x (px),y (px)', 'x_pixels,y_pixels', 'X (°),Y (°)'])
    expect(() => read(`${header}\n4,2`)).toThrow(/is not in metres/);
  expect(() => read('name,lat,lon\nA,52.1,4.3')).toThrow(/degrees of latitude/);
  expect(checksIn('x,y\n4.3001,52.1001\n4.3004,52.1003')).toMatch(/look like degrees/);
  expect(checksIn('x,y\n400,200\n800,300')).toMatch(/may be pixels/);
  expect(checksIn('x,y\n400,200\n800,300', { unit: 'm' })).toBe('');
});

test('a loss with no material is that wall’s alone', () => {
  const { walls, wallLossDb } = read('x1,y1,x2,y2,loss\n0,0,5,0,12\n0,2,5,2,');
  expect(walls.map(({ material }) => wallLossDb[material])).toEqual([12, undefined]);
});
