import { Random } from '../../base/random';
import { mostDarkSpots, spotAt, spotsOf } from '../../plan/spots';
import type { Fault } from '../fault';
import { WeakPoints } from '../routes/weak-points';
import { Coverage } from '../rules/coverage';
import { isExposed } from '../rules/survive-fault';
import { CUT_OFF, type Mesh } from '../state/mesh';
import { demandOf, NONE, siteOf, upTo } from '../state/problem';

function coverageFaults(mesh: Mesh, share: number, isByHand: boolean): Fault[] {
  const { plan } = mesh.problem;
  const spots = spotsOf(plan);
  const rule = new Coverage(mesh, new Random(1), spots, mostDarkSpots(spots.count, share));
  rule.reset();
  if (rule.faults === 0) return [];

  const dark = rule.dark.toArray().sort((a, b) => a - b);
  return [
    {
      kind: 'coverage',
      points: [],
      darkSpots: dark.map((spot) => spotAt(spots, spot)),
      spots: spots.count,
      isByHand,
    },
  ];
}

function backupFaults(mesh: Mesh): Fault[] {
  const { problem } = mesh;
  const weakPoints = new WeakPoints(mesh);
  const weakAps = new Set(
    weakPoints.find().map(({ at, from }) => (mesh.gateways.has(at) ? weakPoints.order[from] : at)),
  );
  const exposed = upTo(problem.demandCount).filter(
    (demand) => mesh.seat[demand] !== NONE && isExposed(mesh, demand),
  );
  if (exposed.length + weakAps.size === 0) return [];
  const points = [
    ...exposed.map((demand) => demandOf(problem, demand)),
    ...[...weakAps].map((ap) => siteOf(problem, ap)),
  ];
  return [
    {
      kind: 'no-backup',
      points: [...new Set(points.map(({ id }) => id))],
      exposedPoints: exposed.length,
      weakAps: weakAps.size,
    },
  ];
}

function countFaults({ open, problem }: Mesh, apCount: number, isManual: boolean): Fault[] {
  if (open.size === apCount) return [];
  const lack = problem.siteCount < apCount ? 'too-few-sockets' : 'too-few-links';
  const cause = isManual ? 'by-hand' : open.size > apCount ? 'pinned' : lack;
  return [{ kind: 'ap-count', points: [], aps: open.size, cause }];
}

/** Where a layout falls short of `coverage`, `surviveFault` and `apCount`. */
export function ruleFaults(mesh: Mesh, isManual = false): Fault[] {
  const { coverage, surviveFault, apCount } = mesh.problem.plan.settings;
  // An AP with no route covers nothing. That is a fault of its own, and comes before any call for more sockets.
  const lacksRoute = isManual && mesh.open.toArray().some((ap) => mesh.depth[ap] === CUT_OFF);
  return [
    ...(apCount === undefined ? [] : countFaults(mesh, apCount, isManual)),
    ...(coverage === undefined || apCount !== undefined || lacksRoute
      ? []
      : coverageFaults(mesh, coverage, isManual)),
    ...(surviveFault ? backupFaults(mesh) : []),
  ];
}
