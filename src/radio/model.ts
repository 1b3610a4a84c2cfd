import { DEFAULT_EXPONENT, OPEN, wallLossDb } from '../plan/catalogues/materials';
import type { Radio } from '../plan/plan';

/** Metres by which a transformed distance may exceed a range and still be in reach. */
export const REACH_TOLERANCE = 1e-6;

/** The usual powers are far cheaper this way. */
function raised(value: number, power: number): number {
  if (power === 1) return value;
  if (power === 2) return value * value;
  return power === 0.5 ? Math.sqrt(value) : value ** power;
}

/** Both models add up a loss for each wall, and stretch the distance by a function of the sum. */
export class RadioModel {
  /** Decibels for a tenfold distance; zero when walls are only counted. */
  private readonly decade: number;
  private readonly wallScale: number;
  private readonly wallPower: number;

  constructor(private readonly radio: Radio) {
    this.decade = radio.model === 'multi-wall' ? 10 * (radio.exponent ?? DEFAULT_EXPONENT) : 0;
    this.wallScale = radio.wallScale ?? 1;
    this.wallPower = radio.wallPower ?? 1;
  }

  lossOf(material: string): number {
    if (material === OPEN) return 0;
    return this.decade ? wallLossDb(this.radio, material) : 1;
  }

  stretch(wallLoss: number, slabLoss = 0): number {
    const loss = wallLoss + slabLoss;
    if (loss === 0) return 1;
    if (!this.decade) return 1 + loss * loss;
    return 10 ** ((this.wallScale * raised(wallLoss, this.wallPower) + slabLoss) / this.decade);
  }

  /** The decibels that stretch a distance this much. Only for walls by material. */
  dbForStretch(stretch: number): number {
    return this.decade * Math.log10(stretch);
  }

  /** The inverse of `stretch`, for walls alone. */
  lossForStretch(stretch: number): number {
    return this.decade
      ? raised(Math.max(0, this.dbForStretch(stretch)) / this.wallScale, 1 / this.wallPower)
      : Math.sqrt(stretch - 1);
  }
}
