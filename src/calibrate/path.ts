import { wallLossDb } from '../plan/catalogues/materials';
import type { Radio } from '../plan/plan';
import { rangeForPower, signalDbm } from '../plan/signal';
import { RadioModel } from '../radio/model';
import type { Obstacles } from '../radio/tracer';

/** All that a prediction needs of the line from an AP to a place, so that it is traced only once. */
export interface Path extends Obstacles {
  powerDbm: number;
  metres: number;
}

export function predictedDbm(radio: Radio, { powerDbm, metres, walls, slabs, racksDb = 0 }: Path): number {
  const sum = (materials: string[]): number =>
    materials.reduce((db, each) => db + wallLossDb(radio, each), 0);
  const stretch = new RadioModel(radio).stretch(sum(walls), sum(slabs) + racksDb);
  return signalDbm(radio, (metres * stretch) / rangeForPower(radio, powerDbm));
}
