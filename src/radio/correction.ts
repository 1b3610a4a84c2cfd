import { medianOf } from '../base/averages';
import { clamp, distance, type Vec } from '../geometry/vec';
import { atBand } from '../plan/edits/radio';
import { apPlaceOf, isOfPresentPlace, readingsInBand } from '../plan/edits/readings';
import type { Place } from '../plan/floors';
import { storeyOf } from '../plan/floors';
import type { Plan, SignalReading } from '../plan/plan';
import { activeLayoutOf, pointsById } from '../plan/plan';
import type { Band } from '../plan/signal';
import { bandOf, rangeForPower, signalDbm } from '../plan/signal';
import { tracerOf } from './tracer';

/**
 * A reading's error is taken for a sum of parts, each with this spread in dB, and alike over these metres. All share the
 * `building`'s level, and that of the `place`. Lines with both ends near each other share a `path`. Those of one AP
 * also share its own level, a `shadow`, and what lies along one `ray` from it. docs/accuracy.md has how they were set.
 */
const SPREAD_DB = { building: 6, place: 2, path: 4, ap: 1.5, shadow: 3, ray: 6, fading: 4 };
const ALIKE_METRES = { place: 5, path: 14, shadow: 5, floor: 15 };
/** For a ray: radians, and the logarithm of the distance. */
const RAY = { angle: 0.45, length: 2.2 };
/** A reading further off than this from the median counts as this far. */
const WILDEST_DB = 22;
/** One AP's map is corrected by at most so many of its own readings, and of all. More are pooled. */
const MOST_LINES = { own: 120, all: 260 };

interface Spot extends Vec {
  storey: number;
}

/** From an AP to a place. */
interface Line {
  from: Spot;
  to: Spot;
  angle: number;
  logMetres: number;
}

interface Measured extends Line {
  errorDb: number;
  /** How many readings are pooled in it. */
  count: number;
}

/** Decibels to add to a predicted signal. */
export interface Correction {
  at: (place: Place) => number;
  /** No place gets more. */
  mostDb: number;
  /** Metres to the nearest of this AP's own readings; Infinity if it has none. */
  gapTo: (place: Place) => number;
}

const lineOf = (from: Spot, to: Spot): Line => ({
  from,
  to,
  angle: Math.atan2(to.y - from.y, to.x - from.x),
  logMetres: Math.log(Math.max(1.5, distance(from, to))),
});

const gapOf = (a: Spot, b: Spot): number =>
  Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2) + ALIKE_METRES.floor * Math.abs(a.storey - b.storey);

function covarianceOf(a: Line, b: Line): number {
  const [apart, apsApart] = [gapOf(a.to, b.to), gapOf(a.from, b.from)];
  const shared =
    SPREAD_DB.building ** 2 +
    SPREAD_DB.place ** 2 * Math.exp(-apart / ALIKE_METRES.place) +
    SPREAD_DB.path ** 2 * Math.exp(-(apart + apsApart) / ALIKE_METRES.path);
  if (apsApart > 0) return shared;
  const turn = Math.PI - Math.abs(Math.PI - Math.abs(a.angle - b.angle));
  const offRay =
    turn / RAY.angle + Math.abs(a.logMetres - b.logMetres) / RAY.length + Math.abs(a.to.storey - b.to.storey);
  return (
    shared +
    SPREAD_DB.ap ** 2 +
    SPREAD_DB.shadow ** 2 * Math.exp(-apart / ALIKE_METRES.shadow) +
    SPREAD_DB.ray ** 2 * Math.exp(-offRay)
  );
}

/** Each AP's readings in squares, which grow until they are few enough or can grow no more. */
function pooled(lines: Measured[], most: number, side = 0.5): Measured[] {
  const squares = new Map<string, Measured[]>();
  for (const line of lines) {
    const { from, to } = line;
    const key = [
      from.x,
      from.y,
      from.storey,
      to.storey,
      Math.floor(to.x / side),
      Math.floor(to.y / side),
    ].join();
    if (!squares.get(key)?.push(line)) squares.set(key, [line]);
  }
  if (squares.size > most && side < 50) return pooled(lines, most, 1.5 * side);
  return [...squares.values()].map((all) => {
    const count = all.reduce((sum, line) => sum + line.count, 0);
    const mean = (of: (line: Measured) => number): number =>
      all.reduce((sum, line) => sum + line.count * of(line), 0) / count;
    const to = { x: mean((line) => line.to.x), y: mean((line) => line.to.y), storey: all[0].to.storey };
    return { ...lineOf(all[0].from, to), errorDb: mean(({ errorDb }) => errorDb), count };
  });
}

