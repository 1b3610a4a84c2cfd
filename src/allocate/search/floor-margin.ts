import { type Spots, spotAt } from '../../plan/spots';
import { tracerOf } from '../../radio/tracer';
import type { Mesh } from '../state/mesh';
import { siteOf, upTo } from '../state/problem';

const MOST_SAMPLES = 160;
/** Beyond this share of its range an AP is no use, however far it is. */
const FURTHEST_SHARE = 1.3;
const GOLDEN_FRACTION = 0.618_033_988_75;

/** How weak the signal is on the weaker parts of the floor, from a sample of its spots. */
export class FloorMargin {
  private readonly samples: number[];
  private readonly distances = new Map<number, Float32Array>();
  private readonly share: Float32Array;

  constructor(
    private readonly mesh: Mesh,
    private readonly spots: Spots,
    /** Those of the spots that count. */
    among: readonly number[],
  ) {
    const count = Math.min(MOST_SAMPLES, among.length);
    // An even stride could fall in step with the rows, and sample one column.
    this.samples = upTo(count).map(
      (i) => among[Math.floor(((i + ((i * GOLDEN_FRACTION) % 1)) * among.length) / count)],
    );
    this.share = new Float32Array(count);
  }

  /** A mean of the shares of range at which the loudest AP is heard, in which the greatest weigh most. */
  weakShare(): number {
    const { mesh, share } = this;
    share.fill(FURTHEST_SHARE);
    for (let k = 0; k < mesh.open.size; k++) {
      const ap = mesh.open.items[k];
      const distances = this.distancesFrom(ap);
      const perMetre = 1 / mesh.problem.ranges[mesh.level[ap]];
      for (let i = 0; i < share.length; i++)
        if (distances[i] * perMetre < share[i]) share[i] = distances[i] * perMetre;
    }
    mesh.work += (mesh.open.size * share.length) >> 1;
    let sum = 1e-12;
    for (const each of share) sum += (each * each * each) ** 2;
    return (sum / share.length) ** (1 / 6);
  }

  private distancesFrom(site: number): Float32Array {
    const { problem } = this.mesh;
    const furthest = FURTHEST_SHARE * problem.ranges[problem.topLevel];
    const distances =
      this.distances.get(site) ??
      Float32Array.from(this.samples, (spot) =>
        tracerOf(problem.plan).distance(siteOf(problem, site), spotAt(this.spots, spot), furthest),
      );
    this.distances.set(site, distances);
    return distances;
  }
}
