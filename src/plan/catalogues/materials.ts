import type { Floor, Plan, Radio } from '../plan';

export const DEFAULT_MATERIAL = 'drywall';
export const DOOR = 'door';
/** Drawn over a wall, this makes a hole in it. */
export const OPEN = 'open';

export const TIMBER_FRAME = 'timber frame';
export const LIGHT_BLOCK = 'light block';

/** ITU-R P.1238's figure for offices. */
export const DEFAULT_EXPONENT = 3;

/** From the wall types of two public Ekahau projects. */
export const DEFAULT_WALL_LOSS_DB: Readonly<Record<string, number>> = {
  drywall: 3,
  glass: 2,
  door: 4,
  brick: 10,
  concrete: 12,
  'metal door': 13,
  'lift shaft': 30,
};

export const DEFAULT_SLAB = 'slab';
export const TIMBER_SLAB = 'timber floor';

/** A concrete floor is ITU-R P.1238's for offices at 5.2 GHz; timber is our own starting point. */
export const DEFAULT_SLAB_LOSS_DB: Readonly<Record<string, number>> = {
  [DEFAULT_SLAB]: 16,
  [TIMBER_SLAB]: 7,
};

export const slabOf = (floor: Floor): string => floor.material ?? DEFAULT_SLAB;

/** Any name may be a material, "constructor" too, so only own keys count. */
export function listedLossDb(radio: Radio, material: string): number | undefined {
  for (const table of [radio.wallLossDb ?? {}, DEFAULT_WALL_LOSS_DB, DEFAULT_SLAB_LOSS_DB])
    if (Object.hasOwn(table, material)) return table[material];
  return undefined;
}

export const wallLossDb = (radio: Radio, material: string): number =>
  material === OPEN ? 0 : (listedLossDb(radio, material) ?? DEFAULT_WALL_LOSS_DB[DEFAULT_MATERIAL]);

/** Of walls and slabs. Nothing ever crosses the slab under the first floor. */
export function materialsInUse(plan: Pick<Plan, 'rooms' | 'walls' | 'floors'>): string[] {
  const slabs = plan.floors?.slice(1).map(slabOf) ?? [];
  const names = new Set([...[...plan.rooms, ...plan.walls].map((thing) => thing.material), ...slabs]);
  names.delete(OPEN);
  return [...names];
}

/** Every material on offer for this plan, without `open`. */
export function knownMaterials(plan: Plan): string[] {
  const listed = Object.keys({ ...DEFAULT_WALL_LOSS_DB, ...plan.settings.radio.wallLossDb }).filter(
    (name) => !Object.hasOwn(DEFAULT_SLAB_LOSS_DB, name),
  );
  return [...new Set([...listed, ...materialsInUse(plan)])].filter((name) => name !== OPEN);
}

/** A written multi-wall plan spells out its exponent and the loss of every material it uses. */
export function withExplicitLosses(plan: Plan): Plan {
  const { radio } = plan.settings;
  if (radio.model !== 'multi-wall') return plan;
  const used = Object.fromEntries(materialsInUse(plan).map((name) => [name, wallLossDb(radio, name)]));
  const explicit = {
    ...radio,
    exponent: radio.exponent ?? DEFAULT_EXPONENT,
    wallLossDb: { ...radio.wallLossDb, ...used },
  };
  return { ...plan, settings: { ...plan.settings, radio: explicit } };
}
