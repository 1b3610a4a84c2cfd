import { expect, test } from 'vitest';
import { boxAt } from '../../geometry/box';
import { rectangleBetween, signedArea } from '../../geometry/polygon';
import { blankPlan } from '../../plan/plan';
import { keptIndoors } from './indoors';

const hall = rectangleBetween({ x: 0, y: 0 }, { x: 10, y: 8 });
const office = rectangleBetween({ x: 1, y: 1 }, { x: 3, y: 3 }).toReversed();

/** The signed areas of the outlines that the painting is clipped to. */
function clipOf(polygons, overlays) {
  const path = [];
  let clip = null;
  const pen = {
    save() {},
    restore() {},
    beginPath() {},
    closePath: () => path.push([]),
    moveTo: (x, y) => path.at(-1).push([x, y]),
    lineTo: (x, y) => path.at(-1).push([x, y]),
    clip: () => {
      clip = path.filter((outline) => outline.length > 0).map(signedArea);
    },
  };
  pen.closePath();
  const camera = { left: 0, top: 0, pxPerMetre: 1, widthPx: 99, heightPx: 99 };
  const plan = {
    ...blankPlan(),
    rooms: polygons.map((polygon, i) => ({ id: `r${i}`, polygon, material: 'brick' })),
  };
  keptIndoors({ pen, camera } as never, { plan, overlays }, boxAt({ x: 2, y: 2 }, 20), () => {});
  return clip;
}

test('a contour keeps to the rooms, whichever way round they were drawn', () =>
  expect(clipOf([hall, office], { heat: true })).toEqual([80, 4]));

test.each([
  ['the map shows the outside', [hall], { heat: true, outdoors: true }],
  ['there is no map', [hall], {}],
  ['there is no building', [], { heat: true }],
])('a contour is whole when %s', (_, polygons, overlays) => expect(clipOf(polygons, overlays)).toBeNull());
