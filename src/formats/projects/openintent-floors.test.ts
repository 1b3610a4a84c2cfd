import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { floorViews } from '../../plan/floors';
import { blankPlan, boundsOf } from '../../plan/plan';
import { example } from '../../plan/testing/plans';
import { applyImport } from '../merging/apply-import';
import { openSource } from '../source';
import { writeOpenIntent } from './openintent-write';

test('a building comes back from OpenIntent with its floors in line, at their heights and on their slabs', () => {
  const plan = example('house');
  plan.floors[2].material = 'hollow core';
  plan.settings.radio.wallLossDb = { 'timber floor': 6, 'hollow core': 11 };
  const places = plan.floors.map(({ id }, i) => ({ name: id, floor: id, x: 2 + i, y: 3 }));
  const aps = places.map((place) => ({
    name: place.name,
    place,
    range: 15,
    connection: 'wireless',
    linkRadios: [],
  }));
  const pngs = plan.floors.map(() => readFileSync('docs/screenshot.png'));
  const zip = writeOpenIntent(plan, aps, { pngs, box: boundsOf(plan), pxPerMetre: 40 });
  const back = applyImport(blankPlan(), openSource('a.zip', zip).convert({ floor: 'all' }));
  expect(back.floors).toMatchObject(plan.floors.map(({ name, elevation }) => ({ name, elevation })));
  expect(back.floors.slice(1).map(({ material }) => material)).toEqual(['timber floor', 'hollow core']);
  expect(back.settings.radio.wallLossDb).toMatchObject(plan.settings.radio.wallLossDb);
  const outlines = (each) =>
    floorViews(each).map(({ rooms, walls }) => ({
      box: boundsOf({ rooms, walls, points: [] }),
      voids: rooms.filter((room) => room.void).map(({ polygon }) => polygon),
    }));
  expect(outlines(back)).toEqual(outlines(plan));
  expect(floorViews(back).map(({ points }) => points)).toMatchObject(
    places.map(({ name, x, y }) => [{ name, x, y }]),
  );
});
