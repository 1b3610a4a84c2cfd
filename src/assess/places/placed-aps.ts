import type { Job } from '../../base/job';
import { asPart } from '../../base/job';
import { floorViews, storeyOf } from '../../plan/floors';
import { totalHosts } from '../../plan/people';
import type { Plan } from '../../plan/plan';
import { simulationOf } from '../../plan/simulation';
import { MAX_SIMULATED_HOSTS } from '../../simulate/network';
import { channelPlan } from '../../simulate/simulate';
import type { NamedAp, PlacedAp } from '../assessment';
import { hasRoute } from '../assessment';
import type { ApChannelPair } from '../radios';
import { withRadios } from '../radios';
import { switchOnOrder } from './order';
import type { Placement, Reference } from './placement';
import { placementsOn } from './placement';
import { toldApart } from './twins';

/** The simulator's, for a plan that only counts walls. None if it has more hosts than the simulator takes. */
function* simulatedChannels(plan: Plan, aps: readonly NamedAp[]): Job<Map<string, ApChannelPair>> {
  if (totalHosts(plan) > MAX_SIMULATED_HOSTS) return new Map();
  const routed = aps.filter(hasRoute);
  const channels = yield* channelPlan(plan, { aps: routed }, simulationOf(plan));
  return new Map(
    channels.map((ap) => [ap.point, { host: ap.hostChannel, link: ap.backhaulChannel ?? undefined }]),
  );
}

/** The last stage of an assessment: what only someone on site needs. The APs stay in their order. */
export function* placedAps(plan: Plan, named: readonly NamedAp[]): Job<PlacedAp[]> {
  const aps =
    plan.settings.radio.model === 'multi-wall' || named.length === 0
      ? named
      : withRadios(plan, named, yield* asPart(simulatedChannels(plan, named), 0, 0.5));
  const onFloors = aps.map((ap) => ({
    ap,
    point: ap.point,
    parent: ap.parent,
    storey: storeyOf(plan, ap.place),
  }));
  const routed = switchOnOrder(onFloors.filter(({ ap }) => ap.hops !== undefined));
  const inOrder = [...new Set([...routed, ...onFloors])];
  const orders = new Map(routed.map(({ point }, i) => [point, i + 1]));
  const placements = new Map<string, Placement>();
  for (const [storey, view] of floorViews(plan).entries()) {
    const here = inOrder.filter((each) => each.storey === storey).map(({ ap }) => ap);
    if (here.length === 0) continue;
    const placementAt = placementsOn(view);
    const found: (Reference & Placement)[] = [];
    for (const { place, number } of here) {
      const earlier = found.map(({ name, x, y }) => ({ name, x, y }));
      found.push({ ...placementAt(place, earlier), name: `AP ${number}`, x: place.x, y: place.y });
      yield 0.5 + (placements.size + found.length) / aps.length / 2;
    }
    for (const [i, words] of toldApart(found).entries()) {
      const { tapes, reference, distances } = found[i];
      placements.set(here[i].point, { words, tapes, reference, distances });
    }
  }
  return aps.flatMap((ap) => {
    const placement = placements.get(ap.point);
    return placement ? [{ ...ap, order: orders.get(ap.point), placement }] : [];
  });
}
