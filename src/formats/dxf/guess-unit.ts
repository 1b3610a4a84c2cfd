import { medianOf } from '../../base/averages';
import { longerSide } from '../../geometry/box';
import { lengthOf, pointAlong, projectOnto, type Segment, sideOf, sineBetween } from '../../geometry/segment';
import { LENGTH_UNITS } from '../../plan/units';
import { rounded } from '../../plan/words';
import type { Layer } from './drawing';
import { DRAWING_UNITS, type DrawingUnit } from './drawing-units';
import { drawingsOf } from './guesses';
import { swingsOf } from './swings';

type Sign = 'size' | 'wall' | 'door' | 'room';

/** In drawing units, each where the drawing shows it. */
export type Signs = Partial<Record<Sign, number>>;

/** In metres. Outside its range a sign counts against a unit, by the square of its log over `spread`, up to `most`. */
const USUAL: Record<Sign, { low: number; typical: number; high: number; spread: number; most: number }> = {
  size: { low: 6, typical: 25, high: 400, spread: 0.45, most: 30 },
  wall: { low: 0.07, typical: 0.18, high: 0.6, spread: 0.5, most: 4 },
  door: { low: 0.6, typical: 0.85, high: 1.2, spread: 0.25, most: 6 },
  room: { low: 1.5, typical: 4, high: 15, spread: 0.7, most: 5 },
};
const SIGNS = Object.keys(USUAL) as Sign[];

const ROOM_SAMPLE = 24;
const MOST_LINES_SEARCHED = 10_000;

/** The usual distance from a wall to the one that faces it. */
function roomWidth(all: Segment[]): number | undefined {
  const lines = all.slice(0, MOST_LINES_SEARCHED);
  const longer = lines
    .toSorted((a, b) => lengthOf(b) - lengthOf(a))
    .slice(0, Math.max(ROOM_SAMPLE, lines.length / 2));
  const stride = Math.ceil(longer.length / ROOM_SAMPLE);
  const widths = longer
    .filter((_, i) => i % stride === 0)
    .flatMap((line) => {
      const middle = pointAlong(line, 0.43);
      const nearest = [Infinity, Infinity];
      for (const other of lines) {
        if (!(Math.abs(projectOnto(other, middle) - 0.5) <= 0.5 && sineBetween(line, other) < 0.05)) continue;
        const across = Math.abs(sideOf(other, middle)) / lengthOf(other);
        const side = Number(sideOf(line, pointAlong(other, projectOnto(other, middle))) > 0);
        if (across > 1e-4 * lengthOf(line)) nearest[side] = Math.min(nearest[side], across);
      }
      // What faces a wall from further off is another building.
      const width = Math.max(...nearest);
      return width <= 3 * lengthOf(line) ? [width] : [];
    });
  return widths.length > 0 ? medianOf(widths) : undefined;
}

/** `size` is that of all the lines, and `wall` their usual thickness. Doors may be on any of the layers. */
export function signsOf(lines: Segment[], layers: Layer[], size: number, wall: number | undefined): Signs {
  const widths = layers
    .flatMap((layer) => (layer.hidden ? [] : swingsOf(layer)))
    .map(({ width }) => width)
    .filter((width) => width > size / 1000 && width < size / 3 && width > (wall ?? 0));
  return { size, wall, door: widths.length > 1 ? medianOf(widths) : undefined, room: roomWidth(lines) };
}

function against(unit: DrawingUnit, signs: Signs, sign: Sign): number {
  const { low, high, spread, most } = USUAL[sign];
  const metres = (signs[sign] ?? Number.NaN) * DRAWING_UNITS[unit].metres;
  return Math.min(most, (Math.log(Math.max(1, low / metres, metres / high)) / spread) ** 2) || 0;
}

const oddness = (unit: DrawingUnit, signs: Signs): number =>
  SIGNS.reduce((sum, sign) => sum + against(unit, signs, sign), 0);

