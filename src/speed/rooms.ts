import type { Job } from '../base/job';
import { floorViews, type Place, storeyOf } from '../plan/floors';
import type { Demand, ModelMbps } from '../plan/mbps';
import type { ManualAp, Plan } from '../plan/plan';
import { type LayoutAp, ownedLayoutOf } from '../plan/plan';
import { signalDbm } from '../plan/signal';
import { spotAt, spotsWithinLimit } from '../plan/spots';
import { usableKit } from '../plan/wifi';
import { roomFinder } from '../radio/floor-signal';
import { transmittersOf } from '../radio/heat';
import { loudestOf } from '../radio/loudest';
import type { ApSpeed } from './estimate';
import { aloneMbps, type Speed } from './estimate';
import { hearingOf } from './hearing';
import { Rates } from './rates';

/** The model's Mbit/s for one person; zero where no AP with a route is in reach. */
export type PlaceSpeed = Record<Demand, ModelMbps>;

const NO_SPEED: PlaceSpeed = { busy: 0, alone: 0 };

/** Where the signal is under what the plan requires, a device is slow and not dead. */
function installedSpeedFinder(
  plan: Plan,
  aps: readonly LayoutAp[],
  speeds: Map<string, ApSpeed>,
): (at: Place) => PlaceSpeed {
  const hearing = hearingOf(plan);
  const nodes = hearing.nodesOf(aps);
  return (at) => {
    const signals = nodes.map((node) => hearing.strengthOf(node) - hearing.main.lossAt(node.point, at));
    const node = nodes[signals.indexOf(Math.max(...signals))];
    const [path, joined] = node ? [hearing.toDevice(node, at), speeds.get(node.ap.point)] : [];
    if (!path || !joined) return NO_SPEED;
    const alone = aloneMbps(path.rates, joined, path.dbm);
    return { alone, busy: Math.min(alone, joined.busyMbps) };
  };
}

/** Tells the speed of a device that joins the loudest AP at a place. */
export function speedFinder(plan: Plan, aps: readonly ManualAp[], speed: Speed): (at: Place) => PlaceSpeed {
  const rates = new Rates(usableKit(plan));
  const byPoint = new Map(speed.aps.map((ap) => [ap.point, ap]));
  const owned = ownedLayoutOf(plan)?.aps.filter(({ point }) => byPoint.has(point));
  if (owned) return installedSpeedFinder(plan, owned, byPoint);
  const routed = aps.filter(({ point }) => byPoint.has(point));
  const speeds = routed.map(({ point }) => byPoint.get(point));
  const loudestAt = loudestOf(plan, transmittersOf(plan, routed));
  return (at) => {
    const { ap, share } = loudestAt(at);
    const joined = speeds[ap];
    if (!joined) return NO_SPEED;
    const alone = aloneMbps(rates, joined, signalDbm(plan.settings.radio, Math.max(share, 1e-6)));
    return { alone, busy: Math.min(alone, joined.busyMbps) };
  };
}

/** Half of the room's floor has at least these speeds. */
export interface RoomSpeed extends PlaceSpeed {
  room: string;
}

export interface FloorSpeeds {
  /** Slowest first. */
  rooms: RoomSpeed[];
  /** For one person alone, over the floor that has a signal; in a plan without floor, over the host points. */
  alone: { least: number; typical: number; most: number } | null;
}

const ascending = (speeds: PlaceSpeed[], demand: Demand): Float64Array =>
  Float64Array.from(speeds, (speed) => speed[demand]).sort();

const medianOf = (sorted: Float64Array): number => sorted[(sorted.length - 1) >> 1];

/** Sampled once a square metre. */
export function* floorSpeedsOf(plan: Plan, aps: readonly ManualAp[], speed: Speed): Job<FloorSpeeds> {
  const spots = spotsWithinLimit(plan);
  const places = spots?.count
    ? Array.from({ length: spots.count }, (_, spot) => spotAt(spots, spot))
    : plan.points.filter(({ hosts }) => hosts !== undefined);
  const [speedAt, roomAt] = [speedFinder(plan, aps, speed), floorViews(plan).map(roomFinder)];
  const byRoom = new Map<string, PlaceSpeed[]>();
  const lit: PlaceSpeed[] = [];
  for (const [i, at] of places.entries()) {
    if (i % 256 === 0) yield i / places.length;
    const here = speedAt(at);
    if (here.alone > 0) lit.push(here);
    const room = roomAt[storeyOf(plan, at)](at)?.id;
    if (room !== undefined && !byRoom.get(room)?.push(here)) byRoom.set(room, [here]);
  }
  const rooms = [...byRoom].map(([room, speeds]) => ({
    room,
    busy: medianOf(ascending(speeds, 'busy')),
    alone: medianOf(ascending(speeds, 'alone')),
  }));
  const alone = ascending(lit, 'alone');
  // Floor without signal counts as the slowest, or a layout that covers less would look faster.
  const withDark = Float64Array.from(places, (_, i) => alone[Math.max(0, i - places.length + lit.length)]);
  return {
    rooms: rooms.sort((a, b) => a.busy - b.busy || a.alone - b.alone),
    alone:
      lit.length > 0 ? { least: alone[0], typical: medianOf(withDark), most: alone[lit.length - 1] } : null,
  };
}
