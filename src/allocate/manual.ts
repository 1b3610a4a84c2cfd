import { Random } from '../base/random';
import type { ManualAp } from '../plan/plan';
import { counted } from '../plan/words';
import { hasMixedSizes, repack } from './association/bin-packing';
import { ChainSeater } from './association/chain-seater';
import { associateNearest } from './association/least-distance';
import { LoudestCells } from './association/loudest-cells';
import { nearestServer, seatNearest } from './association/nearest-ap';
import { demandsToTurnAway } from './association/turn-away';
import { quickBounds } from './bounds/bounds';
import { ruleFaults } from './explain/rule-faults';
import { withSpeedChecked } from './explain/speed-fault';
import { type Fault, type Outcome, withBounds } from './outcome';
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

function faultsOf(mesh: Mesh): Fault[] {
  const { problem, depth } = mesh;
  const { hostLimit, maxHops } = problem;
  const idsOf = (sites: number[]): string[] => sites.map((site) => siteOf(problem, site).id);
  const aps = mesh.open.toArray();
  const faults: Fault[] = [];
  const report = (
    kind: Fault['kind'],
    points: string[],
    noun: string,
    message: (subject: string) => string,
  ): void => {
    if (points.length > 0) faults.push({ kind, points, message: message(counted(points.length, noun)) });
  };
  if (mesh.gateways.size === 0)
    faults.push({
      kind: 'no-gateway',
      points: [],
      message: 'There is no gateway. Put an AP on a gateway candidate.',
    });
  else
    report(
      'cut-off',
      idsOf(aps.filter((ap) => depth[ap] === CUT_OFF)),
      'AP',
      (n) => `No route to the gateway for ${n}.`,
    );
  report(
    'out-of-reach',
    (problem.plan.settings.apCount === undefined ? mesh.waiting.toArray() : []).map(
      (demand) => demandOf(problem, demand).id,
    ),
    'point',
    (n) => `No AP reaches ${n}.`,
  );
  report(
    'no-capacity',
    idsOf(aps.filter((ap) => mesh.load[ap] > hostLimit)),
    'AP',
    (n) => `More than ${hostLimit} hosts on ${n}.`,
  );
  report(
    'too-many-hops',
    idsOf(aps.filter((ap) => depth[ap] !== CUT_OFF && depth[ap] > maxHops)),
    'AP',
    (n) => `Over the hop limit: ${n}.`,
  );
  report(
    'pinned',
    idsOf(problem.pinned.filter((site) => mesh.level[site] === NONE)),
    'pinned point',
    (n) => `No AP on ${n}.`,
  );
  return [...faults, ...ruleFaults(mesh, true)];
}

/** Association, routes and violations for APs placed by hand. A range no longer on offer becomes the next one up. */
export function evaluateManual(problem: Problem, aps: readonly ManualAp[]): Outcome {
  const { level } = layoutFrom(problem, { aps: aps.map((ap) => ({ ...ap, parent: null, serves: [] })) });
  const mesh = new Mesh(problem, upTo(problem.demandCount));
  for (const site of upTo(problem.siteCount)) mesh.setLevel(site, level[site]);
  chooseGateways(mesh);
  associate(mesh);
  const outcome = withSpeedChecked(
    problem.plan,
    { allocation: allocationOf(mesh), faults: faultsOf(mesh) },
    true,
  );
  if (outcome.faults.length > 0) return outcome;
  const [violation] = validate(problem.plan, outcome.allocation);
  if (violation) throw new Error(`A manual layout passed as valid, but: ${violation.message}`);
  if (problem.plan.settings.apCount !== undefined) return outcome;
  return withBounds(outcome, quickBounds(problem));
}