/** The unit under which all the signs are most like a building's. */
function fittingUnit(signs: Signs, except?: DrawingUnit): DrawingUnit {
  const score = (unit: DrawingUnit): number =>
    SIGNS.reduce(
      (sum, sign) => {
        const away = Math.log(
          ((signs[sign] ?? Number.NaN) * DRAWING_UNITS[unit].metres) / USUAL[sign].typical,
        );
        return sum + (0.3 * Math.min(away ** 2, 9) || 0);
      },
      oddness(unit, signs),
    ) +
    // Inches and feet are the rarer units, so they have to fit clearly better.
    (unit === 'in' || unit === 'ft' ? 0.2 : 0);
  return LENGTH_UNITS.filter((unit) => unit !== except).sort((a, b) => score(a) - score(b))[0];
}

/** Plaster lines make walls look thin and halls make rooms wide, so neither tells against a unit by itself. */
const isUnlikely = (unit: DrawingUnit, signs: Signs): boolean =>
  against(unit, signs, 'size') > 0.3 ||
  against(unit, signs, 'door') > 2 ||
  (against(unit, signs, 'wall') > 1 && (signs.room === undefined || against(unit, signs, 'room') > 0.3));

/** Single lines have only their rooms to go by. Metres are no program's default, and so are believed. */
const isInDoubt = (unit: DrawingUnit, signs: Signs): boolean =>
  isUnlikely(unit, signs) || (signs.wall === undefined && unit !== 'm' && against(unit, signs, 'room') > 1.5);

/** On a sheet of several plans, the size of one is what tells. */
const ofOnePlan = (signs: Signs, lines: Segment[]): Signs => ({
  ...signs,
  size: drawingsOf(lines).reduce((most, { box }) => Math.max(most, longerSide(box)), 0),
});

const CLEARLY_BETTER = 3;

/** Another unit that fits about as well as this one or better, if this one is in doubt. */
export function rivalOf(
  unit: DrawingUnit,
  ofSheet: Signs,
  lines: Segment[],
): { unit: DrawingUnit; isClear: boolean } | undefined {
  if (!isInDoubt(unit, ofSheet)) return undefined;
  const signs = ofOnePlan(ofSheet, lines);
  if (!isInDoubt(unit, signs)) return undefined;
  const rival = fittingUnit(signs, unit);
  const lead = oddness(unit, signs) - oddness(rival, signs);
  return lead > -0.5 ? { unit: rival, isClear: lead > CLEARLY_BETTER && isUnlikely(unit, signs) } : undefined;
}

/** The header's unit unless the drawing speaks clearly against it. `doubt` says what was guessed. */
export function guessUnit(
  header: DrawingUnit | undefined,
  signs: Signs,
  lines: Segment[],
): { unit: DrawingUnit; doubt?: string } {
  const nameOf = (unit: DrawingUnit): string => DRAWING_UNITS[unit].name;
  const across = (unit: DrawingUnit): string =>
    `${rounded((signs.size ?? 0) * DRAWING_UNITS[unit].metres, 1)} m`;
  if (!header) {
    const unit = fittingUnit(ofOnePlan(signs, lines));
    return {
      unit,
      doubt: `The file names no unit. It was read in ${nameOf(unit)}, which makes the building ${across(unit)} across.`,
    };
  }
  const rival = rivalOf(header, signs, lines);
  if (!rival) return { unit: header };
  return rival.isClear
    ? {
        unit: rival.unit,
        doubt: `The header says ${nameOf(header)}, but that makes the building an unlikely ${across(header)} across. It was read in ${nameOf(rival.unit)}: ${across(rival.unit)}.`,
      }
    : {
        unit: header,
        doubt: `It was read in ${nameOf(header)}, as the header says, which makes the building ${across(header)} across. In ${nameOf(rival.unit)} it would be ${across(rival.unit)}.`,
      };
}
