import {
  boxOfSegment,
  endOf,
  lengthOf,
  type Segment,
  sideOf,
  startOf,
  uncoveredPieces,
} from '../../geometry/segment';
import { SegmentGrid } from '../../geometry/segment-grid';
import { clamp } from '../../geometry/vec';
import { OPEN } from '../../plan/catalogues/materials';
import { type Plan, segmentsOf } from '../../plan/plan';
import { COINCIDE_MM } from '../../radio/walls';
import { screenX, screenY, visibleBox } from '../../scene/camera';
import type { Surface } from '../surface';
import { paintRoomRacks } from './floor';
import { paintingRank, strokeMaterial } from './materials';

/** Software rasterisers slow down badly on one huge path. */
const SEGMENTS_PER_PATH = 128;
const COINCIDE = COINCIDE_MM / 1000;

type Built = Pick<Plan, 'rooms' | 'walls'>;
type ByMaterial = [material: string, pieces: Segment[]][];

const isAlong = (part: Segment, line: Segment): boolean =>
  Math.max(Math.abs(sideOf(line, startOf(part))), Math.abs(sideOf(line, endOf(part)))) <=
  COINCIDE * lengthOf(line);

const coincide = (a: Segment, b: Segment): boolean =>
  lengthOf(a) >= lengthOf(b) ? isAlong(b, a) : isAlong(a, b);

/** The walls that count, in painting order. A door leaves a gap in its wall, so nothing needs blanking out. */
export function wallsToPaint({ rooms, walls }: Built): ByMaterial {
  // A floor area has no walls. An open room's edge is drawn only where it may open an earlier room's wall.
  const firstWalled = rooms.findIndex(({ material }) => material !== OPEN);
  const segments = segmentsOf({ rooms: firstWalled < 0 ? [] : rooms.slice(firstWalled), walls });
  const firstCover = segments.findIndex(({ material }) => material !== segments[0].material);
  if (firstCover < 0) return segments.length > 0 ? [[segments[0].material, segments]] : [];
  const grid = new SegmentGrid(segments.slice(firstCover), COINCIDE);
  const byMaterial = new Map<string, Segment[]>();
  segments.forEach((wall, index) => {
    const covers: Segment[] = [];
    for (const near of grid.near(boxOfSegment(wall))) {
      const other = segments[near + firstCover];
      if (near + firstCover > index && other.material !== wall.material && coincide(wall, other))
        covers.push(other);
    }
    const pieces = covers.length > 0 ? uncoveredPieces(wall, covers, COINCIDE) : [wall];
    if (!byMaterial.get(wall.material)?.push(...pieces)) byMaterial.set(wall.material, pieces);
  });
  return [...byMaterial].sort(([a], [b]) => paintingRank(a) - paintingRank(b));
}

const known = new WeakMap<Plan['walls'], Pick<Plan, 'rooms'> & { painted: ByMaterial }>();

export function paintWalls(surface: Surface, plan: Plan): void {
  paintRoomRacks(surface, plan);
  const { pen, camera } = surface;
  const { rooms, walls } = plan;
  if (known.get(walls)?.rooms !== rooms) known.set(walls, { rooms, painted: wallsToPaint(plan) });
  const { minX, minY, maxX, maxY } = visibleBox(camera, 8);
  const weight = clamp(camera.pxPerMetre / 22, 0.4, 1.4);
  for (const [material, pieces] of known.get(walls)?.painted ?? []) {
    const inView = pieces.filter(
      ({ x1, y1, x2, y2 }) =>
        Math.max(x1, x2) >= minX &&
        Math.min(x1, x2) <= maxX &&
        Math.max(y1, y2) >= minY &&
        Math.min(y1, y2) <= maxY,
    );
    for (let from = 0; from < inView.length; from += SEGMENTS_PER_PATH) {
      pen.beginPath();
      inView.slice(from, from + SEGMENTS_PER_PATH).forEach(({ x1, y1, x2, y2 }, i, batch) => {
        const carriesOn = i > 0 && batch[i - 1].x2 === x1 && batch[i - 1].y2 === y1;
        if (!carriesOn) pen.moveTo(screenX(camera, x1), screenY(camera, y1));
        pen.lineTo(screenX(camera, x2), screenY(camera, y2));
      });
      strokeMaterial(surface, material, weight);
    }
  }
}
