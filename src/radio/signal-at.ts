import { distance } from '../geometry/vec';
import { wallLossDb } from '../plan/catalogues/materials';
import { type Place, storeyOf } from '../plan/floors';
import type { Plan, Radio } from '../plan/plan';
import { probe, type Transmitter } from './heat';
import { type Crossing, tracerOf } from './tracer';

/** The walls, or the slabs, of one material on a line. */
export interface Obstacle {
  material: string;
  isSlab: boolean;
  count: number;
  /** Of all of them together. Absent where walls are only counted. */
  lossDb?: number;
}

export interface SignalAt<T> {
  ap: T;
  dbm: number;
  /** In a straight line, through floors too. */
  metres: number;
  obstacles: Obstacle[];
  racksDb?: number;
  crossings: Crossing[];
}

/** Where later walls cost less than the first, the walls' whole loss is shared out by their listed losses. */
function obstaclesOf(radio: Radio, materials: string[], isSlab: boolean): Obstacle[] {
  const { model, wallScale = 1, wallPower = 1 } = radio;
  const listed = materials.reduce((sum, material) => sum + wallLossDb(radio, material), 0);
  const factor = isSlab || listed === 0 ? 1 : (wallScale * listed ** wallPower) / listed;
  return [...new Set(materials)].map((material) => {
    const count = materials.filter((each) => each === material).length;
    const lossDb = model === 'multi-wall' ? factor * count * wallLossDb(radio, material) : undefined;
    return { material, isSlab, count, lossDb };
  });
}

/** The loudest of these APs at a place, and what its signal passes on the way. Null if none is heard at all. */
export function signalAt<T extends Transmitter>(
  plan: Plan,
  aps: readonly T[],
  at: Place,
): SignalAt<T> | null {
  const reading = probe(plan, aps, at);
  if (!reading) return null;
  const { ap, dbm, walls, slabs, racksDb } = reading;
  const { radio } = plan.settings;
  const tracer = tracerOf(plan);
  return {
    ap,
    dbm,
    metres: Math.hypot(distance(ap, at), tracer.rise(storeyOf(plan, ap), storeyOf(plan, at))),
    obstacles: [...obstaclesOf(radio, slabs, true), ...obstaclesOf(radio, walls, false)],
    racksDb,
    crossings: tracer.crossingsBetween(at, ap).walls,
  };
}
