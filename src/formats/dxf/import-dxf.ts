import { type Box, heightOf, widthOf } from '../../geometry/box';
import { boxOfSegments, clipSegment, lengthOf, totalLength } from '../../geometry/segment';
import { isSoundWall, roundWall } from '../../plan/edits/add';
import { InputError } from '../../plan/input-error';
import type { MaterialSegment } from '../../plan/plan';
import { type LengthUnit, METRES_PER, UNIT_NAMES } from '../../plan/units';
import { counted, listed, rounded, withCommas } from '../../plan/words';
import { type Imported, type ImportOptions, Skipped } from '../imported';
import { MAX_WALL_LINES } from '../limits';
import { type Drawing, type Layer, segmentsOfLayer } from './drawing';
import { fittingUnit, guessLayers, guessMaterial, isPlausible, mainDrawing, twinGaps } from './guesses';
import { singleWalls } from './single-walls';
import { bandsOf, familiesOf, SLACK } from './wall-outlines';

/** An import together with the choices that made it, given or guessed. */
export interface DxfImport extends Imported {
  choices: Required<Pick<ImportOptions, 'layers' | 'unit' | 'crop' | 'thickestWall'>>;
  /** The lines that were taken, in drawing units; its corner is the plan's origin. */
  box: Box;
  /** Set if the chosen unit makes an unlikely building. */
  betterUnit?: LengthUnit;
  /** The one of the notes that holds only of the drawing as one floor. */
  sizeNote: string;
}

function chooseLayers(
  { layers }: Drawing,
  wanted: ImportOptions['layers'],
  notes: string[],
): Map<Layer, string> {
  const names = layers.filter(({ entities }) => entities > 0).map(({ name }) => `"${name}"`);
  if (!wanted) {
    const { chosen, byName } = guessLayers(layers);
    const taken = listed(
      chosen.map(({ name }) => `"${name}"`),
      12,
    );
    notes.push(
      byName
        ? `Walls were taken from ${taken}.`
        : `No layer is named like walls, so ${taken} was taken. The layers are ${listed(names, 40)}.`,
    );
    return new Map(chosen.map((layer) => [layer, guessMaterial(layer.name)]));
  }
  const chosen = [...wanted].map(([name, material]): [Layer, string] => {
    const plain = (text: string): string => text.normalize().toUpperCase();
    const layer = layers.find((each) => plain(each.name) === plain(name));
    if (!layer)
      throw new InputError(
        `There is no layer "${name}" with anything on it. The layers are ${listed(names, 40)}.`,
      );
    return [layer, material || guessMaterial(name)];
  });
  return new Map(chosen);
}

function chooseUnit(
  headerUnit: LengthUnit | undefined,
  box: Box,
  thickness: number | null,
  notes: string[],
): LengthUnit {
  if (headerUnit && isPlausible(headerUnit, box, thickness)) return headerUnit;
  const unit = fittingUnit(box, thickness);
  const across = (each: LengthUnit): string =>
    `${rounded(Math.max(widthOf(box), heightOf(box)) * METRES_PER[each], 1)} m`;
  if (!headerUnit)
    notes.push(
      `The file names no unit. It was read in ${UNIT_NAMES[unit]}, which makes the building ${across(unit)} across.`,
    );
  else if (unit !== headerUnit)
    notes.push(
      `The header says ${UNIT_NAMES[headerUnit]}, but that makes the building an unlikely ${across(headerUnit)} across. It was read in ${UNIT_NAMES[unit]}: ${across(unit)}.`,
    );
  return unit;
}

/** Metres. Above the first, two lines are more often a cupboard than a wall, unless the drawing has many such. */
const USUAL_THICKEST = 0.55;
const MASSIVE_THICKEST = 0.9;

function chooseThickest(lines: MaterialSegment[], gaps: number[]): number {
  const massive = gaps.filter((gap) => gap > USUAL_THICKEST && gap <= MASSIVE_THICKEST);
  if (massive.length > 0.15 * gaps.length) return massive[massive.length - 1] + SLACK;
  // Walls of several leaves have thin gaps, but their windows are as deep as the whole.
  const bands = familiesOf(lines.slice(0, 5000), USUAL_THICKEST).flatMap((family) =>
    bandsOf(family, USUAL_THICKEST),
  );
  const layered = bands
    .filter(({ thickness }) => thickness > USUAL_THICKEST)
    .sort((a, b) => lengthOf(b) - lengthOf(a));
  return totalLength(layered) > 0.1 * totalLength(bands) ? layered[0].thickness + SLACK : USUAL_THICKEST;
}

