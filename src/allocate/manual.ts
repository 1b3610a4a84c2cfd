import { Random } from '../base/random';
import type { ManualAp } from '../plan/plan';
import { hasMixedSizes, repack } from './association/bin-packing';
import { ChainSeater } from './association/chain-seater';
import { associateNearest } from './association/least-distance';
import { LoudestCells } from './association/loudest-cells';
import { nearestServer, seatNearest } from './association/nearest-ap';
import { demandsToTurnAway } from './association/turn-away';
import { quickBounds } from './bounds/bounds';
import { ruleFaults } from './explain/rule-faults';
import { withSpeedChecked } from './explain/speed-fault';
import type { Fault, HandFaultKind } from './fault';
import { type Outcome, withBounds } from './outcome';
import { allocationOf, layoutFrom } from './state/allocation';
import { CUT_OFF, Mesh } from './state/mesh';
import { demandOf, NONE, type Problem, siteOf, upTo } from './state/problem';
import { validate } from './validate';

const PACKING_ROUNDS = 600;

/** One after another, the candidate that leaves the fewest APs cut off, then the fewest hops. */
function chooseGateways(mesh: Mesh): void {
  const { candidates, maxGateways } = mesh.problem;
  const free = candidates.filter(
    (site) => mesh.open.has(site) && siteOf(mesh.problem, site).battery?.gateway,
  );
  const scoreWith = (site: number): number => {
    mesh.setGateway(site, true);
    mesh.route();
    mesh.setGateway(site, false);
    const depths = mesh.open.toArray().map((ap) => mesh.depth[ap]);
    const routed = depths.filter((depth) => depth !== CUT_OFF);
    return (
      (depths.length - routed.length) * CUT_OFF +
      Math.max(...routed) +
      routed.reduce((sum, depth) => sum + depth, 0) / CUT_OFF
    );
  };
  while (free.length > 0 && mesh.gateways.size < maxGateways) {
    const scores = free.map(scoreWith);
    mesh.setGateway(free.splice(scores.indexOf(Math.min(...scores)), 1)[0], true);
  }
  mesh.route();
}

/** With `apCount`, hosts with no room go unserved, as they do in an automatic layout. */
function associate(mesh: Mesh): void {
  const { association, apCount } = mesh.problem.plan.settings;
  const { hosts, hostLimit, demandCount } = mesh.problem;
  if (association === 'loudest')
    new LoudestCells(mesh, new Uint8Array(demandCount).fill(1), new Float64Array(demandCount)).reset();
  else associateAsPlanned(mesh);
  if (apCount === undefined) return;
  for (const ap of mesh.open.toArray())
    for (const demand of demandsToTurnAway(mesh.seatedAt(ap), hosts, hostLimit)) mesh.setSeat(demand, NONE);
}

/** Within the limit where that can be done; hosts with no room then overload their nearest AP. */
function associateAsPlanned(mesh: Mesh): void {
  const seater = new ChainSeater(mesh);
  if (!seatNearest(mesh) && !seater.seatAll() && hasMixedSizes(mesh.problem.hosts))
    repack(mesh, seater, new Random(1), PACKING_ROUNDS);
  associateNearest(mesh);
  for (const demand of mesh.waiting.toArray()) mesh.setSeat(demand, nearestServer(mesh, demand));
}

/** An AP with no route gives no one a connection, so the others share the hosts out as if it were not there. */
function associateWithRouted(mesh: Mesh): void {
  const cutOff = mesh.open.toArray().filter((ap) => mesh.depth[ap] === CUT_OFF);
  const levels = cutOff.map((ap) => mesh.level[ap]);
  for (const ap of cutOff) mesh.setLevel(ap, NONE);
  associate(mesh);
  for (const [i, ap] of cutOff.entries()) mesh.setLevel(ap, levels[i]);
  mesh.route();
}

function faultsOf(mesh: Mesh): Fault[] {
  const { problem, depth } = mesh;
  const { hostLimit, maxHops } = problem;
  const aps = mesh.open.toArray();
  const idsOf = (sites: number[]): string[] => sites.map((site) => siteOf(problem, site).id);
  const isWired = mesh.gateways.size > 0;
  // Those in reach of an AP with no route are mended with its route.
  const unreached = mesh.waiting
    .toArray()
    .filter((demand) => problem.plan.settings.apCount === undefined && nearestServer(mesh, demand) === NONE);
  const atFault: [HandFaultKind, string[]][] = [
    ['no-route', isWired ? idsOf(aps.filter((ap) => depth[ap] === CUT_OFF)) : []],
    ['unreached', unreached.map((demand) => demandOf(problem, demand).id)],
    ['overloaded', idsOf(aps.filter((ap) => mesh.load[ap] > hostLimit))],
    ['over-hops', idsOf(aps.filter((ap) => depth[ap] !== CUT_OFF && depth[ap] > maxHops))],
    ['pin-unused', idsOf(problem.pinned.filter((site) => mesh.level[site] === NONE))],
  ];
  return [
    ...(isWired ? [] : [{ kind: 'no-wired-ap' as const, points: [] }]),
    ...atFault.flatMap(([kind, points]) => (points.length > 0 ? [{ kind, points }] : [])),
    ...ruleFaults(mesh, true),
  ];
}

/** Association, routes and violations for APs placed by hand. A range no longer on offer becomes the next one up. */
export function evaluateManual(problem: Problem, aps: readonly ManualAp[]): Outcome {
  const { level } = layoutFrom(problem, { aps: aps.map((ap) => ({ ...ap, parent: null, serves: [] })) });
  const mesh = new Mesh(problem, upTo(problem.demandCount));
  for (const site of upTo(problem.siteCount)) mesh.setLevel(site, level[site]);
  chooseGateways(mesh);
  associateWithRouted(mesh);
  const outcome = withSpeedChecked(
    problem.plan,
    { allocation: allocationOf(mesh), faults: faultsOf(mesh) },
    true,
  );
  if (outcome.faults.length > 0) return outcome;
  const [violation] = validate(problem.plan, outcome.allocation);
  if (violation) throw new Error(`A manual layout passed as valid, but: ${JSON.stringify(violation)}`);
  if (problem.plan.settings.apCount !== undefined) return outcome;
  return withBounds(outcome, quickBounds(problem));
}
