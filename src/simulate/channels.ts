import { asPart, type Job } from '../base/job';
import type { Simulation } from '../plan/simulation';
import { type Colouring, colour } from './colouring';
import { interferersOf, type Network } from './network';

/** Channel numbers by AP. */
export interface Channels {
  /** Of the link to its parent; null at a gateway. */
  backhaul: (number | null)[];
  host: number[];
}

const childrenIn = ({ parent }: Network): number[] => parent.flatMap((above, ap) => (above < 0 ? [] : [ap]));

/** One item for each AP with a parent. Two links on a channel do harm in proportion to the traffic of both. */
export function backhaulColouring(network: Network, settings: Simulation): Colouring {
  const { parent, branchLoad } = network;
  const children = childrenIn(network);
  const forEachInterferer = interferersOf(
    network,
    children.map((ap) => ({ near: parent[ap], far: ap })),
  );
  const clashes = children.map((ap, link) => {
    const found: [number, number][] = [];
    forEachInterferer(link, (other) => found.push([other, branchLoad[ap] * branchLoad[children[other]]]));
    return found;
  });
  const meetings = parent.map((above, ap) => ({
    items: children.flatMap((child, link) => (child === ap || parent[child] === ap ? [link] : [])),
    nics: above < 0 ? settings.gatewayNics : settings.apNics,
  }));
  return { clashes, meetings, channelCount: settings.backhaulChannels.length };
}

/** One item for each AP. The harm between two is the number of pairs of their hosts that interfere. */
function hostColouring(network: Network, channelCount: number): Colouring {
  const { aps, seats } = network;
  const harm = aps.map(() => new Map<number, number>());
  const forEachInterferer = interferersOf(
    network,
    seats.map(({ ap }, i) => ({ near: ap, far: aps.length + i })),
  );
  if (channelCount > 1)
    seats.forEach(({ ap, hosts }, link) => {
      forEachInterferer(link, (other) => {
        const theirs = seats[other];
        if (theirs.ap !== ap) harm[ap].set(theirs.ap, (harm[ap].get(theirs.ap) ?? 0) + hosts * theirs.hosts);
      });
    });
  return { clashes: harm.map((row) => [...row]), meetings: [], channelCount };
}

export function* planChannels(network: Network, settings: Simulation): Job<Channels> {
  const { backhaulChannels, hostChannels } = settings;
  const backhaul: Channels['backhaul'] = network.aps.map(() => null);
  const links = yield* asPart(colour(backhaulColouring(network, settings)), 0, 0.5);
  childrenIn(network).forEach((ap, link) => {
    backhaul[ap] = backhaulChannels[links[link]];
  });
  const cells = yield* asPart(colour(hostColouring(network, hostChannels.length)), 0.5, 1);
  return { backhaul, host: Array.from(cells, (index) => hostChannels[index]) };
}
