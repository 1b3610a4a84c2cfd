import type { Random } from '../../base/random';
import type { Spots } from '../../plan/spots';
import { keySpotsOf } from '../../plan/spots';
import { SpotReach } from '../../radio/spot-reach';
import { linkUp } from '../routes/link-up';
import { IndexSet } from '../state/index-set';
import type { Mesh } from '../state/mesh';
import { NONE } from '../state/problem';
import type { MeshChange } from './change';
import { CountedRule } from './rule';

/** This many square metres short count as one host point left out. */
const SPOTS_PER_POINT = 6;
const SITES_COMPARED = 6;
/** A traced line, in table entries. */
const LINE_WORK = 25;

/** Few enough spots of the floor are out of every AP's reach, and none in a room that matters most. */
export class Coverage extends CountedRule {
  /** The spots that no AP reaches. */
  readonly dark: IndexSet;
  /** In a drag, tracing counts as effort. Otherwise it must not, or the answer would depend on what was traced before. */
  chargesForTracing = false;
  /** The spots of the rooms that matter most, as far as a site reaches them. */
  readonly keySpots: number[];
  private mostDarkKeySpots = 0;
  private readonly reach: SpotReach;
  /** By spot: how many APs reach it. */
  private readonly lit: Int32Array;
  /** The levels that `lit` was counted at. */
  private readonly level: Int8Array;
  private tried: MeshChange | null = null;

  constructor(
    private readonly mesh: Mesh,
    private readonly random: Random,
    readonly spots: Spots,
    public mostDark: number,
  ) {
    super();
    this.reach = new SpotReach(mesh.problem, spots);
    this.lit = new Int32Array(spots.count);
    this.level = new Int8Array(mesh.problem.siteCount).fill(NONE);
    this.dark = new IndexSet(spots.count);
    for (let spot = 0; spot < spots.count; spot++) this.dark.add(spot);
    const { plan } = mesh.problem;
    this.keySpots = keySpotsOf(plan, spots).filter((spot) => this.reach.sitesReaching(spot).length > 0);
    this.reach.lines = 0;
    // With a fixed count, floor left over is no fault.
    if (plan.settings.apCount !== undefined) this.mostDarkKeySpots = Infinity;
  }

  get darkShare(): number {
    return this.dark.size / (this.lit.length || 1);
  }

  override keep(): void {
    super.keep();
    this.tried = null;
  }

  override undo(): void {
    const { tried } = this;
    for (let k = (tried?.size ?? 0) - 1; tried && k >= 0; k--) this.follow(tried.sites[k], tried.from[k]);
    this.tried = null;
  }

  aim(): number {
    if (this.dark.size === 0) return NONE;
    const key = this.darkKeySpots();
    const sites = this.reach.sitesReaching(
      key.length > this.mostDarkKeySpots
        ? this.random.pick(key)
        : this.dark.items[this.random.below(this.dark.size)],
    );
    this.charge();
    return sites.length === 0 ? NONE : this.random.pick(sites);
  }

  *build(): Generator<undefined> {
    const { mesh, dark, random } = this;
    const key = this.mostDarkKeySpots === 0 ? this.darkKeySpots() : [];
    for (const [i, spot] of [...key, ...random.shuffle(dark.toArray())].entries()) {
      if (i >= key.length && dark.size <= this.mostDark) return;
      if (!dark.has(spot)) continue;
      const sites = random
        .shuffle(this.reach.sitesReaching(spot).filter((site) => !mesh.open.has(site)))
        .slice(0, SITES_COMPARED)
        .map((site) => ({ site, gain: this.darkSpotsNear(site) }))
        .sort((a, b) => b.gain - a.gain);
      if (sites.some(({ site }) => linkUp(mesh, site))) this.count(null);
      yield;
    }
  }

  waive(): void {
    // The slack that the rule gives is kept, so that no AP is bought for the last corner in reach.
    if (this.dark.size > this.mostDark) this.mostDark = this.dark.size + Math.floor(this.mostDark / 2);
    this.mostDarkKeySpots = Math.max(this.mostDarkKeySpots, this.darkKeySpots().length);
    this.reset();
  }

  protected count(change: MeshChange | null): number {
    const { level } = this.mesh;
    this.tried = change;
    if (change) for (let k = 0; k < change.size; k++) this.follow(change.sites[k], change.to[k]);
    else for (let site = 0; site < level.length; site++) this.follow(site, level[site]);
    this.charge();
    const short = Math.max(
      this.dark.size - this.mostDark,
      this.darkKeySpots().length - this.mostDarkKeySpots,
    );
    return short > 0 ? 0.3 + short / SPOTS_PER_POINT : 0;
  }

  private darkKeySpots(): number[] {
    const { keySpots, lit } = this;
    this.mesh.work += keySpots.length;
    return keySpots.length === 0 ? keySpots : keySpots.filter((spot) => lit[spot] === 0);
  }

  private charge(): void {
    if (this.chargesForTracing) this.mesh.work += LINE_WORK * this.reach.lines;
    this.reach.lines = 0;
  }

  private darkSpotsNear(site: number): number {
    let count = 0;
    for (const runs of this.reach.runsOf(site))
      for (let i = 0; i < runs.length; i += 2)
        for (let spot = runs[i]; spot < runs[i + 1]; spot++) if (this.lit[spot] === 0) count++;
    return count;
  }

  private follow(site: number, level: number): void {
    const { lit, dark } = this;
    const old = this.level[site];
    if (old === level) return;
    this.level[site] = level;
    const byLevel = this.reach.runsOf(site);
    let visited = 0;
    for (let ring = Math.min(old, level) + 1; ring <= Math.max(old, level); ring++) {
      const runs = byLevel[ring];
      for (let i = 0; i < runs.length; i += 2) {
        const end = runs[i + 1];
        visited += end - runs[i] + 2;
        if (level > old) {
          for (let spot = runs[i]; spot < end; spot++) if (lit[spot]++ === 0) dark.delete(spot);
        } else for (let spot = runs[i]; spot < end; spot++) if (--lit[spot] === 0) dark.add(spot);
      }
    }
    this.mesh.work += visited >> 1;
  }
}
