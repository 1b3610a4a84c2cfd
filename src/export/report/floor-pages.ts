import type { PlacedAp } from '../../assess/assessment';
import { type Box, boxContains, growBox, heightOf, widthOf } from '../../geometry/box';
import { cablesHere } from '../../paint/layout/cables';
import { CABLE_ENTRY, materialEntry, RACKS_ENTRY } from '../../paint/legend';
import { LIGHT } from '../../paint/palette';
import { type Pen, stroke, traceRect } from '../../paint/surface';
import { materialsInUse } from '../../plan/catalogues/materials';
import { isMountedOverhead } from '../../plan/catalogues/presets';
import { RADIO_HEIGHT } from '../../plan/floors';
import type { Plan } from '../../plan/plan';
import { holdsRacks, isAssumedSocket, type Units } from '../../plan/plan';
import { formatLength } from '../../plan/units';
import { counted } from '../../plan/words';
import { type Camera, fitted, toScreen } from '../../scene/camera';
import type { Scene } from '../../scene/scene';
import type { Sheet } from '../sheet';
import { type Block, beside, type Cell, type Column, padded, stack, text } from './blocks';
import { floorPlan } from './floor-plan';
import { Labels } from './labels';
import { badge, DIMENSION_ENTRY, legend, markEntries, scaleAndNorth } from './marks';
import { FOOT, MARGIN, type Pages } from './pages';
import { officePaperFor, type Paper, sidesOf } from './paper';
import { apsOn, buildingBox, floorNameOf, isScaleGuessed, type ReportData } from './report-data';
import { legibleScale, pxPerMetreAt, scaleToFit, type Tile, tilesOf } from './scales';
import { ALARM, clipped, SMALL, STRONG, WARNING } from './text';

/** Around the building, for badges and figures that stick out. At the sides it is taken from the page's margin. */
const PADDING = 16;
/** Of a page's height that a plan may take when its table is to follow on the same page. */
const SHARED_PAGE = 0.6;
/** Below this a plan is worth a page of its own, if it comes out larger there. */
const SMALLEST_SHARED_SCALE = 200;
/** A little crowding is better than cutting a floor into parts. */
const LEEWAY = 1.25;
/** Pixels by which a part reaches into the next, so that an AP at its edge keeps its surroundings. */
const OVERLAP = 20;
const MOST_MATERIALS = 10;

const columnsWith = (where: string): Column[] => [
  { title: 'AP', share: 0.55 },
  { title: where, share: 4.6 },
  { title: 'Measure', share: 3.4 },
  { title: 'Height', share: 1.2, align: 'right' },
];

function placeRow(ap: PlacedAp, { plan }: Scene): Cell[] {
  const { connection } = ap;
  const { words, distances } = ap.placement;
  const isOnCeiling = ap.place.battery?.ceiling === true;
  const where = stack([
    ap.place.name ? text(ap.place.name, STRONG, 2) : undefined,
    text(words, undefined, 4),
    connection === 'cable' &&
      text(
        isOnCeiling
          ? 'Wired, and powered by its network cable.'
          : 'Wired: needs a network cable as well as power.',
        SMALL,
      ),
    connection === 'supposed-cable' &&
      text('Needs a network cable, and none is marked here.', { ...ALARM, size: SMALL.size }),
    isAssumedSocket(ap.place) && text('Check that there is a socket within reach.', WARNING),
    connection === 'none' &&
      text('Has no link to a wired AP: it will not work here.', { ...ALARM, size: SMALL.size }),
  ]);
  const measure =
    distances.length > 0 ? distances : ['No wall to measure from: find this one first, by its socket.'];
  return [
    badge(ap),
    where,
    stack(measure.map((line) => text(line, undefined, 3))),
    isOnCeiling ? 'Ceiling' : heightText(plan),
  ];
}

export const heightText = (plan: Plan): string =>
  isMountedOverhead(plan) ? 'Overhead' : formatLength(RADIO_HEIGHT, plan.units, plan.units === 'ft' ? 0 : 1);

/** Outlines and names the parts that have pages of their own. */
function withTiles(sheet: Sheet, camera: Camera, tiles: Tile[]): Sheet {
  const paint = (pen: Pen): void => {
    const labels = new Labels(camera);
    sheet.paint(pen);
    for (const { name, box } of tiles) {
      const { x, y } = toScreen(camera, { x: box.minX, y: box.minY });
      pen.beginPath();
      traceRect(pen, x, y, widthOf(box) * camera.pxPerMetre, heightOf(box) * camera.pxPerMetre);
      stroke(pen, LIGHT.danger, 1.2);
      labels.place(name, ALARM, [{ x: x + 26, y: y + 10 }]);
    }
    labels.paint(pen);
  };
  return { ...sheet, paint };
}

/** The paper upright or on its side, and the pixels that it has for a plan. */
interface Way {
  width: number;
  height: number;
  free: [number, number];
}

/** The fewest parts that are legible, enlarged to fill their pages. */
function partsOf(
  box: Box,
  aps: PlacedAp[],
  legible: number,
  ways: Way[],
  units?: Units,
): { way: Way; tiles: Tile[]; scale: number } {
  const places = aps.map(({ place }) => place);
  return ways
    .map((way) => {
      const [across, down] = way.free.map((px) => px - 2 * OVERLAP);
      const tiles = tilesOf(box, across / pxPerMetreAt(legible), down / pxPerMetreAt(legible), places);
      return { way, tiles, scale: Math.min(legible, scaleToFit(tiles[0].box, across, down, units)) };
    })
    .sort((a, b) => a.tiles.length - b.tiles.length || a.scale - b.scale)[0];
}

