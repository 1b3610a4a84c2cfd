import { type Remote, releaseProxy } from 'comlink';
import { fullBounds } from '../../allocate/bounds/bounds';
import type { Impact } from '../../allocate/explain/impact';
import type { SocketProposal } from '../../allocate/explain/socket-proposal';
import { figuresOf } from '../../allocate/figures';
import { withKitRoutes } from '../../allocate/kit-routes';
import type { Bounds, Outcome } from '../../allocate/outcome';
import type { SearchOptions } from '../../allocate/solve';
import { Best } from '../../allocate/state/best';
import { type Problem, problemOf } from '../../allocate/state/problem';
import type { Alternative } from '../../allocate/trade-off';
import { validate } from '../../allocate/validate';
import type { Draft, FloorFacts, NamedAp, PlacedAp } from '../../assess/assessment';
import type { Counsel, Standing } from '../../assess/counsel';
import type { Layout } from '../../assess/draft';
import { draftOf } from '../../assess/draft';
import { floorFactsOf } from '../../assess/floor-facts';
import type { Job } from '../../base/job';
import { finish } from '../../base/job';
import { runInSlices } from '../../base/slices';
import type { Chain } from '../../options/chain';
import type { FrontScope } from '../../options/chains';
import type { Option } from '../../options/option';
import type { Demand } from '../../plan/mbps';
import { applyPatch, type PlanPatch } from '../../plan/patch';
import {
  type Allocation,
  type Ap,
  blankPlan,
  type LayoutAp,
  type ManualAp,
  type ManualLayout,
  ownedLayoutOf,
  type Plan,
  sameProblem,
} from '../../plan/plan';
import type { Simulation } from '../../plan/simulation';
import type { Cells, MapArea } from '../../radio/floor-regions';
import { reachJob } from '../../radio/reach';
import type { SignalMap } from '../../radio/signal-map';
import { ContourCache, noContours } from '../../scene/contours';
import { routedCellsOf, routedSignalMapOf } from '../../scene/maps';
import { type SpeedMap, speedMapOf } from '../../scene/speed-map';
import type { Comparison } from '../../simulate/compare';
import type { Traffic } from '../../simulate/simulate';
import type { Speed } from '../../speed/estimate';

export interface Answer extends Outcome {
  /** The first stage of its assessment. */
  draft: Draft;
  /** One for each AP. In a building they are empty: see `contourOnFloor`. */
  contours: Float64Array[];
}

/** The rest of what the screen shows. `draft` is given again only if the first one had to leave the speed out. */
export interface Settled {
  draft?: Draft;
  floor: FloorFacts;
}

/** Hears how far a job is, and of each better answer that it finds on the way. */
export type Listener = (progress: number, better?: Answer) => void;

type OnRequest = typeof import('./on-request');

const REPORT_MS = 100;
/** Beyond this, an estimate would slow each step of a drag, so it waits for a pause. */
const MOST_POINTS_FOR_DRAGGED_SPEED = 200;
/** Beyond this, it waits until the layout has settled. */
const MOST_POINTS_FOR_LIVE_SPEED = 2000;

const hasLiveSpeed = ({ points }: Plan): boolean => points.length <= MOST_POINTS_FOR_LIVE_SPEED;

/** The allocator's face in the worker. It holds a copy of the plan; its jobs return null when cancelled. */
export class Planner {
  private plan = blankPlan();
  private prepared?: { plan: Plan; problem: Promise<Problem | undefined> };
  private readonly contours = new ContourCache();
  private turn = 0;

  /** Also ends the jobs in hand, which are now about an older plan. */
  update(patch: PlanPatch): void {
    this.cancel();
    const plan = applyPatch(this.plan, patch);
    if (!sameProblem(plan, this.plan)) this.plan = plan;
  }

  cancel(): void {
    this.turn++;
  }

  async preload(): Promise<void> {
    await import('../../allocate/solve');
  }

  /** An allocation made elsewhere, if it is valid for the plan. */
  adopt(allocation: Allocation): Answer | null {
    const { plan } = this;
    const isValid = validate(plan, allocation).length === 0 && withKitRoutes(plan, allocation) === allocation;
    return isValid ? this.answer({ allocation, faults: [] }) : null;
  }

