import { loadLimitOf } from '../../plan/people';
import { installCostOf, type PlanPoint, type Weights } from '../../plan/plan';
import type { ReachTable } from '../../radio/reach';

/** All that the allocator knows of a plan, in flat arrays indexed by site or by demand. */
export interface Problem extends ReachTable {
  siteCount: number;
  demandCount: number;
  hosts: Int32Array;
  installCost: Float64Array;
  /** The least installation cost above zero. */
  leastPrice: number;
  isPinned: Uint8Array;
  pinned: number[];
  /** Sites that may be gateways. With none marked, a partial layout gets a stand-in. */
  candidates: number[];
  isCandidate: Uint8Array;
  hostLimit: number;
  topLevel: number;
  maxHops: number;
  maxGateways: number;
  weights: Weights;
}

/** The level of a site with no AP, and the seat of a demand that no AP serves. */
export const NONE = -1;

/** An allocation in the allocator's own terms. Parents follow from it. */
export interface Layout {
  /** By site: an index into `ranges`, or NONE. */
  level: Int8Array;
  /** By demand: the site that serves it, or NONE. */
  seat: Int32Array;
  gateways: number[];
}

export const siteOf = (reach: ReachTable, site: number): PlanPoint =>
  reach.plan.points[reach.sitePoint[site]];
export const demandOf = (reach: ReachTable, demand: number): PlanPoint =>
  reach.plan.points[reach.demandPoint[demand]];

export const upTo = (count: number): number[] => Array.from({ length: count }, (_, i) => i);

export function problemOf(reach: ReachTable): Problem {
  const { points, settings } = reach.plan;
  const sites = Array.from(reach.sitePoint, (index) => points[index]);
  const isPinned = Uint8Array.from(sites, (site) => (site.battery?.pinned ? 1 : 0));
  const marked = upTo(sites.length).filter((site) => sites[site].battery?.gateway);
  const linkCount = (site: number): number => reach.links.start[site + 1] - reach.links.start[site];
  const standIn = (): number[] =>
    upTo(sites.length)
      .sort((a, b) => linkCount(b) - linkCount(a))
      .slice(0, 1);
  const candidates = marked.length > 0 ? marked : standIn();
  const isCandidate = new Uint8Array(sites.length);
  for (const site of candidates) isCandidate[site] = 1;
  return {
    ...reach,
    siteCount: sites.length,
    demandCount: reach.demandPoint.length,
    hosts: Int32Array.from(reach.demandPoint, (index) => points[index].hosts ?? 0),
    installCost: Float64Array.from(sites, installCostOf),
    leastPrice: sites
      .map(installCostOf)
      .reduce((least, cost) => (cost > 0 ? Math.min(least, cost) : least), Infinity),
    isPinned,
    pinned: upTo(sites.length).filter((site) => isPinned[site]),
    candidates,
    isCandidate,
    hostLimit: loadLimitOf(reach.plan),
    topLevel: reach.ranges.length - 1,
    maxHops: Math.min(settings.maxHops ?? Infinity, sites.length),
    maxGateways: settings.maxGateways ?? 1,
    weights: settings.weights,
  };
}
