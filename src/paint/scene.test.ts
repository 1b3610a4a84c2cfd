import { expect, test } from 'vitest';
import { drafted, numbered } from '../assess/testing/layouts';
import { overlaysFor, preferencesFrom } from '../editor/view/preferences';
import { boxesOverlap } from '../geometry/box';
import { polygonContains, rectangleBetween } from '../geometry/polygon';
import { example, wallsFrom } from '../plan/testing/plans';
import { sceneOf } from '../scene/scene';
import { placeForName } from './building/room-names';
import { wallsToPaint } from './building/walls';
import { mapsShown } from './maps/shown';
import { LIGHT } from './palette';
import { paintScene } from './scene';
import { boxRound } from './tags';

const rectangle = (x1, y1, x2, y2) => rectangleBetween({ x: x1, y: y1 }, { x: x2, y: y2 });

function sceneFor(plan) {
  const draft = drafted(plan, plan.allocation.aps);
  const overlays = overlaysFor(plan, preferencesFrom({}));
  return sceneOf(plan, undefined, { ...draft, aps: numbered(plan, draft.aps) }, { overlays, rim: null });
}

/** The texts that the scene writes, with the room that each takes. */
function textsOf(scene, pxPerMetre) {
  const texts = [];
  const own = {
    globalAlpha: 1,
    measureText: (text) => ({ width: 6 * text.length }),
    fillText: (text, x, y) => texts.push({ text, box: boxRound({ x, y }, 3 * text.length, 5) }),
  };
  const pen = new Proxy(own, { get: (target, key) => target[key] ?? (() => {}) });
  paintScene(
    { pen, palette: LIGHT, camera: { pxPerMetre, left: -5, top: -5, widthPx: 4000, heightPx: 4000 } },
    scene,
  );
  return texts;
}

test.each([9, 12, 15, 19, 30])('at %i px a metre no text covers another', (pxPerMetre) => {
  const texts = textsOf(sceneFor(example('office')), pxPerMetre);
  const clashes = texts.flatMap((a, i) =>
    texts
      .slice(0, i)
      .filter((b) => boxesOverlap(a.box, b.box))
      .map((b) => [a.text, b.text]),
  );
  expect(clashes).toEqual([]);
  expect(texts.map(({ text }) => text)).toEqual(
    expect.arrayContaining(['Studio', expect.stringMatching(/^\d+ people$/)]),
  );
});

test('an AP with no route says so', () => {
  const plan = example('office');
  const aps = plan.allocation.aps.map((ap) => (ap.parent ? { ...ap, parent: ap.point } : ap));
  const texts = textsOf(sceneFor({ ...plan, allocation: { aps } }), 30).filter(
    ({ text }) => text === 'No route',
  );
  expect(texts).toHaveLength(aps.filter(({ parent }) => parent).length);
});

test("a name lies on its room's own floor", () => {
  const half = { x: 1, y: 0.3 };
  const corners = ({ x, y }) =>
    [-1, 1].flatMap((i) => [-1, 1].map((j) => ({ x: x + i * half.x, y: y + j * half.y })));
  const inner = rectangle(1, 0, 9, 4);
  expect(placeForName(rectangle(0, 0, 10, 8), [inner], half).y).toBeGreaterThan(4 + half.y);
  // An L with a thin upright, and a U whose arms could each hold one end of the name.
  for (const flat of [
    [0, 0, 1.5, 0, 1.5, 6, 10, 6, 10, 8, 0, 8],
    [0, 0, 1, 0, 1, 6, 2, 6, 2, 0, 3, 0, 3, 8, 0, 8],
  ]) {
    const outline = flat.flatMap((x, i) => (i % 2 ? [] : [[x, flat[i + 1]]]));
    const at = placeForName(outline, [], half);
    expect([at, ...corners(at)].every((corner) => polygonContains(outline, corner))).toBe(true);
  }
});

test('a door leaves a gap in its own wall, and none in the wall that it meets', () => {
  const walls = wallsFrom([0, 0, 10, 0, 'brick'], [4, -3, 4, 3, 'drywall'], [4, 0, 5, 0, 'door']);
  const painted = Object.fromEntries(wallsToPaint({ rooms: [], walls }));
  expect(painted.brick.map(({ x1, x2 }) => [x1, x2])).toEqual([
    [0, 4],
    [5, 10],
  ]);
  expect(painted.drywall).toEqual([walls[1]]);
});

test('nothing covers a picture while it is traced', () => {
  const scene = sceneFor(example('office'));
  const hatched = {
    ...scene,
    plan: { ...scene.plan, underlay: {} },
    cells: { lit: [], dark: [rectangle(0, 0, 5, 5)] },
  };
  expect(mapsShown(hatched).dark).toHaveLength(1);
  expect(Object.values(mapsShown({ ...hatched, heat: { bands: {} }, work: 'building' })).some(Boolean)).toBe(
    false,
  );
});
