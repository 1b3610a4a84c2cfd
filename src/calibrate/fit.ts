import { medianOf } from '../base/averages';
import { asPart, type Job } from '../base/job';
import { Random } from '../base/random';
import { clamp } from '../geometry/vec';
import { storeyOf } from '../plan/floors';
import type { ManualAp, Plan, Radio, SignalReading } from '../plan/plan';
import { bandOf } from '../plan/signal';
import { type Constant, Constants, nameOf, OFFSET, valueIn, WALLS } from './constants';
import type { Path } from './path';
import { type Errors, errorsOf, pathOf, powersFor, requireSignalModel } from './predict';
import { type Estimate, estimate, evidenceFor, misfitOf, type Observation, weightOf } from './regression';

export interface Fit {
  radio: Radio;
  /** How many readings it rests on: those in the plan's band, less the wild ones. */
  used: number;
  /** `name` is in words, such as "fall with distance". */
  moved: { name: string; from: number; to: number }[];
  /** The names of the constants that the readings gave no reason to move. */
  kept: string[];
  /** Indexes of the readings that are too far from the rest to believe. They are left out of the errors too. */
  wild: number[];
  /** Each reading judged by a fit that had nothing from its place. Null with fewer than four places. */
  heldOut: { before: Errors; after: Errors } | null;
  /** There are so few places that `heldOut`, if any, is only a rough guide. */
  tooFewToTell: boolean;
}

interface Sample extends Observation {
  /** Among the readings given. */
  index: number;
  place: string;
  path: Path;
}

/** Of fewer, a wild one cannot be told from the rest. */
export const FEWEST_READINGS = 3;
const FEWEST_FOR_SHAPE = { readings: 12, places: 5 };
const FEWEST_CROSSINGS = { slab: 4, wall: 10 };
const FEWEST_PLACES_TO_TELL = 10;
const LEAST_EVIDENCE = 1.5;
const WILD = { db: 15, noises: 3.5 };
/** Well above what real buildings leave. */
const DOUBTFUL_ERROR_DB = 12;
const FOLDS = 5;
/** More would not change the error that a fold's fit is found to have. */
const ENOUGH_FOR_A_FOLD = { readings: 2500, places: 50 };

/** Whether the readings are still so far off that their places, APs or unit are likely to be wrong. */
export const isDoubtful = ({ heldOut }: Fit): boolean => (heldOut?.after.rmseDb ?? 0) > DOUBTFUL_ERROR_DB;

const placesIn = (samples: readonly Sample[]): string[] => [...new Set(samples.map(({ place }) => place))];

/** The indexes of the constants, besides the offset, that these samples can speak for. */
function supported(constants: readonly Constant[], samples: readonly Sample[], noise: number): number[] {
  if (
    weightOf(samples) < FEWEST_FOR_SHAPE.readings - 1e-6 ||
    placesIn(samples).length < FEWEST_FOR_SHAPE.places
  )
    return [];
  const evidence = evidenceFor(constants, samples, noise);
  const enough = (least: number, test: (path: Path) => boolean): boolean =>
    weightOf(samples.filter(({ path }) => test(path))) >= least;
  return [...constants.keys()].filter((j) => {
    const { kind, material = '' } = constants[j];
    // The power shapes the walls' loss, so it goes with their scale once lines differ in how many they cross.
    if (kind === 'wallPower')
      return (
        evidence[WALLS] >= LEAST_EVIDENCE && new Set(samples.map(({ path }) => path.walls.length)).size > 2
      );
    if (j === OFFSET || evidence[j] < LEAST_EVIDENCE) return false;
    if (kind === 'slab') return enough(FEWEST_CROSSINGS.slab, ({ slabs }) => slabs.includes(material));
    if (kind !== 'wall') return true;
    // One material can be told from the walls as a whole only beside lines that cross others.
    return (
      enough(FEWEST_CROSSINGS.wall, ({ walls }) => walls.includes(material)) &&
      enough(FEWEST_CROSSINGS.wall, ({ walls }) => walls.length > 0 && !walls.includes(material))
    );
  });
}

/** Shifts the level, and changes the rest only if that explains more than chance would. */
function* bestEstimate(constants: readonly Constant[], samples: readonly Sample[]): Job<Estimate> {
  const from = constants.map(({ start }) => start);
  const slopes = new Float64Array(from.length);
  const usualError = medianOf(samples.map((sample) => sample.error(from, slopes))) || 0;
  from[OFFSET] = clamp(from[OFFSET] - usualError, constants[OFFSET].least, constants[OFFSET].most);
  const level = yield* estimate(constants, [OFFSET], samples, from);
  const shape = supported(constants, samples, level.noise);
  if (shape.length === 0) return level;
  // The level was free to go where it is, so it must not pull the other constants after it.
  const levelled = constants.with(OFFSET, { ...constants[OFFSET], start: level.values[OFFSET] });
  const full = yield* estimate(levelled, [OFFSET, ...shape], samples, level.values);
  const gain = misfitOf(samples, level.errors, full.noise) - misfitOf(samples, full.errors, full.noise);
  return gain > shape.length ? full : level;
}

