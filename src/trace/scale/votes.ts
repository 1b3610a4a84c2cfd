import { medianOf } from '../../base/averages';
import { centreOf, heightOf, widthOf } from '../../geometry/box';
import type { Vec } from '../../geometry/vec';
import type { Linework } from '../text/marks';
import { letterHeightOf, readingsOf, type TextLine } from '../text/read-text';
import { barBy, dimensionsBy } from './dimension-lines';
import { areasIn, barLengthIn, type Guessed, lengthsIn, paperIn, ratioIn, sizesIn } from './printed';
import { spansAround } from './spans';

export type VoterKind = 'size' | 'area' | 'total' | 'dimension' | 'bar' | 'ratio';

/** Something printed, with each scale in metres a pixel that it may stand for. */
export interface Voter {
  kind: VoterKind;
  line: TextLine;
  scales: Guessed<number>[];
}

export interface Vote {
  metresPerPx: number;
  /** Those that agree with it. */
  voters: Omit<Voter, 'scales'>[];
  /** Several agree, and no other scale comes near. */
  isSure: boolean;
}

/** What each kind is worth, and the logarithm of the factor by which it is commonly off. */
const TRUST: Record<VoterKind, { worth: number; spread: number }> = {
  size: { worth: 1, spread: 0.035 },
  area: { worth: 0.6, spread: 0.04 },
  total: { worth: 0.8, spread: 0.06 },
  dimension: { worth: 0.9, spread: 0.02 },
  bar: { worth: 1.5, spread: 0.03 },
  ratio: { worth: 1.5, spread: 0.02 },
};
/** The logarithm of the factor by which a room's shape may differ from its printed sides. */
const SHAPE_SPREAD = 0.05;
/** In metres: the longer sides of A4 to A0, the likeliest first. */
const SHEETS = [0.297, 0.42, 0.594, 0.841, 1.189];
/** In metres. */
const LETTER_HEIGHT = { least: 0.04, most: 1.5 };
/** One line `alone` must have been read with this confidence. */
const SURE = { support: 1.2, lead: 1.5, alone: 85 };
/** So many do not agree by chance, however poorly each was read. */
const MANY = { voters: 5, lead: 1.2 };

export const bell = (off: number, spread: number): number => Math.exp(-0.5 * (off / spread) ** 2);

const namesTotal = (text: string): boolean =>
  /gross|total|internal|approx|floor area|living area|wohnfl|surface|habitable|superficie/i.test(text);
const namesExtra = (text: string): boolean =>
  /balcon|terra|garage|additional|reduced|eaves|porch|covered/i.test(text);

/** Two readings of one line are one witness. */
function areasOn(line: TextLine): Guessed<number>[][] {
  const [most, fewer = []] = readingsOf(line)
    .map(areasIn)
    .sort((a, b) => b.length - a.length);
  return most.map((areas, i) => [...areas, ...(fewer[i] ?? [])]);
}

/** Areas of whole floors stand outside the rooms, or say what they are. */
function isTotal(line: TextLine, lines: TextLine[], isInRoom: boolean): boolean {
  const height = letterHeightOf(line);
  const isBeside = ({ box }: TextLine): boolean =>
    box.maxY > line.box.minY - 1.5 * height &&
    box.minY < line.box.maxY &&
    box.maxX > line.box.minX - 8 * height &&
    box.minX < line.box.maxX;
  return !isInRoom || lines.some((other) => isBeside(other) && namesTotal(other.text));
}

function roomVoters(marks: Linework, line: TextLine): Voter[] {
  const [sizes, areas] = [readingsOf(line).flatMap(sizesIn), areasOn(line)];
  const spans = sizes.length + areas.length > 0 ? spansAround(marks, line.box) : [];
  const bySize = spans.flatMap(({ value, likelihood }) => {
    const [short, long] = value.toSorted((a, b) => a - b);
    return sizes.map(({ value: [a, b], likelihood: read }) => ({
      value: Math.sqrt((a * b) / (short * long)),
      // Of a room that is no rectangle, the longest sides are printed, so a poor fit still says something.
      likelihood:
        read *
        likelihood *
        (0.15 * bell(Math.log((a * long) / (b * short)), 4 * SHAPE_SPREAD) +
          0.85 * bell(Math.log((a * long) / (b * short)), SHAPE_SPREAD)),
    }));
  });
  const byArea = spans.flatMap(({ value: [width, height], likelihood }) =>
    areas.flat().map((area) => ({
      value: Math.sqrt(area.value / (width * height)),
      likelihood: area.likelihood * likelihood ** 2,
    })),
  );
  return [sizes.length > 0 ? { kind: 'size', line, scales: bySize } : { kind: 'area', line, scales: byArea }];
}

/** A scan of a whole sheet has the shape of the A sizes. One that says which it is may have lost some of its margins. */
function ratioScales(ratio: number, paper: number | undefined, { ink, factor }: Linework): Guessed<number>[] {
  const [short, long] = [ink.width, ink.height].sort((a, b) => a - b);
  const offShape = Math.abs(long / short / Math.SQRT2 - 1);
  const scaleOn = (side: number): number => (ratio * side * factor) / long;
  if (paper !== undefined)
    return offShape > 0.1 ? [] : [{ value: scaleOn(SHEETS[4 - paper]), likelihood: 0.35 }];
  return offShape > 0.01
    ? []
    : SHEETS.map((side, i) => ({ value: scaleOn(side), likelihood: 0.3 - 0.04 * i }));
}

