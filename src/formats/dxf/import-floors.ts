import { type Box, boxesOverlap, growBox } from '../../geometry/box';
import { boxOfSegments, clipSegment, totalLength } from '../../geometry/segment';
import { minus, type Vec } from '../../geometry/vec';
import { InputError } from '../../plan/input-error';
import type { MaterialSegment } from '../../plan/plan';
import { counted } from '../../plan/words';
import {
  type Check,
  controlOf,
  type ImportedFloor,
  type ImportOptions,
  pickFloor,
  quoted,
  type SplitKind,
} from '../imported';
import { levelIn } from '../levels';
import { bestOverlap, movedFloor } from '../merging/align';
import { type Drawing, segmentOfLayer } from './drawing';
import { DRAWING_UNITS } from './drawing-units';
import { type DxfImport, importDxf, wallsFrom } from './import-dxf';
import { roomNotes, withRooms } from './import-rooms';
import { guessMaterial, remembered } from './layer-names';
import { type Part, partFinder, type SheetLine, type Split, splitsOf } from './splits';
import { withoutSwings } from './swings';

/** What the preview needs of a drawing's floors. */
export interface DxfFloors extends DxfImport {
  /** The ways in which the drawing could be split. */
  kinds: SplitKind[];
  split?: {
    kind: SplitKind;
    /** Boxes are in drawing units. */
    parts: { name: string; box: Box }[];
    /** Those taken, from the bottom up. */
    order: number[];
    /** Their walls before they were aligned, in metres from the corner of `box`. */
    walls: MaterialSegment[];
  };
}

export const SPLIT_WORDS: Record<SplitKind, string> = {
  layers: 'on separate layers',
  height: 'at different heights',
  side: 'side by side',
};

const ofFloors = (text: string): Check => ({ text, control: 'floor' });

const NO_BOX = { minX: 0, minY: 0, maxX: 0, maxY: 0 };

/** With the layers that differ from a guessed one only in their floor, as "Level 2" does from "Level 1". */
function withOtherFloors({ layers }: Drawing, chosen: Map<string, string>): Map<string, string> {
  const stemOf = (name: string): string | undefined => {
    const found = levelIn(name);
    return found && !found.bare ? found.rest : undefined;
  };
  const stems = new Set([...chosen.keys()].flatMap((name): (string | undefined)[] => [stemOf(name)]));
  stems.delete(undefined);
  const others = layers.filter(({ name, entities }) => entities > 0 && stems.has(stemOf(name)));
  return new Map([...others.map(({ name }): [string, string] => [name, guessMaterial(name)]), ...chosen]);
}

function sheetLinesOf(
  drawing: Drawing,
  chosen: Map<string, string>,
  crop: ImportOptions['crop'],
  scale: number,
): SheetLine[] {
  const found: SheetLine[] = [];
  for (const drawn of drawing.layers.filter(({ name }) => chosen.has(name))) {
    const layer = withoutSwings(drawn, scale, chosen.get(drawn.name));
    layer.heights.forEach((z, i) => {
      const whole = segmentOfLayer(layer, i);
      const line = crop ? clipSegment(whole, crop) : whole;
      if (!line) return;
      const { x1, y1, x2, y2 } = line;
      found.push({ x1: x1 * scale, y1: y1 * scale, x2: x2 * scale, y2: y2 * scale, layer, z: z * scale });
    });
  }
  return found;
}

/** Floors that were drawn apart are laid on the one below. */
function stacked(floors: ImportedFloor[], checks: string[]): ImportedFloor[] {
  const boxes = floors.map(({ walls }) => growBox(boxOfSegments(walls) ?? NO_BOX, -0.1));
  const fits: string[] = [];
  const placed: ImportedFloor[] = [];
  let shift: Vec = { x: 0, y: 0 };
  floors.forEach((floor, i) => {
    if (i > 0 && !boxesOverlap(boxes[i], boxes[i - 1])) {
      const best = bestOverlap(placed[i - 1].walls, floor.walls);
      shift = best.shift;
      fits.push(`${Math.round(best.share * 100)}% of "${floor.name}"`);
    }
    placed.push(movedFloor(floor, shift));
  });
  if (fits.length > 0)
    checks.push(`The floors were aligned where most walls stand on those below: ${fits.join(', ')}.`);
  const corner = boxOfSegments(placed.flatMap(({ walls }) => walls)) ?? NO_BOX;
  return placed.map((floor) => movedFloor(floor, minus({ x: 0, y: 0 }, { x: corner.minX, y: corner.minY })));
}

/** Labels on the layers of another floor than the walls' are not theirs. */
function flatWithRooms(drawing: Drawing, flat: DxfImport): DxfImport {
  const scale = DRAWING_UNITS[flat.choices.unit].metres;
  const levelOf = remembered((layer) => {
    const found = levelIn(layer);
    return found && !found.bare ? found.level : undefined;
  });
  const levels = [...flat.choices.layers.keys()].flatMap((layer) => levelOf(layer) ?? []);
  const [named] = withRooms([flat], drawing, {
    scale,
    origin: { x: flat.box.minX * scale, y: flat.box.minY * scale },
    isOnFloor: (_, { layer }) => levels.length === 0 || levels.includes(levelOf(layer) ?? levels[0]),
  });
  return { ...named, notes: [...flat.notes, ...roomNotes([named])] };
}

