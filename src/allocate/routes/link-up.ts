import type { Mesh } from '../state/mesh';
import { NONE } from '../state/problem';

/**
 * Opens, at full range, the shortest chain of sites from any of `sources` to one that `isEnd`, over sites that
 * `mayPass`. Returns that end, or NONE if there is no such chain.
 */
export function openChain(
  mesh: Mesh,
  sources: readonly number[],
  isEnd: (site: number, hops: number) => boolean,
  mayPass: (site: number) => boolean,
): number {
  const { links, topLevel } = mesh.problem;
  const cameFrom = new Map(sources.map((site) => [site, { from: NONE, hops: 0 }]));
  for (const [site, { hops }] of cameFrom) {
    if (isEnd(site, hops)) {
      for (let at = site; at !== NONE; at = cameFrom.get(at)?.from ?? NONE) mesh.setLevel(at, topLevel);
      return site;
    }
    for (let i = links.start[site]; i < links.start[site + 1]; i++)
      if (!cameFrom.has(links.to[i]) && mayPass(links.to[i]))
        cameFrom.set(links.to[i], { from: site, hops: hops + 1 });
    mesh.work += 4 * (links.start[site + 1] - links.start[site]);
  }
  return NONE;
}

/** Opens a site, with the fewest relays that give it a route within the hop limit, to a new gateway if one is allowed. */
export function linkUp(mesh: Mesh, site: number): boolean {
  const { isCandidate, maxGateways, maxHops } = mesh.problem;
  mesh.route();
  const mayBeGateway = (other: number): boolean =>
    isCandidate[other] === 1 && mesh.gateways.size < maxGateways;
  const isEnd = (other: number, hops: number): boolean =>
    (mesh.open.has(other) && mesh.depth[other] + hops <= maxHops) || (mayBeGateway(other) && hops <= maxHops);
  const end = openChain(mesh, [site], isEnd, () => true);
  if (end !== NONE && mayBeGateway(end)) mesh.setGateway(end, true);
  return end !== NONE;
}

/** Makes gateways of APs on wired sockets while more are allowed: that never lengthens a route. */
export function promoteGateways(mesh: Mesh): void {
  const { isCandidate, maxGateways } = mesh.problem;
  const most = maxGateways + mesh.gateways.toArray().filter((site) => !isCandidate[site]).length;
  for (let i = 0; i < mesh.open.size && mesh.gateways.size < most; i++)
    if (isCandidate[mesh.open.items[i]]) mesh.setGateway(mesh.open.items[i], true);
}