function lineVoters(marks: Linework, line: TextLine): Voter[] {
  const [lengths, bar, ratio] = [
    readingsOf(line).flatMap(lengthsIn),
    barLengthIn(line.text),
    ratioIn(line.text),
  ];
  if (ratio) return [{ kind: 'ratio', line, scales: ratioScales(ratio, paperIn(line.text), marks) }];
  const barPx = bar && barBy(marks, line);
  if (barPx) return [{ kind: 'bar', line, scales: [{ value: bar / barPx, likelihood: 1 }] }];
  const scales = (lengths.length > 0 ? dimensionsBy(marks, line) : []).flatMap((px) =>
    lengths.map(({ value, likelihood }) => ({
      value: value / px,
      // A short line is measured less well.
      likelihood: likelihood * Math.min(1, px / (4 * Math.max(widthOf(line.box), heightOf(line.box)))),
    })),
  );
  return [{ kind: 'dimension', line, scales }];
}

/** All that is printed and tells the scale, as a function of the floors' areas in pixels and, once traced, the rooms'. */
export function votersIn(
  marks: Linework,
  lines: TextLine[],
): (floorsPx: number[], roomPxAt?: (place: Vec) => number | undefined) => Voter[] {
  const voters = lines.flatMap((line) => [...roomVoters(marks, line), ...lineVoters(marks, line)]);
  const totals = voters
    .filter(
      ({ kind, line, scales }) =>
        kind === 'area' && areasOn(line).length > 0 && isTotal(line, lines, scales.length > 0),
    )
    .map(({ line }) => line);
  const fixed = voters.filter(({ line, scales }) => scales.length > 0 && !totals.includes(line));
  return (floorsPx, roomPxAt) => {
    const wholes = floorsPx.length > 1 ? [floorsPx.reduce((sum, px) => sum + px), ...floorsPx] : floorsPx;
    return [
      ...fixed.map((voter) => {
        const px = voter.kind === 'area' && roomPxAt?.(centreOf(voter.line.box));
        const traced = px
          ? areasOn(voter.line)
              .flat()
              .map(({ value, likelihood }) => ({ value: Math.sqrt(value / px), likelihood }))
          : [];
        return { ...voter, scales: [...voter.scales, ...traced] };
      }),
      ...totals
        .filter(({ text }) => !namesExtra(text))
        .flatMap((line) =>
          areasOn(line).map(
            (areas): Voter => ({
              kind: 'total',
              line,
              scales: wholes.flatMap((px, i) =>
                areas.map(({ value, likelihood }) => ({
                  value: Math.sqrt(value / px),
                  likelihood: likelihood * (i ? 0.7 : 1),
                })),
              ),
            }),
          ),
        ),
    ];
  };
}

export const linesBehind = ({ voters }: Pick<Vote, 'voters'>): TextLine[] => [
  ...new Set(voters.map(({ line }) => line)),
];

/** The scale that most of what is printed agrees on. `likelihoodOf` says, from 0 to 1, what else speaks for a scale. */
export function voteOn(voters: Voter[], likelihoodOf: (metresPerPx: number) => number): Vote | null {
  const letterPx = medianOf(voters.map(({ line }) => letterHeightOf(line)));
  const backing = ({ kind, scales }: Voter, scale: number): Guessed<number> =>
    scales.reduce(
      (best, { value, likelihood }) => {
        const share =
          likelihood * TRUST[kind].worth * bell(Math.log(value / scale), 1.4 * TRUST[kind].spread);
        return share > best.likelihood ? { value, likelihood: share } : best;
      },
      { value: scale, likelihood: 0 },
    );
  const steps = new Set(
    voters.flatMap(({ scales }) => scales.map(({ value }) => Math.round(100 * Math.log(value)))),
  );
  const tried = [...steps]
    .map((step) => Math.exp(step / 100))
    .filter(
      (scale) =>
        likelihoodOf(scale) > 0 &&
        scale * letterPx >= LETTER_HEIGHT.least &&
        scale * letterPx <= LETTER_HEIGHT.most,
    )
    .map((scale) => ({
      scale,
      support: likelihoodOf(scale) * voters.reduce((sum, voter) => sum + backing(voter, scale).likelihood, 0),
    }))
    .sort((a, b) => b.support - a.support);
  const [best] = tried;
  if (!best || best.support < 0.3) return null;
  const backers = voters.map((voter) => ({ voter, ...backing(voter, best.scale) }));
  const least = Math.min(0.15, 0.5 * Math.max(...backers.map(({ likelihood }) => likelihood)));
  const agreeing = backers.filter(({ likelihood }) => likelihood > least);
  const weightOf = ({ voter, likelihood }: (typeof agreeing)[number]): number =>
    likelihood / TRUST[voter.kind].spread;
  const logarithm =
    agreeing.reduce((sum, each) => sum + weightOf(each) * Math.log(each.value), 0) /
    agreeing.reduce((sum, each) => sum + weightOf(each), 0);
  const rival = tried.find(({ scale }) => Math.abs(Math.log(scale / best.scale)) > 0.15)?.support ?? 0;
  const used = agreeing.map(({ voter: { kind, line } }) => ({ kind, line }));
  const lines = linesBehind({ voters: used });
  return {
    metresPerPx: Math.exp(logarithm),
    voters: used,
    isSure:
      (lines.length > 1 || lines[0].confidence >= SURE.alone) &&
      best.support >= SURE.support &&
      (best.support >= (agreeing.length >= MANY.voters ? MANY : SURE).lead * rival ||
        best.support - rival >= SURE.support),
  };
}