/** The plans of every floor, each followed by the places of its APs. */
export function addFloorPages(pages: Pages, data: ReportData, paper: Paper): void {
  const { plan, scenes } = data;
  const aps = data.assessment.aps;
  const { units } = plan;
  const box = buildingBox(plan);
  const materials = [...new Set(scenes.flatMap((scene) => materialsInUse(scene.plan)))];
  const key = legend([
    ...markEntries(aps),
    ...(aps.some(({ placement }) => placement.distances.length > 0) ? [DIMENSION_ENTRY] : []),
    ...(scenes.some((scene) => cablesHere(scene).length > 0) ? [CABLE_ENTRY] : []),
    ...(plan.rooms.some(holdsRacks) ? [RACKS_ENTRY] : []),
    ...materials.slice(0, MOST_MATERIALS).map((name) => ({ ...materialEntry(name), label: clipped(name) })),
  ]);
  const isOfficePaper = paper === officePaperFor(paper);
  const [long, short] = sidesOf(paper);
  const frameOf = (title: string, facts: string, scale: number, drawing?: Block): Block => {
    const about = `${facts}. Scale 1:${scale} on ${paper}${isScaleGuessed(data) ? ', from a guess' : ''}. North means the top of this plan.`;
    const titles = stack([text(title, { size: 16, bold: true }, 1), text(about, SMALL, 1)]);
    const head: Block = (across) =>
      beside([titles, scaleAndNorth(pxPerMetreAt(scale), units)], [across - 180, 180])(across);
    return stack([head, drawing, key], 2);
  };
  const freeOn = (across: number, down: number): [number, number] => [
    across,
    down - frameOf('Plan', '', 1)(across).height - 2 * PADDING - 2,
  ];
  // Upright first, which wins a tie.
  const ways = [
    [short, long],
    [long, short],
  ].map(
    ([width, height]): Way => ({ width, height, free: freeOn(width - 2 * MARGIN, height - MARGIN - FOOT) }),
  );
  const [{ way: ownWay, scale: ownScale }] = ways
    .map((way) => ({ way, scale: scaleToFit(box, ...way.free, units) }))
    .sort((a, b) => a.scale - b.scale);
  const sharedScale = scaleToFit(box, ...freeOn(pages.innerWidth, SHARED_PAGE * pages.innerHeight), units);
  const legible = Math.min(...scenes.map((scene) => legibleScale(apsOn(data, scene.storey), scene.plan)));
  // One choice for all the floors, so that they are at one scale.
  const sharesPage =
    isOfficePaper && sharedScale <= Math.min(LEEWAY * legible, Math.max(ownScale, SMALLEST_SHARED_SCALE));

  const addPlanPage = (block: Block, { width, height } = ownWay): void => {
    pages.addPage(block, width, height);
    if (!isOfficePaper) pages.breakPage();
  };

  pages.breakPage();
  for (const scene of scenes) {
    const here = apsOn(data, scene.storey);
    const floor = floorNameOf(plan, { floor: scene.floor?.id });
    const title = floor
      ? `${floor}: ${here.length > 0 ? 'where the APs go' : 'nothing to install'}`
      : 'Where the APs go';
    const needed = legibleScale(here, scene.plan);
    const planOf = (name: string, part: Box, scale: number, count: number, tiles: Tile[] = []): Block =>
      frameOf(
        name,
        count > 0 ? counted(count, 'AP') : 'No AP',
        scale,
        padded(
          (widthPx) => {
            const heightPx = heightOf(part) * pxPerMetreAt(scale) + 2 * PADDING;
            const camera = fitted(
              { widthPx, heightPx },
              part,
              { left: 0, right: 0, top: 0, bottom: 0 },
              pxPerMetreAt(scale),
            );
            return tiles.length > 0
              ? withTiles(floorPlan(scene, here, camera, scale <= 2 * needed ? 8 : 3), camera, tiles)
              : floorPlan(scene, here, camera);
          },
          -PADDING,
          0,
        ),
      );
    const addPlaces = (name: string, some: PlacedAp[], above?: Block, isPart = false): void =>
      pages.addTable(
        name,
        above,
        columnsWith(isPart ? 'Where, on the whole plan' : 'Where'),
        some.map((ap) => placeRow(ap, scene)),
        above ? 26 : 8,
      );

    if (sharesPage) {
      const drawing = planOf(title, box, sharedScale, here.length);
      if (here.length === 0) pages.add(drawing, 26);
      else addPlaces(title, here, stack([drawing, text('')], 8));
    } else if (ownScale <= LEEWAY * needed) {
      addPlanPage(planOf(title, box, ownScale, here.length));
      if (here.length > 0) addPlaces(title, here);
    } else {
      const { way, tiles, scale } = partsOf(box, here, needed, ways, units);
      const left = new Set(here);
      addPlanPage(planOf(`${title}, in ${counted(tiles.length, 'part')}`, box, ownScale, here.length, tiles));
      for (const tile of tiles) {
        const inside = [...left].filter(({ place }) => boxContains(tile.box, place));
        for (const ap of inside) left.delete(ap);
        if (inside.length === 0) continue;
        const name = `${title}, ${tile.name.toLowerCase()}`;
        addPlanPage(
          planOf(name, growBox(tile.box, OVERLAP / pxPerMetreAt(scale)), scale, inside.length),
          way,
        );
        addPlaces(name, inside, undefined, true);
      }
    }
  }
  if (pages.isOnOtherPaper) pages.breakPage();
}
