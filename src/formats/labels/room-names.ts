import { areaOf, type Polygon } from '../../geometry/polygon';
import type { Vec } from '../../geometry/vec';
import { namesMinorRoom, type Reading } from './label-words';

/** Texts that are read as one, and may name a room. */
export interface Label {
  name?: string;
  number?: string;
  middle: Vec;
  /** Of a capital letter. */
  height: number;
  /** `note` and `thing` name no room, but speak against the others of their style. */
  reading: Reading;
  /** Its layer, its block or an area beside it says that it is a room's. */
  isMarked: boolean;
  /** Shared by texts of one layer and size. */
  style: string;
}

/** A room of any floor, with the labels that stand in it. */
export interface LabelledRoom {
  polygon: Polygon;
  labels: Label[];
}

const MOST_NAMES = 3;
/** Of the tallest label in a room. Smaller ones are of fittings. */
const LEAST_HEIGHT = 0.8;
const LEAST_NUMBERED_ROOMS = 4;
const SQUARE_FEET = 10.76;

const shareOf = <T>(items: T[], test: (item: T) => boolean): number =>
  items.filter(test).length / items.length;

function byStyle(labels: Label[]): [string, Label[]][] {
  const styles = new Map<string, Label[]>();
  for (const label of labels) if (!styles.get(label.style)?.push(label)) styles.set(label.style, [label]);
  return [...styles];
}

/** The styles in which so many texts are known names of rooms that the rest will be names too. */
const namingStyles = (labels: Label[]): string[] =>
  byStyle(labels.filter(({ name }) => name)).flatMap(([style, own]) => {
    const known = own.filter(({ reading }) => reading === 'room').length;
    return known >= 2 && known >= 0.4 * own.length ? style : [];
  });

/** The styles whose bare numbers count up from room to room, as neither dimensions nor the steps of a stair do. */
function numberingStyles(rooms: LabelledRoom[]): string[] {
  const isBare = ({ name, number = '' }: Label): boolean => !name && /\d{3}|\d[-.]\d\d/.test(number);
  const alone = new Set(
    rooms.flatMap(({ labels }) =>
      byStyle(labels.filter(isBare)).flatMap(([, own]) => (own.length > 1 ? [] : own)),
    ),
  );
  return byStyle(rooms.flatMap(({ labels }) => labels.filter(isBare))).flatMap(([style, own]) => {
    const countOf = ({ number = '' }: Label): number => Number(number.replace(/\D/g, ''));
    const counts = new Set(own.map(countOf));
    const fits = (label: Label): boolean =>
      alone.has(label) &&
      !/^[DWF]/.test(label.number ?? '') &&
      (counts.has(countOf(label) + 1) || counts.has(countOf(label) - 1));
    return counts.size >= LEAST_NUMBERED_ROOMS && shareOf(own, fits) >= 0.7 ? style : [];
  });
}

function namesIn(labels: Label[], naming: Set<string>): Label[] {
  const usable = labels.filter(
    ({ name, reading, isMarked, style }) =>
      name && (reading === 'room' || (reading === 'unknown' && (isMarked || naming.has(style)))),
  );
  const tallest = usable.reduce((most, { height }) => Math.max(most, height), 0);
  const tall = usable.filter(({ height }) => height >= LEAST_HEIGHT * tallest);
  const main = tall.filter(({ name = '' }) => !namesMinorRoom(name));
  return (main.length > 0 ? main : tall).sort((a, b) => a.middle.x - b.middle.x || a.middle.y - b.middle.y);
}

/** An area written with no unit looks like a number such as 1.05. */
const isAreaOf = (polygon: Polygon, number: string): boolean =>
  /^[1-9]\d*\.\d+$/.test(number) &&
  [1, SQUARE_FEET].some((unit) => Math.abs(Math.log(Number(number) / (areaOf(polygon) * unit))) < 0.35);

/** Each room's name, or undefined where its labels leave a doubt. */
export function roomNames(rooms: LabelledRoom[]): (string | undefined)[] {
  const naming = new Set(namingStyles(rooms.flatMap(({ labels }) => labels)));
  const numbering = new Set(numberingStyles(rooms));
  const found = rooms.map(({ polygon, labels }) => {
    const named = namesIn(labels, naming);
    const numbersOf = (own: Label[]): string[] =>
      [...new Set(own.flatMap(({ number }) => number ?? []))].filter((number) => !isAreaOf(polygon, number));
    const bare = labels.filter(({ name, isMarked, style }) => !name && (isMarked || numbering.has(style)));
    const numbers = [numbersOf(named), numbersOf(bare)].find(({ length }) => length > 0) ?? [];
    return {
      names: [...new Set(named.map(({ name }) => name))],
      number: numbers.length === 1 ? numbers[0] : '',
    };
  });
  // A long number that many rooms share is a ceiling height or a code for a finish.
  const uses = new Map<string, number>();
  for (const { number } of found) uses.set(number, (uses.get(number) ?? 0) + 1);
  return found.map(({ names, number }) => {
    if (names.length > MOST_NAMES) return undefined;
    const isOwn = uses.get(number) === 1 || (names.length > 0 && /^\d\d?$/.test(number));
    return `${names.join(' / ')} ${isOwn ? number : ''}`.trim() || undefined;
  });
}
