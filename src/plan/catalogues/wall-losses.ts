import type { Plan, Radio } from '../plan';
import { type Band, bandOf } from '../signal';
import {
  DEFAULT_SLAB_LOSS_DB,
  DEFAULT_WALL_LOSS_DB,
  LIGHT_BLOCK,
  slabOf,
  TIMBER_FRAME,
  wallLossDb,
} from './materials';

type Table = Record<string, number>;

/** What one wall or slab costs alone, in dB. docs/accuracy.md gives the source of each figure. */
const LOSS_DB: Record<string, Record<Band, number>> = {
  drywall: { '2.4': 2.5, '5': 3, '6': 3.5 },
  glass: { '2.4': 2.5, '5': 3, '6': 3.2 },
  door: { '2.4': 5.1, '5': 5.5, '6': 5.6 },
  [TIMBER_FRAME]: { '2.4': 5, '5': 6, '6': 6.5 },
  [LIGHT_BLOCK]: { '2.4': 6, '5': 7, '6': 7.5 },
  brick: { '2.4': 8, '5': 10, '6': 11 },
  concrete: { '2.4': 15, '5': 26, '6': 30 },
  'metal door': { '2.4': 13, '5': 13, '6': 13 },
  'lift shaft': { '2.4': 30, '5': 35, '6': 38 },
  slab: { '2.4': 20, '5': 24, '6': 26 },
  'timber floor': { '2.4': 4, '5': 7, '6': 8 },
};

/** The two ways in which presets count walls. */
export const WALL_LAWS = {
  /** Each wall costs its own loss. */
  additive: { wallScale: 1, wallPower: 1, lossDb: LOSS_DB },
  /** As measured in offices: the first partition costs much, and signal finds ways round the later ones. */
  surveyed: {
    wallScale: 4.3,
    wallPower: 0.5,
    lossDb: {
      ...LOSS_DB,
      drywall: { '2.4': 7, '5': 7.5, '6': 8 },
      [TIMBER_FRAME]: { '2.4': 7.5, '5': 8.5, '6': 9 },
      [LIGHT_BLOCK]: { '2.4': 7.5, '5': 9, '6': 9.5 },
    },
  },
};
export type WallLaw = keyof typeof WALL_LAWS;

/** The most that a file's table may hold. */
const MAX_ENTRY = 10_000;

type WallConstants = Pick<Radio, 'wallScale' | 'wallPower'>;

const wallsDb = ({ wallScale = 1, wallPower = 1 }: WallConstants, sum: number): number =>
  wallScale * sum ** wallPower;

export const addsUp = ({ wallScale = 1, wallPower = 1 }: WallConstants): boolean =>
  wallScale === 1 && wallPower === 1;

function entryOfWall(constants: WallConstants, db: number): number {
  const { wallScale = 1, wallPower = 1 } = constants;
  if (addsUp(constants) || wallScale === 0) return db;
  return Math.min(MAX_ENTRY, Number(((db / wallScale) ** (1 / wallPower)).toPrecision(5)));
}

/** Slabs always add up. A material that walls use too counts as theirs. */
function isSlab({ floors = [], rooms, walls }: Plan, name: string): boolean {
  const named = Object.hasOwn(DEFAULT_SLAB_LOSS_DB, name) || floors.some((floor) => slabOf(floor) === name);
  return named && ![rooms, walls].some((things) => things.some(({ material }) => material === name));
}

/** What one wall or slab of this material really costs, which is its table entry only where walls add up. */
export function realLossDb(plan: Plan, name: string): number {
  const { radio } = plan.settings;
  const entry = wallLossDb(radio, name);
  return addsUp(radio) || isSlab(plan, name) ? entry : Number(wallsDb(radio, entry).toFixed(2));
}

/** The inverse of `realLossDb`: the table entry under which one wall or slab costs this much. */
export const entryFor = (plan: Plan, name: string, db: number): number =>
  isSlab(plan, name) ? db : entryOfWall(plan.settings.radio, db);

/** What so many walls of one material cost together. */
export const lossOfWallsDb = (radio: Radio, name: string, count: number): number =>
  wallsDb(radio, count * wallLossDb(radio, name));

export function lossTable(law: WallLaw, band: Band): Table {
  return Object.fromEntries(
    Object.entries(WALL_LAWS[law].lossDb).map(([name, { [band]: db }]) => [
      name,
      Object.hasOwn(DEFAULT_SLAB_LOSS_DB, name) ? db : entryOfWall(WALL_LAWS[law], db),
    ]),
  );
}

const LAW_NAMES = Object.keys(WALL_LAWS) as WallLaw[];

/** The law whose table has this entry; none if the figure is the user's own. */
const lawOfEntry = (radio: Radio, name: string, entry: number): WallLaw | undefined =>
  LAW_NAMES.find((law) => lossTable(law, bandOf(radio))[name] === entry);

/** The plan's table in another band. The user's own figures stay, and so do all those of a version 1 plan. */
export function lossesInBand(radio: Radio, band: Band): Table | undefined {
  if (!radio.wallLossDb || radio.offsetDb === undefined) return radio.wallLossDb;
  return Object.fromEntries(
    Object.entries(radio.wallLossDb).map(([name, entry]) => {
      const law = lawOfEntry(radio, name, entry);
      return [name, law ? lossTable(law, band)[name] : entry];
    }),
  );
}

/** A law's constants and table. One wall of a material with the user's own figure costs what it did. */
export function wallsUnder(plan: Plan, law: WallLaw, band: Band): Partial<Radio> {
  const { radio } = plan.settings;
  const { wallScale, wallPower } = WALL_LAWS[law];
  const builtIn = radio.offsetDb === undefined ? { ...DEFAULT_WALL_LOSS_DB, ...DEFAULT_SLAB_LOSS_DB } : {};
  const own = Object.entries(radio.wallLossDb ?? {})
    .filter(([name, entry]) => builtIn[name] !== entry && !lawOfEntry(radio, name, entry))
    .map(([name]) => {
      const db = realLossDb(plan, name);
      return [name, isSlab(plan, name) ? db : entryOfWall(WALL_LAWS[law], db)];
    });
  return { wallScale, wallPower, wallLossDb: { ...lossTable(law, band), ...Object.fromEntries(own) } };
}