function importSplit(
  drawing: Drawing,
  flat: DxfImport,
  split: Split,
  layers: Map<string, string>,
  options: ImportOptions,
): Omit<DxfFloors, 'kinds'> {
  const { kind, parts } = split;
  const { floor = 'all' } = options;
  const names = parts.map(({ name }) => name);
  const order =
    floor === 'all'
      ? (options.parts ?? [...parts.keys()]).map((i) => pickFloor(names, i))
      : [pickFloor(names, floor)];
  if (order.length === 0) throw new InputError('Choose the parts that are floors.');
  const scale = DRAWING_UNITS[flat.choices.unit].metres;
  const sheet = boxOfSegments(parts.flatMap(({ lines }) => lines)) ?? NO_BOX;
  const wallsOf = ({ lines }: Part): MaterialSegment[] =>
    wallsFrom(
      lines.map(({ x1, y1, x2, y2, layer }) => ({
        x1: x1 - sheet.minX,
        y1: y1 - sheet.minY,
        x2: x2 - sheet.minX,
        y2: y2 - sheet.minY,
        material: layers.get(layer.name) ?? '',
      })),
      flat.choices.thickestWall,
      options,
    );
  const taken = order.map((i) => parts[i]);
  const drawn = taken.map((part, i): ImportedFloor => {
    const rise = (taken[i + 1]?.elevation ?? Number.NaN) - (part.elevation ?? Number.NaN);
    return { name: part.name, walls: wallsOf(part), points: [], height: rise > 0 ? rise : undefined };
  });
  const checks: string[] = [];
  if (kind === 'side' && taken.length > 1 && !options.parts)
    checks.push(
      'Drawings side by side were taken as floors, the lowest on the left or at the foot of the sheet.',
    );
  const partAt = partFinder(split);
  const roomed = options.rooms
    ? withRooms(drawn, drawing, {
        scale,
        origin: { x: sheet.minX, y: sheet.minY },
        isOnFloor: (i, { layer, z }, { x, y }) =>
          partAt(layer, { x: x * scale, y: y * scale }, z * scale) === taken[i],
      })
    : drawn;
  const floors = stacked(roomed, checks);
  if (floors.slice(0, -1).some(({ height }) => !height))
    checks.push('The drawing gives no floor heights, so 3 m was taken.');
  const inUnits = ({ minX, minY, maxX, maxY }: Box): Box => ({
    minX: minX / scale,
    minY: minY / scale,
    maxX: maxX / scale,
    maxY: maxY / scale,
  });
  return {
    ...flat,
    ...(floors.length > 1 ? { walls: [], floors } : { walls: floors[0].walls, rooms: floors[0].rooms }),
    box: inUnits(sheet),
    choices: { ...flat.choices, layers },
    notes: [
      ...flat.notes.filter((note) => note !== flat.sizeNote),
      `Of ${counted(parts.length, 'floor')} ${SPLIT_WORDS[kind]}, took ${quoted(taken.map(({ name }) => name))}.`,
      ...roomNotes(floors),
    ],
    checks: [...flat.checks, ...checks.map(ofFloors)],
    split: {
      kind,
      order,
      parts: parts.map(({ name, lines }) => ({ name, box: inUnits(boxOfSegments(lines) ?? NO_BOX) })),
      walls: drawn.flatMap(({ walls }) => walls),
    },
  };
}

/** A drawing as one floor, or as several if `floor` or `split` asks for that and it has them. */
export function importDrawing(drawing: Drawing, name: string, options: ImportOptions): DxfFloors {
  const flat = importDxf(drawing, name, options);
  const layers = options.layers ? flat.choices.layers : withOtherFloors(drawing, flat.choices.layers);
  const scale = DRAWING_UNITS[flat.choices.unit].metres;
  const splits = splitsOf(
    sheetLinesOf(drawing, layers, options.crop, scale),
    drawing.wallTops.map((z) => z * scale),
  );
  const kinds = splits.map(({ kind }) => kind);
  const asOneFloor = (...doubts: string[]): DxfFloors => ({
    ...(options.rooms ? flatWithRooms(drawing, flat) : flat),
    kinds,
    checks: [...flat.checks, ...doubts.map(ofFloors)],
  });
  if (options.split === 'none') return asOneFloor();
  const split = splits.find(({ kind, likely }) => (options.split ? kind === options.split : likely));
  if (options.split && !split)
    throw new InputError(`The chosen layers have no floors ${SPLIT_WORDS[options.split]}.`);
  if (!split)
    return options.floor === 'all' && kinds.includes('side')
      ? asOneFloor(
          `The drawing has parts side by side, but they do not look like floors of one building${flat.choices.crop ? '' : ', and were taken as one floor'}.`,
        )
      : asOneFloor();
  const isUnasked = options.floor === undefined && !options.split;
  const seems = `The drawing seems to hold ${split.parts.length} floors ${SPLIT_WORDS[split.kind]}`;
  // Drawings side by side may be neighbours, and layers that were asked for are wanted.
  if (isUnasked && (split.kind === 'side' || (split.kind === 'layers' && options.layers)))
    return asOneFloor(`${seems}, but was read as one floor.`);
  const whole = importDxf(drawing, name, {
    ...options,
    crop: options.crop ?? null,
    drawingUnit: flat.choices.unit,
    thickestWall: flat.choices.thickestWall,
    layers,
  });
  const checks = flat.checks.filter((check) => controlOf(check) !== 'crop');
  const lengths = split.parts.map(({ lines }) => totalLength(lines));
  const fullest = lengths.indexOf(Math.max(...lengths));
  if (isUnasked)
    checks.push(ofFloors(`${seems}, and only the fullest, "${split.parts[fullest].name}", was taken.`));
  const sheet = { ...flat, checks, skipped: whole.skipped, choices: whole.choices };
  return {
    ...importSplit(drawing, sheet, split, layers, isUnasked ? { ...options, floor: fullest } : options),
    kinds,
  };
}
