import { expect, test } from 'vitest';
import { Tracer } from '../../radio/tracer';
import { roomAt, wallsFrom } from '../testing/plans';
import { newPlan } from './presets';
import { setMaterial, setWallKinds, usualWallKinds } from './wall-kinds';

const house = (country) => ({
  ...newPlan(undefined, undefined, 'home', country),
  rooms: [roomAt('a', 0, 0, 5, 5), roomAt('b', 5, 0, 5, 5)],
  walls: wallsFrom([1, 0, 2, 0, 'glass']),
});
const met = (plan, x1, y1, x2, y2) =>
  new Tracer(plan).obstaclesBetween({ x: x1, y: y1 }, { x: x2, y: y2 }).walls;

test('outer and inner walls get their own materials, and a window stays one', () => {
  const plan = setWallKinds(house('DE'), { outer: 'brick', inner: 'timber' });
  expect(met(plan, -2, 2, 12, 2)).toEqual(['brick', 'drywall', 'brick']);
  expect(met(plan, 1.5, -1, 1.5, 1)).toEqual(['glass']);
  expect(met(setWallKinds(plan, { outer: 'timber', inner: 'block' }), -2, 2, 12, 2)).toEqual([
    'timber frame',
    'light block',
    'timber frame',
  ]);
});

test('a material that the user gave is left alone', () => {
  const plan = house('DE');
  const given = setMaterial(plan, { rooms: plan.rooms, walls: [], points: [] }, 'drywall');
  expect(met(setWallKinds(given, { outer: 'concrete', inner: 'brick' }), -2, 2, 7, 2)).toEqual([
    'drywall',
    'drywall',
  ]);
});

test('the first guess goes by the country', () => {
  expect(['US', 'DE'].map((country) => usualWallKinds(house(country)).outer)).toEqual(['timber', 'brick']);
});
