import { DEFAULT_EXPONENT, OPEN, wallLossDb } from '../plan/materials';
import type { Radio } from '../plan/plan';

/** Metres by which a transformed distance may exceed a range and still be in reach. */
export const REACH_TOLERANCE = 1e-6;

/** Both models add up a loss for each wall, and stretch the distance by a function of the sum. */
export class RadioModel {
  /** Decibels for a tenfold distance; zero when walls are only counted. */
  private readonly decade: number;

  constructor(private readonly radio: Radio) {
    this.decade = radio.model === 'multi-wall' ? 10 * (radio.exponent ?? DEFAULT_EXPONENT) : 0;
  }

  lossOf(material: string): number {
    if (material === OPEN) return 0;
    return this.decade ? wallLossDb(this.radio, material) : 1;
  }

  stretch(wallLoss: number, slabLoss = 0): number {
    const loss = wallLoss + slabLoss;
    if (loss === 0) return 1;
    return this.decade ? 10 ** (loss / this.decade) : 1 + loss * loss;
  }

  /** The inverse of `stretch`. */
  lossForStretch(stretch: number): number {
    return this.decade ? this.decade * Math.log10(stretch) : Math.sqrt(stretch - 1);
  }
}
