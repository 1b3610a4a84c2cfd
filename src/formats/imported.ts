import type { Box } from '../geometry/box';
import type { Polygon } from '../geometry/polygon';
import type { Vec } from '../geometry/vec';
import type { NewPoint } from '../plan/edits/add';
import { InputError } from '../plan/input-error';
import type { Floor, MaterialSegment, OfMaterial, Radio, Room, SignalReading } from '../plan/plan';
import type { Underlay } from '../plan/underlay';
import type { LengthUnit } from '../plan/units';
import { counted, listed, plainName, withCommas } from '../plan/words';
import type { DrawingUnit } from './dxf/drawing-units';
import { levelIn } from './levels';

export type ImportedWall = MaterialSegment & Pick<OfMaterial, 'materialGiven'>;

/** An area that a drawing's walls enclose, with the name that the drawing gives it. */
export interface ImportedRoom {
  polygon: Polygon;
  name?: string;
  use?: Room['use'];
}

/** Floor that has no walls of its own, and weakens the signal or needs none. */
export interface ImportedArea extends Pick<Room, 'name' | 'nameGiven' | 'dbPerMetre' | 'unused'> {
  corners: Vec[];
}

/** What a file has on one floor, in metres. */
export interface ImportedFloor {
  name: string;
  walls: ImportedWall[];
  /** An `id` is kept if the plan has not used it. */
  points: (NewPoint & { id?: string })[];
  rooms?: ImportedRoom[];
  /** Of its floor, where the file tells that better than the walls do. */
  outlines?: Polygon[];
  underlay?: Underlay;
  /** APs that are already there, for a manual layout. */
  existing?: (NewPoint & { powerDbm?: number })[];
  /** Holes in its slab. */
  voids?: Vec[][];
  areas?: ImportedArea[];
  /** Each one's `ap` is the first name that one of the file's APs is heard as. */
  readings?: SignalReading[];
  /** Up to the next floor's level. */
  height?: number;
  /** Of the slab under it. */
  material?: string;
  guessed?: Floor['guessed'];
}

/** The control in the preview, and so the flag, that settles a doubt. */
export type Control = 'unit' | 'layers' | 'crop' | 'floor' | 'columns' | 'encoding' | 'thickest';

/** A doubt. It is bare text if no control settles it. */
export type Check = string | { text: string; control: Control };

export const textOf = (check: Check): string => (typeof check === 'string' ? check : check.text);

export const controlOf = (check: Check): Control | undefined =>
  typeof check === 'string' ? undefined : check.control;

/** What a file brings, before it joins a plan. */
export interface Imported extends ImportedFloor {
  /** From the bottom up. With these, the import has no contents of its own. */
  floors?: ImportedFloor[];
  /** With these, the plan goes over to the multi-wall model. */
  wallLossDb?: Record<string, number>;
  /** Which of the APs' radios are all at 6 GHz, if any are. */
  atSixGhz?: 'hosts' | 'links';
  /** Guesses that would change the answer if they are wrong. */
  checks?: Check[];
  /** What was left out and why, and what was assumed. */
  skipped: string[];
  notes: string[];
}

export const SPLIT_KINDS = ['layers', 'height', 'side'] as const;
export type SplitKind = (typeof SPLIT_KINDS)[number];

/** Whatever is left out, a reader chooses for itself and says so in its notes. */
export interface ImportOptions {
  /** Layer name to material. */
  layers?: Map<string, string>;
  unit?: LengthUnit;
  /** For a DXF, which may be in a rarer unit. It goes before `unit`. */
  drawingUnit?: DrawingUnit;
  /** In drawing units, y down. Null takes everything. */
  crop?: Box | null;
  /** Metres. */
  thickestWall?: number;
  /** One floor, by its place from zero or as the user wrote it, or all. */
  floor?: number | { written: string } | 'all';
  /** How a drawing's floors are told apart, or that it has only one. */
  split?: SplitKind | 'none';
  /** Which of those parts are floors, from the bottom up. */
  parts?: number[];
  /** Find a drawing's rooms and name them by its labels, if it has any. */
  rooms?: boolean;
  band?: Radio['band'];
  /** The caller redraws a project's pictures that a plan cannot hold, so they are passed on as they are. */
  canDraw?: boolean;
}

/** Counts what a reader leaves out, by reason. */
export class Skipped {
  private readonly reasons = new Map<string, { count: number; places: string[] }>();

  /** `reason` reads on from a count and a colon. `place` is such as a line number. */
  add(reason: string, count = 1, place?: string): void {
    if (count === 0) return;
    const entry = this.reasons.get(reason) ?? { count: 0, places: [] };
    entry.count += count;
    if (place) entry.places.push(place);
    this.reasons.set(reason, entry);
  }

  list(): string[] {
    return [...this.reasons].map(
      ([reason, { count, places }]) =>
        `${withCommas(count)} × ${reason}${places.length > 0 ? ` (${listed(places)})` : ''}`,
    );
  }
}

export const quoted = (names: string[]): string =>
  listed(
    names.map((name) => `"${name}"`),
    40,
  );

export const orderCheck = (floors: ImportedFloor[]): string =>
  `The order of the floors is a guess. From the bottom up: ${quoted(floors.map(({ name }) => name))}.`;

/** So that the answer and the report repeat `orderCheck`. */
export const inGuessedOrder = (floors: ImportedFloor[]): ImportedFloor[] =>
  floors.map((floor, i) => (i > 0 ? { ...floor, guessed: ['order', ...(floor.guessed ?? [])] } : floor));

export const numbered = (names: string[]): string =>
  listed(
    names.map((name, i) => `${i + 1} "${name}"`),
    40,
  );

/** What is written may be a floor's name, or its place from one. */
export function pickFloor(names: string[], wanted: number | { written: string }): number {
  const indexFrom = (text: string): number => {
    if (names.includes(text)) return names.indexOf(text);
    if (!Number.isNaN(Number(text))) return Number(text) - 1;
    const alike = names.findIndex((name) => plainName(name) === plainName(text));
    const level = levelIn(text)?.level ?? Number.NaN;
    return alike >= 0 ? alike : names.findIndex((name) => levelIn(name)?.level === level);
  };
  const index = typeof wanted === 'number' ? wanted : indexFrom(wanted.written);
  if (names[index] === undefined)
    throw new InputError(`There is no such floor. The floors are ${numbered(names)}.`);
  return index;
}

export const partsOf = (imported: Imported): ImportedFloor[] => imported.floors ?? [imported];

export const hasWalls = (imported: Imported): boolean =>
  partsOf(imported).some(({ walls }) => walls.length > 0);

export function takenBy(imported: Imported): string {
  const parts = partsOf(imported);
  const total = (countOn: (floor: ImportedFloor) => number): number =>
    parts.reduce((sum, floor) => sum + countOn(floor), 0);
  const counts: [number, string][] = [
    [parts.length > 1 ? parts.length : 0, 'floor'],
    [total(({ walls }) => walls.length), 'wall'],
    [total(({ points }) => points.length), 'point'],
    [total(({ existing = [] }) => existing.length), 'existing AP'],
    [total(({ areas = [] }) => areas.length), 'area'],
    [total(({ readings = [] }) => readings.length), 'reading'],
    [total(({ underlay }) => (underlay ? 1 : 0)), 'picture'],
  ];
  return (
    listed(counts.filter(([count]) => count > 0).map(([count, noun]) => counted(count, noun))) || 'nothing'
  );
}

/** A file's name without its folders and its ending. */
export const stemOf = (path: string): string => path.replace(/^.*[/\\]/, '').replace(/\.[^.]*$/, '');