export const wallsFrom = (lines: MaterialSegment[], thickestWall: number): MaterialSegment[] =>
  singleWalls(lines, thickestWall).map(roundWall).filter(isSoundWall);

export function importDxf(drawing: Drawing, name: string, options: ImportOptions): DxfImport {
  const notes: string[] = [];
  const skipped = new Skipped();
  const chosen = chooseLayers(drawing, options.layers, notes);
  const others = drawing.layers.filter((layer) => !chosen.has(layer));
  for (const layer of chosen.keys()) for (const [what, count] of layer.unread) skipped.add(what, count);
  const sizeOf = ({ entities, unread }: Layer): number =>
    [...unread.values()].reduce((sum, count) => sum + count, entities);
  skipped.add(
    `entity on ${counted(others.length, 'layer')} not chosen`,
    others.reduce((sum, layer) => sum + sizeOf(layer), 0),
  );

  const all = [...chosen].flatMap(([layer, material]) => segmentsOfLayer(layer, material));
  if (all.length === 0)
    throw new InputError(
      chosen.size > 0 ? 'The chosen layers have no lines.' : 'Choose the layers that hold the walls.',
    );
  const crop = options.crop === undefined ? mainDrawing(all) : options.crop;
  const lines = crop ? all.flatMap((line) => clipSegment(line, crop) ?? []) : all;
  skipped.add(
    options.crop ? 'line outside the crop box' : 'line in a detail or stray away from the main drawing',
    all.length - lines.length,
  );
  const box = boxOfSegments(lines);
  if (!box) throw new InputError('The chosen layers have no lines in the crop box.');
  if (lines.length > MAX_WALL_LINES)
    throw new InputError(
      `The chosen layers have ${withCommas(lines.length)} lines; the limit is ${withCommas(MAX_WALL_LINES)}. Choose fewer, or crop.`,
    );

  const gaps = twinGaps(lines);
  const thickness = gaps[gaps.length >> 1] ?? null;
  const unit = options.unit ?? chooseUnit(drawing.headerUnit, box, thickness, notes);
  const fitting = isPlausible(unit, box, thickness) ? unit : fittingUnit(box, thickness);
  const scale = METRES_PER[unit];
  const inMetres = lines.map(
    ({ x1, y1, x2, y2, material }): MaterialSegment => ({
      x1: (x1 - box.minX) * scale,
      y1: (y1 - box.minY) * scale,
      x2: (x2 - box.minX) * scale,
      y2: (y2 - box.minY) * scale,
      material,
    }),
  );
  // In a unit far too small the whole building is within one wall's thickness, and merging would be slow nonsense.
  const fitsInAWall = Math.max(widthOf(box), heightOf(box)) * scale < 3 * USUAL_THICKEST;
  const thickestWall =
    options.thickestWall ??
    (fitsInAWall
      ? USUAL_THICKEST
      : chooseThickest(
          inMetres,
          gaps.map((gap) => gap * scale),
        ));
  const walls = fitsInAWall ? inMetres.map(roundWall).filter(isSoundWall) : wallsFrom(inMetres, thickestWall);
  const sizeNote = `${counted(lines.length, 'line')} became ${counted(walls.length, 'wall')}, over ${rounded(widthOf(box) * scale, 1)} × ${rounded(heightOf(box) * scale, 1)} m.`;
  notes.push(sizeNote);
  if (fitting !== unit)
    notes.push(`That is an unlikely size for a building. Is the drawing in ${UNIT_NAMES[fitting]}?`);
  const layers = new Map([...chosen].map(([layer, material]) => [layer.name, material]));
  return {
    name,
    walls,
    points: [],
    skipped: skipped.list(),
    notes,
    box,
    sizeNote,
    betterUnit: fitting === unit ? undefined : fitting,
    choices: { layers, unit, crop, thickestWall },
  };
}
