import { targetsOf } from '../../radio/reach';
import type { MeshChange } from '../rules/change';
import type { Layout } from '../state/problem';
import { NONE } from '../state/problem';
import type { Workbench } from './workbench';

/** What one step of range on one AP weighs, in host points left out, and the temperatures in such steps. */
const RANGE_STEP = 1e-3;
const HOT = 0.35;
const COLD = 0.1;
const COOLING_STEPS = 8;
/** Up to this many APs, any may be the one that took an earlier AP's place; beyond it only neighbours are tried. */
const FEW_APS = 30;

/** Works on a valid layout and never leaves the valid ones, so it suits those that are too full to be mended easily. */
export class Polish {
  constructor(private readonly bench: Workbench) {}

  /** Lowers each AP's range as far as it goes, moving no AP. */
  *trim(): Generator<undefined> {
    const { mesh, annealer } = this.bench;
    for (let level = mesh.problem.topLevel; level > 0; level--)
      for (const ap of mesh.open.toArray()) {
        if (mesh.level[ap] === level) annealer.makeIfHarmless((change) => change.set(ap, level - 1));
        yield;
      }
  }

  /** Undoes every difference from an earlier layout that gained nothing. */
  *returnTo(earlier: Layout): Generator<undefined> {
    const { mesh, moves, annealer } = this.bench;
    const { links, siteCount, installCost } = mesh.problem;
    const isNewAp = (site: number): boolean => earlier.level[site] === NONE && moves.canClose(site);
    const moveBack = (from: number, to: number): boolean =>
      installCost[to] <= installCost[from] &&
      annealer.makeIfHarmless((change: MeshChange) => {
        change.set(to, mesh.level[from]);
        change.set(from, NONE);
      });
    for (let moved = true; moved; ) {
      moved = false;
      for (let site = 0; site < siteCount; site++) {
        if (earlier.level[site] === NONE || mesh.level[site] !== NONE) continue;
        const nearby = mesh.open.size <= FEW_APS ? mesh.open.toArray() : Array.from(targetsOf(links, site));
        moved = nearby.filter(isNewAp).some((ap) => moveBack(ap, site)) || moved;
        yield;
      }
    }
  }

  /** Anneals the ranges' share of E, until `onKept` says that there is no more to gain. */
  *anneal(until: number, onKept: () => boolean): Generator<undefined> {
    const { mesh, annealer, costCeiling, costSlope } = this.bench;
    const { temperature, apWorth } = annealer;
    const from = mesh.work;
    costSlope.perUnit = RANGE_STEP / costCeiling.rangeStep(mesh.open.size);
    costSlope.reset();
    annealer.apWorth = 0;
    let isDone = false;
    for (let step = 1; step <= COOLING_STEPS && !isDone; step++) {
      annealer.temperature = RANGE_STEP * (HOT + ((COLD - HOT) * step) / COOLING_STEPS);
      const end = from + ((until - from) * step) / COOLING_STEPS;
      yield* annealer.wander(mesh.installCost, end, (isKept) => {
        isDone = isKept && onKept();
        return isDone;
      });
    }
    Object.assign(annealer, { temperature, apWorth });
    costSlope.perUnit = 0;
    costSlope.reset();
  }
}