  /** Of an outcome that the allocator's own checks have passed. */
  answer(outcome: Outcome, isByHand = false, isPassing = false, withContours = true): Answer {
    const { plan } = this;
    const draft = draftOf(
      plan,
      { ...outcome, isByHand },
      isPassing ? plan.points.length <= MOST_POINTS_FOR_DRAGGED_SPEED : hasLiveSpeed(plan),
    );
    const { allocation } = outcome;
    const contours = withContours ? this.contours.contoursOf(plan, allocation) : noContours(allocation);
    return { ...outcome, draft, contours };
  }

  /** A plan that is opened with its layout needs no search, so that is loaded only now. */
  async allocate(
    options: SearchOptions & { withContours?: boolean },
    listener?: Listener,
  ): Promise<Answer | null> {
    const { turn } = this;
    const [{ allocate, outcomeOf }] = await Promise.all([import('../../allocate/solve'), this.problem()]);
    const best = new Best();
    let reported = best.layout;
    const isPassing = options.effort === 'live';
    const answer = (problem: Problem): Answer =>
      this.answer(
        outcomeOf(problem, best, options.algorithm, isPassing),
        false,
        isPassing,
        options.withContours,
      );
    const better = (problem: Problem): Answer | undefined => {
      if (reported === best.layout) return undefined;
      reported = best.layout;
      return answer(problem);
    };
    return this.run(
      function* (problem) {
        yield* allocate(problem, options, best);
        return answer(problem);
      },
      listener,
      better,
      turn,
    );
  }

  async evaluate(aps: ManualAp[]): Promise<Answer | null> {
    const owned = ownedLayoutOf(this.plan);
    if (owned) return this.judge(owned.aps);
    const [{ evaluateManual }, problem] = await this.problemOnceLoaded(import('../../allocate/manual'));
    return problem && this.answer(evaluateManual(problem, aps), true);
  }

  settle(layout: Layout): Promise<Settled | null> {
    return this.run(function* ({ plan }) {
      const draft = draftOf(plan, layout);
      return { draft: hasLiveSpeed(plan) ? undefined : draft, floor: yield* floorFactsOf(plan, draft) };
    });
  }

  /** `look` is what places are told by, and the worker's copy of the plan lacks. */
  place(aps: NamedAp[], look: Pick<Plan, 'units' | 'simulation'>): Promise<PlacedAp[] | null> {
    return this.loadAndRun(({ plan }, { placedAps }) => placedAps({ ...plan, ...look }, aps));
  }

  speedMap(aps: Ap[], speed: Speed, demand: Demand, area: MapArea): Promise<SpeedMap | null> {
    return this.run(({ plan }) => speedMapOf(plan, aps, speed, demand, area));
  }

  simulate(
    allocation: Allocation,
    settings: Simulation,
    seed: number,
    listener: Listener,
  ): Promise<Traffic | null> {
    return this.loadAndRun(({ plan }, { simulate }) => simulate(plan, allocation, settings, seed), listener);
  }

  compare(
    layouts: ManualLayout[],
    settings: Simulation,
    seed: number,
    listener: Listener,
  ): Promise<Comparison | null> {
    return this.loadAndRun((problem, { compare }) => compare(problem, layouts, settings, seed), listener);
  }

  heat(aps: Ap[], area: MapArea): Promise<SignalMap | null> {
    return this.run(({ plan }) => routedSignalMapOf(plan, aps, area));
  }

  bounds(allocation: Allocation): Promise<Bounds | null> {
    return this.run((problem) => fullBounds(problem, figuresOf(problem.plan, allocation)));
  }

  cells(aps: Ap[], floor?: string, outdoors = false): Promise<Cells | null> {
    return this.run(({ plan }) => routedCellsOf(plan, aps, { floor, outdoors }));
  }

  mend(outcome: Outcome): Promise<{ proposal: SocketProposal | null } | null> {
    return this.loadAndRun(function* (problem, { proposeForRules }) {
      return { proposal: yield* proposeForRules(problem, outcome) };
    });
  }

