import { floorOf } from './floors';
import { apPriceOf, hasTypicalPrices } from './kit-facts';
import type { CableKind, Cabling, LayoutAp, Plan, PlanPoint } from './plan';
import { pointsById } from './plan';

interface KindOfCable {
  /** All of one kind share this many of the model's Mbit/s. */
  mbps: number;
  /** Round guesses in dollars, euros or pounds: for the lead, or for each adapter. */
  price?: number;
}

/** docs/quoting.md has where these figures come from. */
export const CABLES: Record<CableKind, KindOfCable> = {
  ethernet: { mbps: Infinity },
  lead: { mbps: Infinity, price: 10 },
  powerline: { mbps: 120, price: 35 },
  coax: { mbps: 1400, price: 60 },
};

export const INJECTOR_PRICE = 20;
export const SWITCH_PRICE = 30;
/** Metres. */
export const LONGEST_LEAD = 10;
const USUAL_RUN_PRICE = 150;
export const ONE_OR_TWO_CABLES = 2;
/** For "anywhere". */
export const ANY_NUMBER_OF_CABLES = 1000;

export interface Run {
  kind: CableKind;
  from: PlanPoint;
  to: PlanPoint;
  /** The sum of its spans in x, y and height. */
  metres: number;
}

/** Adapters use wires that are there already. */
export const isLaid = ({ kind }: Run): boolean => kind === 'ethernet' || kind === 'lead';

export const isWiredToday = (point?: PlanPoint): boolean =>
  point?.battery?.gateway === true && !point.battery.newCable;

export const wiredToday = ({ points }: Plan): PlanPoint[] => points.filter(isWiredToday);

/** A cable that is still to be run counts only in the layout that it is for. */
export const isOnCable = (plan: Plan, { point, getsCable }: LayoutAp): boolean =>
  getsCable === true || isWiredToday(pointsById(plan).get(point));

/** From the nearest of `sources`; undefined if there is none. */
export function runTo(
  plan: Plan,
  to: PlanPoint,
  kind: CableKind,
  sources = wiredToday(plan),
): Run | undefined {
  const heightOf = (point: PlanPoint): number => floorOf(plan, point)?.elevation ?? 0;
  return sources
    .map((from) => ({
      kind,
      from,
      to,
      metres: Math.abs(from.x - to.x) + Math.abs(from.y - to.y) + Math.abs(heightOf(from) - heightOf(to)),
    }))
    .reduce<Run | undefined>((best, run) => (best && best.metres <= run.metres ? best : run), undefined);
}

/** The cables that are still to be run to these points. */
export function runsTo(plan: Plan, ids: readonly string[]): Run[] {
  const ends = ids
    .flatMap((id) => pointsById(plan).get(id) ?? [])
    .filter(({ battery }) => battery?.gateway && battery.newCable);
  const sources = ends.length > 0 ? wiredToday(plan) : [];
  return ends.flatMap((to) => runTo(plan, to, to.battery?.newCable ?? 'ethernet', sources) ?? []);
}

/** Where the plan does not say, none may be run. In other money than ours, a run is guessed to cost what an AP does. */
export const cablingOf = (plan: Plan): Cabling =>
  plan.settings.cabling ?? {
    perRun: hasTypicalPrices(plan) ? USUAL_RUN_PRICE : (apPriceOf(plan)?.amount ?? USUAL_RUN_PRICE),
    perMetre: 0,
    most: 0,
  };

export function priceOfRun(plan: Plan, metres: number): number {
  const { perRun, perMetre } = cablingOf(plan);
  return Math.round(100 * (perRun + perMetre * metres)) / 100;
}

/** Whether the user has said what labour or a cable costs. */
export const hasOwnWorkPrices = ({ settings: { cabling, labourPerAp } }: Plan): boolean =>
  labourPerAp !== undefined ||
  (cabling !== undefined && (cabling.perRun !== USUAL_RUN_PRICE || cabling.perMetre > 0));
