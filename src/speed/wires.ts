import { CABLES } from '../plan/cables';
import type { PlanPoint } from '../plan/plan';
import type { Network } from './network';
import { NO_PARENT } from './network';
/** Where the building's own wires carry the network. */
export interface WireLimit {
  /** For each host. */
  mbps: number;
  /** The gateways on those wires, and how many hosts they serve. */
  aps: number[];
  hosts: number;
}

/** The Mbit/s of the slow cable that ends at this point, if one does. */
export function slowCableAt({ battery }: PlanPoint): number | undefined {
  const mbps = battery?.newCable && CABLES[battery.newCable].mbps;
  return mbps === Infinity ? undefined : mbps;
}

export function gatewayOf({ stations }: Network, ap: number): number {
  let at = ap;
  while (stations[at].parent !== NO_PARENT) at = stations[at].parent;
  return at;
}

/** Gateways with cables of one speed share that one wire. Gives the tightest, if there is any. */
export function wireLimitOf(
  network: Network,
  mbpsAt: (gateway: number) => number | undefined,
): WireLimit | undefined {
  const wires = new Map<number, WireLimit>();
  network.stations.forEach(({ parent }, ap) => {
    const shared = parent === NO_PARENT ? mbpsAt(ap) : undefined;
    if (shared === undefined) return;
    const { aps = [], hosts: before = 0 } = wires.get(shared) ?? {};
    const cells = network.senders.filter(
      (sender) => sender.child === NO_PARENT && gatewayOf(network, sender.ap) === ap,
    );
    const hosts = cells.flatMap(({ hops }) => hops).reduce((sum, hop) => sum + hop.hosts, before);
    wires.set(shared, { mbps: shared / hosts, aps: [...aps, ap], hosts });
  });
  return [...wires.values()].sort((a, b) => a.mbps - b.mbps)[0];
}