  tradeOff(allocation: Allocation, seed: number, listener: Listener): Promise<Alternative[] | null> {
    return this.loadAndRun((problem, { tradeOff }) => tradeOff(problem, allocation, seed), listener);
  }

  /** With `first`, the cheapest layout is known already. */
  chains(
    scope: FrontScope,
    seed: number,
    first?: Allocation,
  ): Promise<{ chains: Chain[]; isRough: boolean } | null> {
    return this.loadAndRun(function* (problem, { chainsFor, isTooLargeToClimb, solving }) {
      const { allocation, faults = [] } = first
        ? { allocation: first }
        : yield* solving(problem, { algorithm: 'search', seed });
      return {
        chains: faults.length > 0 ? [] : chainsFor(problem, allocation, scope, seed),
        isRough: isTooLargeToClimb(problem),
      };
    });
  }

  /** For a layout that somebody has. */
  advise(): Promise<Counsel | null> {
    return this.loadAndRun(({ plan }, { counselOf }) => counselOf(plan));
  }

  standing(): Promise<Standing | null> {
    return this.loadAndRun(function* ({ plan }, { standingOf }) {
      return (yield* standingOf(plan)).standing;
    });
  }

  follow(chain: Chain): Promise<Option[] | null> {
    return this.loadAndRun((problem, { followChain }) => followChain(problem, chain));
  }

  async impact(allocation: Allocation, point: string): Promise<Impact | null> {
    const [{ impactOfRemoving }, problem] = await this.problemOnceLoaded(
      import('../../allocate/explain/impact'),
    );
    return problem && impactOfRemoving(problem, allocation, point);
  }

  private async judge(aps: LayoutAp[]): Promise<Answer | null> {
    const { plan } = this;
    const { judge } = await import('../../judge/judge');
    return plan === this.plan ? this.answer(finish(judge(plan, aps)), true) : null;
  }

  /** With no problem if the plan has changed meanwhile. */
  private async problemOnceLoaded<T>(loading: Promise<T>): Promise<[T, Problem | null]> {
    const { plan } = this;
    const loaded = await loading;
    return [loaded, plan === this.plan ? await this.problem() : null];
  }

  /** Tables are built one after another, each from the last, so an edit never throws tracing away. */
  private async problem(): Promise<Problem | null> {
    const { plan, prepared } = this;
    const prepare = async (): Promise<Problem | undefined> => {
      const earlier = await prepared?.problem.catch(() => undefined);
      const reach = plan === this.plan ? await runInSlices(reachJob(plan, earlier)) : null;
      return reach ? problemOf(reach) : earlier;
    };
    if (prepared?.plan !== plan) this.prepared = { plan, problem: prepare() };
    const problem = await this.prepared?.problem;
    return problem?.plan === this.plan ? problem : null;
  }

  private async loadAndRun<T>(
    start: (problem: Problem, jobs: OnRequest) => Job<T>,
    listener?: Listener,
  ): Promise<T | null> {
    const { turn } = this;
    const jobs = await import('./on-request');
    return this.run((problem) => start(problem, jobs), listener, undefined, turn);
  }

  private async run<T>(
    start: (problem: Problem) => Job<T>,
    listener?: Listener,
    better?: (problem: Problem) => Answer | undefined,
    turn = this.turn,
  ): Promise<T | null> {
    try {
      const problem = await this.problem();
      if (!problem || turn !== this.turn) return null;
      let [reportAt, awaitsFirst] = [0, better !== undefined];
      return await runInSlices(start(problem), (progress) => {
        const now = performance.now();
        if (turn !== this.turn) return 'stop';
        if (!listener || (now < reportAt && !awaitsFirst)) return;
        const answer = better?.(problem);
        if (!answer && now < reportAt) return;
        awaitsFirst &&= !answer;
        listener(progress, answer);
        // Answers are dear on a large plan, and must not take the search's time.
        reportAt = now + Math.max(REPORT_MS, 8 * (performance.now() - now));
      });
    } finally {
      (listener as Remote<Listener> | undefined)?.[releaseProxy]?.();
    }
  }
}
