import { storeyOf } from '../../plan/floors';
import type { Coverage } from '../rules/coverage';
import type { HostRule } from '../rules/hosts';
import { CountedRule } from '../rules/rule';
import type { Mesh } from '../state/mesh';
import { type Layout, NONE, siteOf, upTo } from '../state/problem';
import { FloorMargin } from './floor-margin';

/** What an installer minds, each in the decibels of margin that would make up for it. */
const RELAY_DB = 30;
const SIDE_BY_SIDE_DB = 6;
const UNREACHED_POINT_DB = 1;
const ALL_FLOOR_DARK_DB = 30;
/** Where E does not settle the hops: with `apCount`, or with no weight on them. */
const HOP_DB = 1;
const MOVED_AP_DB = 0.7;

/** The floor's margin counts this much beside that of hosts and links. */
const FLOOR_MARGIN_WEIGHT = 0.5;
const KEY_ROOM_WEIGHT = 1.5;
/** APs nearer than this share of the greatest range, or these metres, stand side by side. */
const SIDE_BY_SIDE = { share: 0.3, metres: 5 };
/** Nominal: only comparisons matter. */
const DB_PER_DECADE = 30;

/** Sums sixteenth powers, so that the weakest few signals decide and the rest break ties. */
function weakness(share: number): number {
  const fourth = share * share * share * share;
  return fourth * fourth * fourth * fourth;
}

/**
 * Chooses among layouts of equal cost as an installer would: wired sockets before relays, no two APs side by side,
 * and the most margin for the weakest hosts and links. Held as a rule that the score stays under a ceiling.
 */
export class InstallerPreference extends CountedRule {
  ceiling = Infinity;
  /** An AP near the weakest signal last seen. */
  private weakestAp = NONE;
  private readonly floor?: FloorMargin;
  private readonly keyRooms?: FloorMargin;

  constructor(
    private readonly mesh: Mesh,
    private readonly hosts: HostRule,
    private readonly coverage: Coverage | undefined,
    /** After an edit, APs stay where they were unless moving them gains something. */
    private readonly earlier: Layout | undefined,
  ) {
    super();
    this.floor = coverage && new FloorMargin(mesh, coverage.spots, upTo(coverage.spots.count));
    if (coverage?.keySpots.length) this.keyRooms = new FloorMargin(mesh, coverage.spots, coverage.keySpots);
  }

  aim(): number {
    return this.weakestAp !== NONE && this.mesh.open.has(this.weakestAp) ? this.weakestAp : NONE;
  }

  /** Lower is better. */
  score(): number {
    const { mesh, hosts, earlier } = this;
    const { demandCount } = mesh.problem;
    let score = ALL_FLOOR_DARK_DB * (this.coverage?.darkShare ?? 0);
    score += FLOOR_MARGIN_WEIGHT * DB_PER_DECADE * Math.log10(this.floor?.weakShare() ?? 1);
    score += KEY_ROOM_WEIGHT * DB_PER_DECADE * Math.log10(this.keyRooms?.weakShare() ?? 1);
    let worst = 1e-3;
    let sum = weakness(worst);
    const hear = (share: number, ap: number): void => {
      sum += weakness(share);
      if (share <= worst) return;
      worst = share;
      this.weakestAp = ap;
    };
    for (let demand = 0; demand < demandCount; demand++) {
      const share = hosts.shareOf(demand);
      if (share < Infinity) hear(share, mesh.seat[demand]);
      else if (mesh.problem.hosts[demand] === 0) score += UNREACHED_POINT_DB;
    }
    mesh.work += 2 * demandCount;
    score += HOP_DB * Math.min(mesh.route(), mesh.open.size);

    for (let i = 0; i < mesh.open.size; i++) {
      const ap = mesh.open.items[i];
      score += (SIDE_BY_SIDE_DB * this.apsBeside(ap)) / 2;
      if (earlier?.level[ap] === NONE) score += MOVED_AP_DB;
      if (mesh.gateways.has(ap)) continue;
      score += RELAY_DB;
      hear(Math.min(1, mesh.uplinkOf(ap).share), ap);
    }
    return score + (DB_PER_DECADE / 2) * (Math.log10(worst) + Math.log10(sum) / 16);
  }

  protected count(): number {
    const excess = this.ceiling < Infinity ? this.score() - this.ceiling : 0;
    return excess > 0 ? 0.05 + excess : 0;
  }

  /** Each counts from a half at the limit to one at no distance, so that moving apart pays before it is complete. */
  private apsBeside(ap: number): number {
    const { mesh } = this;
    const { problem } = mesh;
    const { start, end, to } = mesh.neighbours;
    const limit = Math.min(SIDE_BY_SIDE.metres, SIDE_BY_SIDE.share * problem.ranges[problem.topLevel]);
    const { x, y } = siteOf(problem, ap);
    const storey = storeyOf(problem.plan, siteOf(problem, ap));
    let count = 0;
    for (let i = start[ap]; i < end[ap]; i++) {
      const other = siteOf(problem, to[i]);
      const squared = (other.x - x) ** 2 + (other.y - y) ** 2;
      if (squared < limit * limit && storeyOf(problem.plan, other) === storey)
        count += 1 - Math.sqrt(squared) / limit / 2;
    }
    mesh.work += 4 * (end[ap] - start[ap]);
    return count;
  }
}
