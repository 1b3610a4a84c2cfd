import { kitOf } from '../plan/wifi';
import type { Hearing, Node, Path } from './hearing';
import type { Hop, Network, Sender, Station } from './network';
import { NO_PARENT, neighboursOf } from './network';
import type { KitRates } from './rates';

/**
 * As `networkOf`, for nodes that may differ, and whose weak links and devices may be at 2.4 GHz. `nodes` go with
 * `stations`. Senders to those devices come last.
 */
export function installedNetworkOf(
  hearing: Hearing,
  rates: KitRates,
  nodes: readonly Node[],
  stations: Station[],
): Network {
  const { points, settings } = hearing.plan;
  const hopOf = (to: number, hosts: number, { dbm, rates: own }: Path): Hop => ({
    to,
    hosts,
    dbm,
    goodput: own.atSignal(dbm),
  });
  const paths = new Map<Sender, Pick<Path, 'radio' | 'band'>>();
  const senderOf = (ap: number, child: number, path: Omit<Path, 'dbm' | 'shortDb'>, hops: Hop[]): Sender => {
    const airtime = hops.reduce((sum, { hosts, goodput }) => sum + hosts / goodput, 0);
    const sender = { ap, child, hops, rates: path.rates, strength: path.strength, airtime };
    paths.set(sender, path);
    return sender;
  };
  const slowCells: Sender[] = [];
  const branchHosts = stations.map(() => 0);
  const senders = stations.map(({ serves }, ap) => {
    const [fast, slow]: Hop[][] = [[], []];
    let [fastPath, slowPath]: (Path | undefined)[] = [];
    for (const to of serves) {
      const [hosts = 0, path] = [points[to].hosts, hearing.toDevice(nodes[ap], to)];
      if (!path || hosts === 0) continue;
      if (path.radio === 'fallback') slowPath = path;
      else fastPath = path;
      (path.radio === 'fallback' ? slow : fast).push(hopOf(to, hosts, path));
      for (let at = ap; at !== NO_PARENT; at = stations[at].parent) branchHosts[at] += hosts;
    }
    if (slowPath) slowCells.push(senderOf(ap, NO_PARENT, slowPath, slow));
    const idle = {
      radio: 'shared',
      band: nodes[ap].kit.hostBand,
      rates: rates.host,
      strength: hearing.strengthOf(nodes[ap]),
    } as const;
    return senderOf(ap, NO_PARENT, fastPath ?? idle, fast);
  });
  const uplink = stations.map(({ parent, point }, ap) => {
    const path = parent === NO_PARENT ? null : hearing.link(nodes[parent], nodes[ap]);
    if (!path) return NO_PARENT;
    const sender = senderOf(
      parent,
      ap,
      path,
      branchHosts[ap] > 0 ? [hopOf(point, branchHosts[ap], path)] : [],
    );
    sender.link = path;
    return senders.push(sender) - 1;
  });
  senders.push(...slowCells);
  const kit = kitOf(settings);
  // Channels are planned only for the plan's own kit, used as it is meant to be.
  const isOneKit =
    nodes.every(({ ap }) => !ap.kind) &&
    senders.every(({ link }) => link?.radio !== 'shared' || kit.backhaul === 'shared');
  for (const [sender, path] of paths)
    if (!isOneKit || path.radio === 'fallback')
      sender.channel = hearing.channelOf(path, nodes[sender.ap].kit);
  const { signals } = hearing.main;
  const neighbours = neighboursOf(
    stations,
    nodes.map((node) => hearing.strengthOf(node)),
    signals,
  );
  return { kit, rates, signals, stations, senders, uplink, neighbours };
}
