import { wallLossDb } from '../plan/catalogues/materials';
import type { Radio } from '../plan/plan';
import { rangeForPower, signalDbm } from '../plan/signal';
import { RadioModel } from '../radio/model';

/** All that a prediction needs of the line from an AP to a place, so that it is traced only once. */
export interface Path {
  powerDbm: number;
  metres: number;
  /** The material of each one crossed. */
  walls: string[];
  slabs: string[];
}

export function predictedDbm(radio: Radio, { powerDbm, metres, walls, slabs }: Path): number {
  const sum = (materials: string[]): number =>
    materials.reduce((db, each) => db + wallLossDb(radio, each), 0);
  const stretch = new RadioModel(radio).stretch(sum(walls), sum(slabs));
  return signalDbm(radio, (metres * stretch) / rangeForPower(radio, powerDbm));
}
