import { type Box, heightOf, longerSide, widthOf } from '../../geometry/box';
import { boxOfSegments, clipSegment, lengthOf, totalLength } from '../../geometry/segment';
import { isSoundWall, roundWall } from '../../plan/edits/add';
import { InputError } from '../../plan/input-error';
import type { MaterialSegment } from '../../plan/plan';
import { counted, listed, rounded, withCommas } from '../../plan/words';
import { MAX_WALL_LINES } from '../bytes/limits';
import { type Check, type Imported, type ImportOptions, Skipped } from '../imported';
import { type Drawing, type Layer, segmentsOfLayer } from './drawing';
import { DRAWING_UNITS, type DrawingUnit } from './drawing-units';
import { guessLayers } from './guess-layers';
import { guessUnit, rivalOf, signsOf } from './guess-unit';
import { mainDrawing, twinGaps } from './guesses';
import { guessMaterial } from './layer-names';
import { singleWalls } from './single-walls';
import { doorsOf, withoutSwings } from './swings';
import { bandsOf, familiesOf, SLACK } from './wall-outlines';

/** An import together with the choices that made it, given or guessed. */
export interface DxfImport extends Imported {
  choices: Required<Pick<ImportOptions, 'layers' | 'crop' | 'thickestWall'>> & { unit: DrawingUnit };
  checks: Check[];
  headerUnit?: DrawingUnit;
  /** The lines that were taken, in drawing units; its corner is the plan's origin. */
  box: Box;
  /** Set if the chosen unit makes an unlikely building. */
  betterUnit?: DrawingUnit;
  /** The one of the notes that holds only of the drawing as one floor. */
  sizeNote: string;
}

function chooseLayers(
  { layers }: Drawing,
  wanted: ImportOptions['layers'],
  notes: string[],
  checks: Check[],
): Map<Layer, string> {
  const names = layers.filter(({ entities }) => entities > 0).map(({ name }) => `"${name}"`);
  if (!wanted) {
    const { chosen, note, doubts } = guessLayers(layers);
    if (note) notes.push(note);
    for (const text of doubts) checks.push({ text, control: 'layers' });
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

/** Metres. Above the first, two lines are more often a cupboard than a wall, unless the drawing has many such. */
const USUAL_THICKEST = 0.55;
const MASSIVE_THICKEST = 0.9;
/** For the few walls that are thicker than the rest. */
const THICKEST_OF_ALL = 1.5;
/** Of the lines' length. A guessed crop that leaves out more is in doubt. */
const MOST_LEFT_OUT = 0.15;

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

export const wallsFrom = (
  lines: MaterialSegment[],
  thickestWall: number,
  options: ImportOptions,
): MaterialSegment[] =>
  singleWalls(lines, thickestWall, options.thickestWall ?? THICKEST_OF_ALL)
    .map(roundWall)
    .filter(isSoundWall);

export function importDxf(drawing: Drawing, name: string, options: ImportOptions): DxfImport {
  const notes: string[] = [];
  const skipped = new Skipped();
  const checks: Check[] = [];
  const chosen = chooseLayers(drawing, options.layers, notes, checks);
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
  const cropped = (whole: MaterialSegment[]): MaterialSegment[] =>
    crop ? whole.flatMap((line) => clipSegment(line, crop) ?? []) : whole;
  let lines = cropped(all);
  skipped.add(
    options.crop ? 'line outside the crop box' : 'line in a detail or stray away from the main drawing',
    all.length - lines.length,
  );
  const leftOut = crop && !options.crop ? 1 - totalLength(lines) / totalLength(all) : 0;
  if (leftOut > MOST_LEFT_OUT)
    checks.push({
      text: `${Math.round(100 * leftOut)}% of the walls' lines stand apart from the main drawing, and were left out.`,
      control: 'crop',
    });
  let box = boxOfSegments(lines);
  if (!box) throw new InputError('The chosen layers have no lines in the crop box.');
  if (lines.length > MAX_WALL_LINES)
    throw new InputError(
      `The chosen layers have ${withCommas(lines.length)} lines; the limit is ${withCommas(MAX_WALL_LINES)}. Choose fewer, or crop.`,
    );

  const gaps = twinGaps(lines);
  const signs = signsOf(lines, drawing.layers, longerSide(box), gaps[gaps.length >> 1]);
  const given = options.drawingUnit ?? options.unit;
  const { unit, doubt } = given
    ? { unit: given, doubt: undefined }
    : guessUnit(drawing.headerUnit, signs, lines);
  if (doubt) checks.push({ text: doubt, control: 'unit' });
  const rival = given && rivalOf(given, signs, lines);
  const betterUnit = rival?.isClear ? rival.unit : undefined;
  const scale = DRAWING_UNITS[unit].metres;
  const swings = [...chosen.keys()].reduce((sum, layer) => sum + doorsOf(layer, scale).length, 0);
  if (swings > 0) {
    skipped.add('door swing', swings);
    lines = cropped(
      [...chosen].flatMap(([layer, material]) =>
        segmentsOfLayer(withoutSwings(layer, scale, material), material),
      ),
    );
    box = boxOfSegments(lines) ?? box;
  }
  const { minX, minY } = box;
  const inMetres = lines.map(
    ({ x1, y1, x2, y2, material }): MaterialSegment => ({
      x1: (x1 - minX) * scale,
      y1: (y1 - minY) * scale,
      x2: (x2 - minX) * scale,
      y2: (y2 - minY) * scale,
      material,
    }),
  );
  // In a unit far too small the whole building is within one wall's thickness, and merging would be slow nonsense.
  const fitsInAWall = longerSide(box) * scale < 3 * USUAL_THICKEST;
  const thickestWall =
    options.thickestWall ??
    (fitsInAWall
      ? USUAL_THICKEST
      : chooseThickest(
          inMetres,
          gaps.map((gap) => gap * scale),
        ));
  const walls = fitsInAWall
    ? inMetres.map(roundWall).filter(isSoundWall)
    : wallsFrom(inMetres, thickestWall, options);
  const sizeNote = `${counted(lines.length, 'line')} became ${counted(walls.length, 'wall')}, over ${rounded(widthOf(box) * scale, 1)} × ${rounded(heightOf(box) * scale, 1)} m.`;
  notes.push(sizeNote);
  if (betterUnit)
    notes.push(
      `That is an unlikely size for a building. Is the drawing in ${DRAWING_UNITS[betterUnit].name}?`,
    );
  const layers = new Map([...chosen].map(([layer, material]) => [layer.name, material]));
  return {
    name,
    walls,
    points: [],
    skipped: skipped.list(),
    notes,
    box,
    sizeNote,
    checks,
    betterUnit,
    headerUnit: drawing.headerUnit,
    choices: { layers, unit, crop, thickestWall },
  };
}