function* robustFit(
  constants: readonly Constant[],
  samples: readonly Sample[],
): Job<{ values: number[]; tame: readonly Sample[] }> {
  if (samples.length < FEWEST_READINGS) return { values: constants.map(({ start }) => start), tame: samples };
  const first = yield* bestEstimate(constants, samples);
  const limit = Math.max(WILD.db, WILD.noises * first.noise);
  const tame = samples.filter((_, i) => Math.abs(first.errors[i]) <= limit);
  if (tame.length === samples.length || tame.length <= samples.length / 2)
    return { values: first.values, tame: samples };
  return { values: (yield* bestEstimate(constants, tame)).values, tame };
}

function* samplesOf(
  plan: Plan,
  aps: readonly ManualAp[],
  readings: readonly SignalReading[],
): Job<{ constants: Constants; samples: Sample[] }> {
  const { radio } = plan.settings;
  const powerOf = powersFor(plan, aps);
  const traced: { index: number; place: string; line: string; path: Path }[] = [];
  const repeats = new Map<string, number>();
  for (const [index, reading] of readings.entries()) {
    if (index % 200 === 0) yield index / readings.length;
    const path = (reading.band ?? bandOf(radio)) === bandOf(radio) && pathOf(plan, reading, powerOf(reading));
    if (!path) continue;
    const place = `${storeyOf(plan, reading)} ${Math.round(reading.x)} ${Math.round(reading.y)}`;
    const line = `${place} ${reading.ap} ${reading.apAt?.x} ${reading.apAt?.y}`;
    repeats.set(line, (repeats.get(line) ?? 0) + 1);
    traced.push({ index, place, line, path });
  }
  const constants = new Constants(
    radio,
    traced.map(({ path }) => path),
  );
  // Readings of one AP in one square metre share their error, so together they count once.
  const samples = traced.map(({ index, place, line, path }) => ({
    index,
    place,
    path,
    weight: 1 / (repeats.get(line) ?? 1),
    error: constants.observe(path, readings[index].dbm),
  }));
  return { constants, samples };
}

function* crossValidate(
  constants: readonly Constant[],
  samples: readonly Sample[],
  judged: readonly Sample[],
): Job<Fit['heldOut']> {
  const places = placesIn(samples);
  if (places.length <= FEWEST_READINGS) return null;
  const order = new Random(1).shuffle([...places.keys()]);
  const rankOf = new Map(places.map((place, i) => [place, order[i]]));
  const foldOf = ({ place }: Sample): number => (rankOf.get(place) ?? 0) % FOLDS;
  const enough = Math.max(
    ENOUGH_FOR_A_FOLD.places,
    (places.length * ENOUGH_FOR_A_FOLD.readings) / samples.length,
  );
  const training = samples.filter(({ place }) => (rankOf.get(place) ?? 0) < enough);
  const start = constants.map((constant) => constant.start);
  const slopes = new Float64Array(start.length);
  const after: number[] = [];
  for (let fold = 0; fold < Math.min(FOLDS, places.length); fold++) {
    const others = training.filter((sample) => foldOf(sample) !== fold);
    const { values } = yield* asPart(robustFit(constants, others), fold / FOLDS, (fold + 1) / FOLDS);
    for (const sample of judged) if (foldOf(sample) === fold) after.push(sample.error(values, slopes));
  }
  return { before: errorsOf(judged.map((sample) => sample.error(start, slopes))), after: errorsOf(after) };
}

/** Fits the plan's radio to the readings in its band. docs/accuracy.md has the method. */
export function* fitRadio(
  plan: Plan,
  aps: readonly ManualAp[],
  readings: readonly SignalReading[],
): Job<Fit> {
  requireSignalModel(plan);
  const { constants, samples } = yield* asPart(samplesOf(plan, aps, readings), 0, 0.3);
  const { values, tame } = yield* asPart(robustFit(constants.list, samples), 0.3, 0.4);
  const heldOut = yield* asPart(crossValidate(constants.list, samples, tame), 0.4, 1);
  const radio = constants.radioWith(values);
  const changes = constants.list.map((constant) => ({
    name: nameOf(constant),
    from: valueIn(plan.settings.radio, constant),
    to: valueIn(radio, constant),
  }));
  const believed = new Set(tame);
  return {
    radio,
    used: tame.length,
    moved: changes.filter(({ from, to }) => from !== to),
    kept: changes.filter(({ from, to }) => from === to).map(({ name }) => name),
    wild: samples.filter((sample) => !believed.has(sample)).map(({ index }) => index),
    heldOut,
    tooFewToTell: placesIn(tame).length < FEWEST_PLACES_TO_TELL,
  };
}
