import type { Rows } from '../../radio/reach';
import { hasMixedSizes } from '../association/bin-packing';
import { ChainSeater } from '../association/chain-seater';
import { relayRings } from '../bounds/bounds';
import type { Bounds } from '../outcome';
import { fewestHops } from '../routes/reachable-set';
import { CUT_OFF, Mesh } from '../state/mesh';
import { NONE, type Problem, upTo } from '../state/problem';
import { Milp, sumOf, type Term } from './milp';

export interface ModelOptions {
  /** Without ranges every AP is at full range, and the objective leaves out the range term. */
  withRanges: boolean;
  /** Without seats the load limit shows only in the least number of APs: a far smaller program, and still a bound. */
  withSeats: boolean;
  mostHops: number;
  bounds: Bounds;
  /** A proven floor under the first two terms of E. */
  floor: number;
  /** A routed valid layout to start from. */
  known: Mesh | null;
}

interface Placement {
  variable: number;
  depth: number;
  level: number;
}

const entriesOf = (rows: Rows, row: number): { to: number; level: number }[] =>
  upTo(rows.start[row + 1] - rows.start[row]).map((i) => ({
    to: rows.to[rows.start[row] + i],
    level: rows.level[rows.start[row] + i],
  }));

/** The whole problem as a program with one binary for each site, depth and range. */
export class AllocationModel {
  readonly milp = new Milp();
  private readonly placements: Placement[][];
  /** By site and level: 1 if the site has an AP of that level or more. */
  private readonly atLeast: number[][];
  private readonly seats: { variable: number; demand: number; site: number }[] = [];
  private readonly mixedSizes: boolean;

  constructor(
    private readonly problem: Problem,
    private readonly options: ModelOptions,
  ) {
    const { siteCount, topLevel, installCost, weights, isPinned } = problem;
    const { withRanges, mostHops, known } = options;
    const levels = withRanges ? upTo(topLevel + 1) : [topLevel];
    const nearest = fewestHops(problem, problem.candidates, mostHops);
    const knownLevel = (site: number): number =>
      known?.open.has(site) ? (withRanges ? known.level[site] : topLevel) : NONE;
    this.mixedSizes = hasMixedSizes(problem.hosts);
    this.placements = upTo(siteCount).map((site) =>
      upTo(mostHops + 1)
        .filter((depth) => nearest[site] !== CUT_OFF && depth >= nearest[site])
        .flatMap((depth) =>
          levels.map((level) => {
            const start = knownLevel(site) === level && known?.depth[site] === depth ? 1 : 0;
            return { depth, level, variable: this.milp.variable(0, 1, true, start) };
          }),
        ),
    );
    this.atLeast = this.placements.map((placements, site) => {
      const variables = levels.map((level, i) => {
        const variable = this.milp.variable(
          i === 0 ? weights.alpha * installCost[site] : 0,
          1,
          true,
          knownLevel(site) >= level ? 1 : 0,
        );
        this.milp.row(
          0,
          [[variable, -1], ...placements.filter((p) => p.level >= level).map((p): Term => [p.variable, 1])],
          0,
        );
        return variable;
      });
      if (isPinned[site]) this.milp.row(1, [[variables[0], 1]], 1);
      return upTo(topLevel + 1).map((level) => variables[withRanges ? level : 0]);
    });
    this.addSeats();
    this.addRoutes();
    if (withRanges) this.addMeanRange();
  }

  /** The layout that a solution describes; `waiting` is empty unless rounding spoilt it. */
  meshFrom(values: Float64Array): Mesh {
    const mesh = new Mesh(this.problem, upTo(this.problem.demandCount));
    this.placements.forEach((placements, site) => {
      const chosen = placements.find(({ variable }) => values[variable] > 0.5);
      if (chosen) mesh.setLevel(site, chosen.level);
      if (chosen?.depth === 0) mesh.setGateway(site, true);
    });
    for (const { variable, demand, site } of this.seats)
      if (values[variable] > 0.99 && mesh.load[site] + this.problem.hosts[demand] <= this.problem.hostLimit)
        mesh.setSeat(demand, site);
    new ChainSeater(mesh).seatAll();
    return mesh;
  }

