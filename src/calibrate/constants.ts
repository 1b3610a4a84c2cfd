import { DEFAULT_EXPONENT, wallLossDb } from '../plan/catalogues/materials';
import type { Radio } from '../plan/plan';
import { type Path, predictedDbm } from './path';
import type { Observation, Unknown } from './regression';

export interface Constant extends Unknown {
  kind: 'offsetDb' | 'exponent' | 'wallScale' | 'wallPower' | 'slab' | 'wall';
  material?: string;
}

export const OFFSET = 0;
const EXPONENT = 1;
export const WALLS = 2;
const WALL_POWER = 3;
const FIRST_MATERIAL = 4;

/** The walls' scale is fitted as the logarithm of what this sum of dB costs, which hardly depends on their power. */
const USUAL_WALLS_DB = 10;
const MOST_MATERIALS = 12;

/** A plan's own figure is never out of bounds. */
const around = (start: number, doubt: number, least: number, most: number): Unknown => ({
  start,
  doubt,
  least: Math.min(least, start),
  most: Math.max(most, start),
});

/** The constants of a radio as the unknowns of a regression. */
export class Constants {
  readonly list: Constant[];
  private readonly indexOf = new Map<string, number>();

  constructor(
    private readonly radio: Radio,
    paths: readonly Path[],
  ) {
    const { offsetDb = 0, exponent = DEFAULT_EXPONENT, wallScale = 1, wallPower = 1 } = radio;
    const usualLoss = Math.max(1e-9, wallScale * USUAL_WALLS_DB ** wallPower);
    this.list = [
      { kind: 'offsetDb', ...around(offsetDb, 12, -30, 45) },
      { kind: 'exponent', ...around(exponent, 0.9, 1.5, 5) },
      { kind: 'wallScale', ...around(Math.log(usualLoss), 0.5, Math.log(3), Math.log(30)) },
      { kind: 'wallPower', ...around(wallPower, 0.3, 0.3, 1) },
    ];
    const crossings = new Map<string, number>();
    for (const { walls, slabs } of paths)
      for (const material of [...walls, ...slabs])
        crossings.set(material, (crossings.get(material) ?? 0) + 1);
    const slabs = new Set(paths.flatMap((path) => path.slabs));
    const commonest = [...crossings].sort((a, b) => b[1] - a[1]).map(([material]) => material);
    // The scale of all walls already speaks for the commonest.
    const usualWall = commonest.find((material) => !slabs.has(material));
    for (const material of commonest.filter((each) => each !== usualWall).slice(0, MOST_MATERIALS)) {
      const db = wallLossDb(radio, material);
      this.indexOf.set(material, this.list.length);
      this.list.push(
        slabs.has(material)
          ? { kind: 'slab', material, ...around(db, 8, 3, 40) }
          : {
              kind: 'wall',
              material,
              ...around(db, 0.3 * db + 0.1, Math.max(0.5, db / 2), Math.min(40, db * 2)),
            },
      );
    }
  }

  /** The loss of model.ts and signal.ts, with its derivatives. */
  observe(path: Path, measuredDbm: number): Observation['error'] {
    const [walls, slabs] = [path.walls, path.slabs].map((materials) => {
      const counts = new Map<number, number>();
      let fixedDb = 0;
      for (const material of materials) {
        const j = this.indexOf.get(material);
        if (j === undefined) fixedDb += wallLossDb(this.radio, material);
        else counts.set(j, (counts.get(j) ?? 0) + 1);
      }
      return { fixedDb, at: [...counts.keys()], counts: [...counts.values()] };
    });
    const decades = 10 * Math.log10(path.metres);
    const loss = (values: readonly number[], slopes: Float64Array): number => {
      for (let j = FIRST_MATERIAL; j < slopes.length; j++) slopes[j] = 0;
      let sum = walls.fixedDb;
      for (let k = 0; k < walls.at.length; k++) sum += walls.counts[k] * values[walls.at[k]];
      const logSum = sum > 0 ? Math.log(sum / USUAL_WALLS_DB) : 0;
      const wallDb = sum > 0 ? Math.exp(values[WALLS] + values[WALL_POWER] * logSum) : 0;
      slopes[OFFSET] = -1;
      slopes[EXPONENT] = -decades;
      slopes[WALLS] = -wallDb;
      slopes[WALL_POWER] = -wallDb * logSum;
      for (let k = 0; k < walls.at.length && sum > 0; k++)
        slopes[walls.at[k]] = (-walls.counts[k] * wallDb * values[WALL_POWER]) / sum;
      let slabDb = slabs.fixedDb;
      for (let k = 0; k < slabs.at.length; k++) {
        slabDb += slabs.counts[k] * values[slabs.at[k]];
        slopes[slabs.at[k]] -= slabs.counts[k];
      }
      return values[OFFSET] + values[EXPONENT] * decades + wallDb + slabDb;
    };
    const start = this.list.map((constant) => constant.start);
    const rest = measuredDbm - predictedDbm(this.radio, path) - loss(start, new Float64Array(start.length));
    return (values, slopes) => rest + loss(values, slopes);
  }

  /** Constants that did not move stay exactly as the plan has them. */
  radioWith(values: readonly number[]): Radio {
    const moved = (j: number): boolean => values[j] !== this.list[j].start;
    const to = (value: number, digits: number): number => Number(value.toFixed(digits));
    const radio = { ...this.radio };
    if (moved(OFFSET)) radio.offsetDb = to(values[OFFSET], 1);
    if (moved(EXPONENT)) radio.exponent = to(values[EXPONENT], 2);
    if (moved(WALL_POWER)) radio.wallPower = to(values[WALL_POWER], 2);
    if (moved(WALLS) || moved(WALL_POWER))
      radio.wallScale = to(Math.exp(values[WALLS]) / USUAL_WALLS_DB ** (radio.wallPower ?? 1), 2);
    for (const [material, j] of this.indexOf)
      if (moved(j)) radio.wallLossDb = { ...radio.wallLossDb, [material]: to(values[j], 1) };
    return radio;
  }
}

const NAMES = {
  offsetDb: 'overall level',
  exponent: 'fall with distance',
  wallScale: 'loss of all walls',
  wallPower: 'share of later walls',
};

export const nameOf = ({ kind, material }: Constant): string =>
  kind === 'slab' || kind === 'wall' ? `loss of ${material}` : NAMES[kind];

export const valueIn = (radio: Radio, { kind, material = '' }: Constant): number =>
  kind === 'slab' || kind === 'wall'
    ? wallLossDb(radio, material)
    : (radio[kind] ?? { offsetDb: 0, exponent: DEFAULT_EXPONENT, wallScale: 1, wallPower: 1 }[kind]);
