import type { Random } from '../../base/random';
import { targetsOf } from '../../radio/reach';
import type { ChainSeater } from '../association/chain-seater';
import { type Best, COST_TOLERANCE } from '../state/best';
import type { Mesh } from '../state/mesh';
import { type Layout, NONE } from '../state/problem';
import { STEP_WORK, STEPS_PER_SLICE } from './budget-search';
import type { Moves } from './moves';

/** Temperatures, in steps of range on one AP. */
const HOT = 0.4;
const COLD = 0.12;
const MOST_MOVERS = 300;
/** Up to this many APs, any may be the one that took an earlier AP's place; beyond it only neighbours are tried. */
const FEW_APS = 30;

/** Anneals E itself over valid layouts, ranges included. */
export class Polish {
  constructor(
    private readonly mesh: Mesh,
    private readonly seater: ChainSeater,
    private readonly moves: Moves,
    private readonly random: Random,
  ) {}

  /** Lowers each AP's range as far as it goes, moving no AP. */
  *trim(): Generator<undefined> {
    const { mesh } = this;
    for (let level = mesh.problem.topLevel; level > 0; level--)
      for (const ap of mesh.open.toArray()) {
        if (mesh.level[ap] === level) this.tryAtNoLoss(() => mesh.setLevel(ap, level - 1));
        yield;
      }
  }

  /** Undoes every difference from an earlier layout that gained nothing. */
  *returnTo(earlier: Layout): Generator<undefined> {
    const { mesh } = this;
    const { links, siteCount } = mesh.problem;
    const isNewAp = (site: number): boolean => earlier.level[site] === NONE && this.moves.canClose(site);
    const moveBack = (from: number, to: number): boolean =>
      this.tryAtNoLoss(() => {
        mesh.setLevel(to, mesh.level[from]);
        mesh.setLevel(from, NONE);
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
    for (const ap of mesh.open.toArray())
      if (earlier.level[ap] !== NONE && earlier.level[ap] < mesh.level[ap])
        this.tryAtNoLoss(() => mesh.setLevel(ap, earlier.level[ap]));
  }

  *anneal(best: Best, until: number, floor: number): Generator<undefined> {
    const { mesh, random } = this;
    const { ranges, topLevel, weights } = mesh.problem;
    const rangeStep =
      (weights.gamma * (ranges[topLevel] - ranges[0])) / (Math.max(1, topLevel) * mesh.open.size);
    const from = mesh.work;
    let cost = mesh.cost(mesh.route());
    for (let steps = 1; mesh.work < until && best.cost > floor; steps++) {
      const temperature = rangeStep * (HOT + ((COLD - HOT) * (mesh.work - from)) / (until - from));
      mesh.work += STEP_WORK;
      mesh.beginTrial();
      this.propose();
      const hops = this.keepIfWithin(cost - temperature * Math.log(1 - random.fraction()));
      if (hops !== null) {
        cost = mesh.cost(hops);
        best.offer(mesh, hops);
      }
      if (steps % STEPS_PER_SLICE === 0) yield;
    }
  }

  private propose(): void {
    const { mesh, moves, random } = this;
    const { topLevel } = mesh.problem;
    const ap = moves.anyAp();
    const level = mesh.level[ap];
    const draw = random.below(100);
    if (draw < 20) mesh.setLevel(ap, Math.max(0, level - 1));
    else if (draw < 28) mesh.setLevel(ap, Math.min(topLevel, level + 1));
    else if (draw < 38) {
      const other = moves.apNear(ap);
      if (other === NONE || level === 0) return;
      mesh.setLevel(ap, level - 1);
      mesh.setLevel(other, Math.min(topLevel, mesh.level[other] + 1));
    } else if (draw < 40) {
      const [added, replaced] = moves.changeGateway();
      const paid = added === NONE || random.below(2) === 0 ? replaced : moves.apNear(added);
      if (paid !== NONE && moves.canClose(paid) && random.below(4) > 0) mesh.setLevel(paid, NONE);
    } else if (draw < 41) {
      const site = random.below(mesh.level.length);
      if (moves.canOpen(site)) mesh.setLevel(site, random.below(topLevel + 1));
      else if (moves.canClose(site)) mesh.setLevel(site, NONE);
    } else if (moves.canClose(ap)) {
      const site = moves.siteNear(ap);
      if (site === NONE) return;
      mesh.setLevel(site, Math.max(0, Math.min(topLevel, level + [-1, 0, 0, 0, 0, 1][random.below(6)])));
      mesh.setLevel(ap, NONE);
    }
  }

  private tryAtNoLoss(change: () => void): boolean {
    const { mesh } = this;
    const before = mesh.cost(mesh.route());
    mesh.beginTrial();
    change();
    return this.keepIfWithin(before + COST_TOLERANCE / 2) !== null;
  }

  /** Keeps the trial if it is valid and its E is at most `allowed`, and then returns its hops. Cheap tests first. */
  keepIfWithin(allowed: number): number | null {
    const { mesh, seater } = this;
    const { waiting, servers } = mesh;
    let fits = mesh.cost(0) <= allowed;
    for (let i = 0; fits && i < waiting.size; i++)
      fits = servers.end[waiting.items[i]] > servers.start[waiting.items[i]];
    const hops = fits ? mesh.route() : Infinity;
    fits = hops <= mesh.problem.maxHops && mesh.cost(hops) <= allowed;
    for (let i = waiting.size - 1; fits && i >= 0; i--) seater.seatDirectly(waiting.items[i]);
    seater.forget();
    while (fits && waiting.size > 0) fits = seater.seatByChain(waiting.items[0], MOST_MOVERS);
    if (fits) mesh.keepTrial();
    else mesh.undoTrial();
    return fits ? hops : null;
  }
}
