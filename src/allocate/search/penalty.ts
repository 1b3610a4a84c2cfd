import { hopsOverLimit, noteDepths } from '../routes/too-far';
import type { Mesh } from '../state/mesh';

const POINT_WEIGHT_GROWTH = 0.4;
const HOP_WEIGHT_GROWTH = 0.08;
const WEIGHT_DECAY = 0.97;
const GROWTHS_PER_DECAY = 16;
/** An AP with no route counts as this many hops too far out. */
const CUT_OFF_HOPS = 3;

/**
 * Measures what is wrong with a mesh: points uncovered, hosts without room, APs too far out. The unit is one
 * point left out. A fault that lasts weighs more and more, until mending it is worth making another.
 */
export class Penalty {
  readonly pointWeight: Float64Array;
  readonly meanSize: number;
  hopWeight = 1;
  mostHops = Infinity;
  /** As of the last `accept`: the hops over the limit in all, the APs that have them, and every AP's depth. */
  excessHops = 0;
  readonly tooFar: number[] = [];
  readonly depth: Int32Array;
  private growths = 0;

  constructor(private readonly mesh: Mesh) {
    const loaded = mesh.problem.hosts.filter((count) => count > 0);
    this.meanSize = loaded.reduce((sum, count) => sum + count, 0) / loaded.length || 1;
    this.pointWeight = new Float64Array(mesh.problem.demandCount);
    this.depth = new Int32Array(mesh.problem.siteCount);
  }

  reset(mostHops: number): void {
    this.mostHops = mostHops;
    this.pointWeight.fill(1);
    this.hopWeight = 1;
  }

  /** Of the accepted state. */
  total(): number {
    return this.uncovered() + this.crowded() + this.hopWeight * this.excessHops;
  }

  uncovered(): number {
    const { waiting, servers } = this.mesh;
    let penalty = 0;
    for (let i = 0; i < waiting.size; i++) {
      const demand = waiting.items[i];
      if (servers.end[demand] === servers.start[demand]) penalty += this.pointWeight[demand];
    }
    this.mesh.work += waiting.size;
    return penalty;
  }

  crowded(): number {
    const { waiting, servers, problem } = this.mesh;
    let hosts = 0;
    for (let i = 0; i < waiting.size; i++) {
      const demand = waiting.items[i];
      if (servers.end[demand] > servers.start[demand]) hosts += problem.hosts[demand];
    }
    return hosts / this.meanSize;
  }

  /** Routes the mesh, and adds up the hops over the limit. */
  measureHops(): number {
    return hopsOverLimit(this.mesh, this.mostHops, CUT_OFF_HOPS);
  }

  /** Notes the state that `measureHops` has just seen as the present one. */
  accept(excessHops: number): void {
    this.excessHops = excessHops;
    this.tooFar.length = 0;
    if (excessHops > 0) noteDepths(this.mesh, this.mostHops, this.depth, this.tooFar);
  }

  grow(): void {
    const { pointWeight, mesh } = this;
    const { waiting, servers } = mesh;
    for (let i = 0; i < waiting.size; i++) {
      const demand = waiting.items[i];
      if (servers.end[demand] === servers.start[demand]) pointWeight[demand] += POINT_WEIGHT_GROWTH;
    }
    if (this.excessHops > 0) this.hopWeight += HOP_WEIGHT_GROWTH;
    if (++this.growths % GROWTHS_PER_DECAY !== 0) return;
    for (let demand = 0; demand < pointWeight.length; demand++)
      pointWeight[demand] = 1 + (pointWeight[demand] - 1) * WEIGHT_DECAY;
    this.hopWeight = 1 + (this.hopWeight - 1) * WEIGHT_DECAY;
    mesh.work += pointWeight.length;
  }
}
