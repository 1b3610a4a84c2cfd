import type { Hearing, Node, Path } from '../speed/hearing';
import type { Station } from '../speed/network';
import { NO_PARENT } from '../speed/network';

/** Seconds for each Mbit: more than any route of sound links takes, so a weak link is used only where there is no other. */
const WEAK_LINK = 1;
/** Of equal routes, the one with fewer hops and then the stronger last link wins. */
const TIE_BREAK = 1e-9;

/** What some nodes make of themselves once they are switched on. */
export interface Connected {
  /** Those that have a route, in the order of their points, each with its station and its link. */
  nodes: Node[];
  stations: Station[];
  links: (Path | null)[];
  cutOff: Node[];
  /** Host points, as indices into `plan.points`: those that notice no node with a route, and those under the required signal. */
  unserved: number[];
  weak: number[];
}

/** Each takes the parent that gives it the least sum of 1 ÷ link rate up to a cable. */
function routesOf(hearing: Hearing, nodes: readonly Node[]): Map<Node, { parent: Node; link: Path } | null> {
  const routes = new Map<Node, { parent: Node; link: Path } | null>();
  const airtime = nodes.map(({ isWired }) => (isWired ? 0 : Infinity));
  const best = nodes.map((): { parent: Node; link: Path } | null => null);
  for (;;) {
    let next = -1;
    for (let i = 0; i < nodes.length; i++)
      if (airtime[i] < (airtime[next] ?? Infinity) && !routes.has(nodes[i])) next = i;
    if (next < 0) return routes;
    const parent = nodes[next];
    routes.set(parent, best[next]);
    for (let i = 0; i < nodes.length; i++) {
      const link = airtime[i] > airtime[next] && hearing.link(parent, nodes[i]);
      if (!link) continue;
      const sum =
        airtime[next] +
        1 / link.rates.atSignal(link.dbm) +
        (link.shortDb > 0 ? WEAK_LINK : 0) +
        TIE_BREAK * (1 - link.dbm / 200);
      if (sum < airtime[i]) [airtime[i], best[i]] = [sum, { parent, link }];
    }
  }
}

/** `hosts` are the points that need signal. Each joins the loudest node that has a route. */
export function connect(hearing: Hearing, all: readonly Node[], hosts: readonly number[]): Connected {
  const routes = routesOf(hearing, all);
  const nodes = all.filter((node) => routes.has(node));
  const stations = nodes.map((node): Station => {
    const parent = routes.get(node)?.parent;
    return {
      point: node.point,
      range: node.ap.range,
      parent: parent ? nodes.indexOf(parent) : NO_PARENT,
      serves: [],
    };
  });
  const strengths = nodes.map((node) => hearing.strengthOf(node));
  const [unserved, weak]: number[][] = [[], []];
  for (const host of hosts) {
    let [loudest, most] = [0, -Infinity];
    for (let i = 0; i < nodes.length; i++) {
      const dbm = strengths[i] - hearing.main.lossDb(nodes[i].point, host);
      if (dbm > most) [loudest, most] = [i, dbm];
    }
    const path = nodes.length > 0 ? hearing.toDevice(nodes[loudest], host) : null;
    if (path) stations[loudest].serves.push(host);
    if (path?.shortDb !== 0) (path ? weak : unserved).push(host);
  }
  const links = nodes.map((node) => routes.get(node)?.link ?? null);
  return { nodes, stations, links, cutOff: all.filter((node) => !routes.has(node)), unserved, weak };
}
