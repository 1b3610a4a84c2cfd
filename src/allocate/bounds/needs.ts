import { mostDarkSpots, spotAt, spotsWithinLimit } from '../../plan/spots';
import { targetsOf } from '../../radio/reach';
import { tracerOf } from '../../radio/tracer';
import { type Problem, siteOf, upTo } from '../state/problem';
import type { Allowance } from './covering-lp';

/** Pairs of a site and a spot to trace. A larger floor is sampled, which only weakens the bound. */
const MOST_SPOT_PAIRS = 600_000;

/** Sites that must hold so many APs between them. */
export interface Need {
  sites: number[];
  aps: number;
}

/**
 * Of the sets of sites that reach a host point: those that hold no other such set, and those whose hosts, who can
 * go nowhere else, are too many for one AP.
 */
export function hostNeeds(problem: Problem): { smallest: number[][]; crowded: Need[] } {
  const groups = new Map<string, { sites: number[]; hosts: number }>();
  for (const demand of upTo(problem.demandCount)) {
    const sites = Array.from(targetsOf(problem.coveredBy, demand));
    const key = sites.sort((a, b) => a - b).join();
    groups.set(key, { sites, hosts: (groups.get(key)?.hosts ?? 0) + problem.hosts[demand] });
  }
  const smallest: number[][] = [];
  const crowded: Need[] = [];
  const all = [...groups.values()];
  const isMember = new Uint8Array(problem.siteCount);
  for (const { sites } of all) {
    isMember.fill(0);
    for (const site of sites) isMember[site] = 1;
    const within = all.filter(
      (other) => other.sites.length <= sites.length && other.sites.every((site) => isMember[site]),
    );
    const aps = Math.ceil(within.reduce((sum, { hosts }) => sum + hosts, 0) / problem.hostLimit);
    if (within.length === 1) smallest.push(sites);
    if (aps > 1) crowded.push({ sites, aps });
  }
  return { smallest, crowded };
}

/** The coverage rule, as sets of sites without which too much of the floor is dark. */
export class FloorNeeds {
  /** By site: the spots that it reaches at full range. */
  private readonly lights: number[][] = [];
  private readonly spotCount: number = 0;
  private readonly mostDark: number = Infinity;

  constructor(
    problem: Problem,
    private readonly allowance: Allowance,
  ) {
    const { plan, ranges, topLevel, siteCount } = problem;
    const { coverage } = plan.settings;
    const spots = coverage === undefined ? null : spotsWithinLimit(plan);
    if (!spots || coverage === undefined) return;
    const stride = Math.max(1, Math.ceil((spots.count * siteCount) / MOST_SPOT_PAIRS));
    const places = upTo(Math.floor(spots.count / stride)).map((i) => spotAt(spots, i * stride));
    const tracer = tracerOf(plan);
    const all = upTo(places.length);
    this.spotCount = places.length;
    this.mostDark = mostDarkSpots(spots.count, coverage);
    this.lights = upTo(siteCount).map((site) =>
      all.filter((spot) => tracer.distance(siteOf(problem, site), places[spot], ranges[topLevel]) < Infinity),
    );
  }

  /** Opens the sites in this order, but for those that would meet the rule. Returns those; null if it asks nothing. */
  blockers(order: number[]): number[] | null {
    let dark = this.spotCount;
    if (dark <= this.mostDark) return null;
    const isLit = new Uint8Array(dark);
    return order.filter((site) => {
      const spots = this.lights[site];
      let gain = 0;
      for (let i = 0; i < spots.length; i++) gain += 1 - isLit[spots[i]];
      this.allowance.work -= spots.length;
      if (dark - gain <= this.mostDark) return true;
      dark -= gain;
      if (gain > 0) for (let i = 0; i < spots.length; i++) isLit[spots[i]] = 1;
      return false;
    });
  }
}