  /** Where all points are one size, a fractional seating implies a whole one, so seats need not be integers. */
  private addSeats(): void {
    const { milp, atLeast, problem } = this;
    const { hosts, hostLimit } = problem;
    const loads = atLeast.map((): Term[] => []);
    for (const demand of upTo(problem.demandCount)) {
      const coverers = entriesOf(problem.coveredBy, demand);
      milp.row(1, sumOf(coverers.map(({ to, level }) => atLeast[to][level])), Infinity);
      if (hosts[demand] === 0 || !this.options.withSeats) continue;
      const seats = coverers.map(({ to: site, level }) => {
        const variable = milp.variable(
          0,
          1,
          this.mixedSizes,
          this.options.known?.seat[demand] === site ? 1 : 0,
        );
        milp.row(
          -Infinity,
          [
            [variable, 1],
            [atLeast[site][level], -1],
          ],
          0,
        );
        loads[site].push([variable, hosts[demand]]);
        this.seats.push({ variable, demand, site });
        return variable;
      });
      milp.row(1, sumOf(seats), 1);
    }
    const size = this.mixedSizes ? 1 : (hosts.find((count) => count > 0) ?? 1);
    loads.forEach((load, site) => {
      milp.row(-Infinity, [...load, [atLeast[site][0], -Math.floor(hostLimit / size) * size]], 0);
    });
  }

  private addRoutes(): void {
    const { milp, placements, problem } = this;
    const { mostHops, bounds, known, floor } = this.options;
    const { alpha, beta } = problem.weights;
    const knownHops = known?.route() ?? 0;
    const reachesDepth = upTo(mostHops).map((i) => milp.variable(beta, 1, true, knownHops > i ? 1 : 0));
    placements.forEach((own, site) => {
      const links = entriesOf(problem.links, site);
      for (const { variable, depth, level } of own) {
        if (depth === 0) continue;
        const parents = links
          .filter((link) => link.level <= level)
          .flatMap((link) =>
            placements[link.to].filter((p) => p.depth === depth - 1 && p.level >= link.level),
          );
        milp.row(0, [[variable, -1], ...sumOf(parents.map((p) => p.variable))], Infinity);
      }
      reachesDepth.forEach((reached, i) => {
        milp.row(
          0,
          [
            [reached, 1],
            ...sumOf(
              own.filter((p) => p.depth > i).map((p) => p.variable),
              -1,
            ),
          ],
          Infinity,
        );
      });
    });
    const gateways = placements.flat().filter((p) => p.depth === 0);
    const open = this.atLeast.map(([variable]) => variable);
    const install = open.map((variable, site): Term => [variable, alpha * problem.installCost[site]]);
    milp.row(1, sumOf(gateways.map((p) => p.variable)), problem.maxGateways);
    for (const ring of relayRings(problem)) milp.row(1, sumOf(ring.map((site) => open[site])), Infinity);
    milp.row(bounds.hops, sumOf(reachesDepth), Infinity);
    milp.row(bounds.aps, sumOf(open), Infinity);
    milp.row(floor - 1e-7, [...install, ...sumOf(reachesDepth, beta)], Infinity);
  }

  /** The mean is a ratio. With one binary for each possible number of APs it becomes linear. */
  private addMeanRange(): void {
    const { milp, problem, atLeast } = this;
    const { ranges, topLevel, weights, siteCount } = problem;
    const { known, bounds } = this.options;
    const rangeSum = atLeast.flatMap((variables) =>
      variables.map((variable, level): Term => [variable, ranges[level] - (ranges[level - 1] ?? 0)]),
    );
    const counts = upTo(siteCount + 1)
      .slice(bounds.aps)
      .map((count) => {
        const isKnown = known?.open.size === count;
        const chosen = milp.variable(0, 1, true, isKnown ? 1 : 0);
        const mean = milp.variable(
          weights.gamma,
          ranges[topLevel],
          false,
          isKnown ? known.rangeSum / count : 0,
        );
        milp.row(
          -Infinity,
          [
            [mean, 1],
            [chosen, -ranges[topLevel]],
          ],
          0,
        );
        milp.row(
          0,
          [
            [mean, 1],
            [chosen, -ranges[0]],
          ],
          Infinity,
        );
        return { count, chosen, mean };
      });
    milp.row(1, sumOf(counts.map(({ chosen }) => chosen)), 1);
    milp.row(
      0,
      [
        ...sumOf(atLeast.map(([variable]) => variable)),
        ...counts.map(({ chosen, count }): Term => [chosen, -count]),
      ],
      0,
    );
    milp.row(0, [...rangeSum, ...counts.map(({ mean, count }): Term => [mean, -count])], 0);
  }
}