/** Solves the lines' covariance matrix for their errors, by Cholesky's method. */
function weightsOf(lines: Measured[]): number[] {
  const lower = lines.map((_, i) => new Float64Array(i + 1));
  lines.forEach((line, i) => {
    for (let j = 0; j <= i; j++) {
      let sum = covarianceOf(line, lines[j]);
      // Readings close together fade much alike, so pooling them gains little.
      if (i === j) sum += SPREAD_DB.fading ** 2 * (0.5 + 0.5 / line.count);
      for (let k = 0; k < j; k++) sum -= lower[i][k] * lower[j][k];
      lower[i][j] = i === j ? Math.sqrt(sum) : sum / lower[j][j];
    }
  });
  const x = lines.map(({ errorDb }) => errorDb);
  for (let i = 0; i < x.length; i++) {
    for (let k = 0; k < i; k++) x[i] -= lower[i][k] * x[k];
    x[i] /= lower[i][i];
  }
  for (let i = x.length - 1; i >= 0; i--) {
    for (let k = i + 1; k < x.length; k++) x[i] -= lower[k][i] * x[k];
    x[i] /= lower[i][i];
  }
  return x;
}

const spotOf = (plan: Plan, place: Place): Spot => ({
  x: place.x,
  y: place.y,
  storey: storeyOf(plan, place),
});

function measuredOf(plan: Plan, readings: readonly SignalReading[]): Measured[] {
  const { radio, ranges } = plan.settings;
  const tracer = tracerOf(plan);
  const rangeOf = new Map(
    (activeLayoutOf(plan) ?? plan.allocation)?.aps.map(({ point, range }) => [point, range]),
  );
  const lines = readings.flatMap((reading) => {
    const { ap, dbm, powerDbm } = reading;
    const from =
      apPlaceOf(plan, reading) && (isOfPresentPlace(plan, reading) ? pointsById(plan).get(ap) : reading.apAt);
    if (!from) return [];
    const range =
      powerDbm === undefined ? (rangeOf.get(ap) ?? Math.max(...ranges)) : rangeForPower(radio, powerDbm);
    const errorDb = dbm - signalDbm(radio, Math.max(1, tracer.distance(from, reading)) / range);
    return Number.isFinite(errorDb)
      ? [{ ...lineOf(spotOf(plan, from), spotOf(plan, reading)), errorDb, count: 1 }]
      : [];
  });
  const usual = medianOf(lines.map(({ errorDb }) => errorDb));
  return lines.map((line) => ({
    ...line,
    errorDb: clamp(line.errorDb, usual - WILDEST_DB, usual + WILDEST_DB),
  }));
}

/** Kriges what the readings in one band leave unexplained. An AP at a place with no readings learns from those of the others. */
function krige(plan: Plan, readings: readonly SignalReading[]): (point: string) => Correction {
  const all = measuredOf(plan, readings);
  const thinned = pooled(all, 4 * MOST_LINES.all);
  const mostDb = thinned.reduce((most, { errorDb }) => Math.max(most, errorDb), 0);
  const shared =
    thinned.length <= MOST_LINES.all ? { lines: thinned, weights: weightsOf(thinned) } : undefined;
  const nearestTo = (from: Spot): { lines: Measured[]; weights: number[] } => {
    const own = pooled(
      all.filter((line) => gapOf(line.from, from) === 0),
      MOST_LINES.own,
    );
    const others = thinned
      .filter((line) => gapOf(line.from, from) > 0)
      .sort((a, b) => gapOf(a.to, from) - gapOf(b.to, from));
    const lines = [...own, ...others].slice(0, MOST_LINES.all);
    return { lines, weights: weightsOf(lines) };
  };
  const byPoint = new Map<string, Correction>();
  return (point) => {
    const known = byPoint.get(point);
    if (known) return known;
    const from = spotOf(plan, pointsById(plan).get(point) ?? { x: 0, y: 0 });
    const { lines, weights } = shared ?? nearestTo(from);
    const at = (place: Place): number => {
      const line = lineOf(from, spotOf(plan, place));
      let db = 0;
      for (let i = 0; i < lines.length; i++) db += weights[i] * covarianceOf(lines[i], line);
      return Math.min(db, mostDb);
    };
    const own = lines.filter((line) => gapOf(line.from, from) === 0);
    const gapTo = (place: Place): number => Math.min(...own.map(({ to }) => gapOf(to, spotOf(plan, place))));
    byPoint.set(point, { at, mostDb, gapTo });
    return { at, mostDb, gapTo };
  };
}

const known = new WeakMap<Plan, Map<Band, ReturnType<typeof krige> | undefined>>();

/** How the plan's readings correct the map of an AP on each point. Undefined if it has none in that band. */
export function correctionsOf(
  plan: Plan,
  band = bandOf(plan.settings.radio),
): ((point: string) => Correction) | undefined {
  const byBand = known.get(plan) ?? new Map();
  known.set(plan, byBand);
  if (!byBand.has(band)) {
    const readings = readingsInBand(plan, band);
    byBand.set(band, readings.length > 0 ? krige(atBand(plan, band), readings) : undefined);
  }
  return byBand.get(band);
}
