import type { Installation } from '../../editor/files/installation';
import type { ApRadios, Tuning } from '../../formats/projects/radios';
import { distance } from '../../geometry/vec';
import { floorViews, storeyOf } from '../../plan/floors';
import type { Plan } from '../../plan/plan';
import { marginDbOf, neededDbmOf, signalDbm } from '../../plan/signal';
import { tracerOf } from '../../radio/tracer';
import type { ApView } from '../../scene/ap-views';
import { switchOnOrder } from './order';
import { type Placement, placementsOn } from './placement';
import { toldApart } from './twins';

/** An AP's wireless link towards its gateway. */
export interface Uplink {
  parent: ApView;
  metres: number;
  /** The materials in the way. */
  walls: string[];
  slabs: string[];
  /** In the weaker direction, in whole dBm. Absent where walls are only counted. */
  signal?: { expectedDbm: number; leastDbm: number };
}

/** All that an installer needs of one AP. */
export interface Step extends Placement {
  ap: ApView;
  /** When to switch it on, from 1. Absent for an AP with no route. */
  order?: number;
  isGateway: boolean;
  uplink?: Uplink;
  radios?: ApRadios;
}

/** 6 GHz reuses the other bands' numbers, so it is named. DFS marks a channel that is shared with radar. */
export const tuningText = ({ channel, band, needsRadarCheck }: Tuning): string =>
  `${channel}${band === '6' ? ' (6 GHz)' : ''}${needsRadarCheck ? ' DFS' : ''}`;

/** `plannedDbm` is the speed estimate's figure, which allows for a link in a band of its own. */
function uplinkOf(plan: Plan, { place, range }: ApView, parent: ApView, plannedDbm?: number | null): Uplink {
  const { radio } = plan.settings;
  const tracer = tracerOf(plan);
  const rise = tracer.rise(storeyOf(plan, place), storeyOf(plan, parent.place));
  const metres = Math.hypot(distance(place, parent.place), rise);
  const link = { parent, metres, ...tracer.obstaclesBetween(place, parent.place) };
  if (radio.model !== 'multi-wall') return link;
  const share = Math.max(1, tracer.distance(parent.place, place)) / Math.min(range, parent.range);
  const dbm = Math.min(signalDbm(radio, share), plannedDbm ?? Infinity);
  // A link in another band may be planned weaker than devices need; it still has the margin to lose.
  const leastDbm = Math.min(neededDbmOf(radio), dbm - marginDbOf(radio));
  return { ...link, signal: { expectedDbm: Math.round(dbm), leastDbm: Math.round(leastDbm) } };
}

/** In the order to switch them on; APs with no route come last. */
export function stepsOf(
  plan: Plan,
  aps: ReadonlyMap<string, ApView>,
  { radios, speed }: Installation,
): Step[] {
  // The simulator's channels hold only on its own branches, so its parents come first.
  const linked = [...aps.values()]
    .sort((a, b) => a.number - b.number)
    .map((ap) => ({
      ap,
      point: ap.point,
      storey: storeyOf(plan, ap.place),
      parent: radios.get(ap.point)?.parent ?? ap.parent,
    }));
  const routed = switchOnOrder(linked);
  const all = [...new Set([...routed, ...linked])];
  const placers = floorViews(plan).map(placementsOn);
  const linkDbm = new Map(speed?.aps.map((ap) => [ap.point, ap.linkDbm]));
  const steps = all.map(({ ap, point, parent, storey }, i): Step => {
    const { place } = ap;
    const found = all
      .slice(0, i)
      .filter((other) => other.storey === storey)
      .map((other) => ({ name: `AP ${other.ap.number}`, x: other.ap.place.x, y: other.ap.place.y }));
    const above = i < routed.length ? aps.get(parent ?? '') : undefined;
    return {
      ...placers[storey](place, found),
      ap,
      order: i < routed.length ? i + 1 : undefined,
      isGateway: parent === null,
      uplink: above && uplinkOf(plan, ap, above, linkDbm.get(point)),
      radios: radios.get(point),
    };
  });
  for (const storey of placers.keys()) {
    const here = steps.filter((_, i) => all[i].storey === storey);
    const distinct = toldApart(here.map(({ words, ap: { place } }) => ({ words, x: place.x, y: place.y })));
    for (const [i, step] of here.entries()) step.words = distinct[i];
  }
  return steps;
}
