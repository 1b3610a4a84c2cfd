import { hasMixedSizes } from '../allocate/association/bin-packing';
import { Milp, sumOf, type Term } from '../allocate/exact/milp';
import { type Problem, upTo } from '../allocate/state/problem';
import { targetsOf } from '../radio/reach';

/** The textbook program, for installation cost alone: a variable for each AP and each seat, and one flow for connectivity. */
export function plainMilp(problem: Problem): Milp {
  const { siteCount, demandCount, installCost, hosts, hostLimit } = problem;
  const milp = new Milp();
  // Where all points are one size, fractional seats lose nothing and HiGHS is several times faster.
  const wholeSeats = hasMixedSizes(hosts) || hostLimit % (hosts.find((count) => count > 0) ?? 1) !== 0;
  const open = upTo(siteCount).map((site) => milp.variable(installCost[site], 1, true));
  const load = open.map((variable): Term[] => [[variable, -hostLimit]]);
  const balance = open.map((variable): Term[] => [[variable, -1]]);
  const inflow = open.map((variable): Term[] => [[variable, -siteCount]]);
  for (const demand of upTo(demandCount)) {
    const seats = Array.from(targetsOf(problem.coveredBy, demand), (site) => {
      const seat = milp.variable(0, 1, wholeSeats);
      milp.row(
        -Infinity,
        [
          [seat, 1],
          [open[site], -1],
        ],
        0,
      );
      load[site].push([seat, hosts[demand]]);
      return seat;
    });
    milp.row(1, sumOf(seats), 1);
  }
  const flowInto = (site: number): number => {
    const flow = milp.variable(0, siteCount, false);
    balance[site].push([flow, 1]);
    inflow[site].push([flow, 1]);
    return flow;
  };
  for (const site of upTo(siteCount))
    for (const other of targetsOf(problem.links, site)) balance[site].push([flowInto(other), -1]);
  const gateways = problem.candidates.map((site) => {
    const isGateway = milp.variable(0, 1, true);
    milp.row(
      -Infinity,
      [
        [flowInto(site), 1],
        [isGateway, -siteCount],
      ],
      0,
    );
    return isGateway;
  });
  milp.row(1, sumOf(gateways), problem.maxGateways);
  for (const site of problem.pinned) milp.row(1, [[open[site], 1]], 1);
  for (const terms of [...load, ...inflow]) milp.row(-Infinity, terms, 0);
  for (const terms of balance) milp.row(0, terms, 0);
  return milp;
}
