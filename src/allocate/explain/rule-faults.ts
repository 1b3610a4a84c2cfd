import { Random } from '../../base/random';
import { mostDarkSpots, spotAt, spotsOf } from '../../plan/spots';
import { formatArea } from '../../plan/units';
import { counted, rounded } from '../../plan/words';
import type { Fault } from '../outcome';
import { WeakPoints } from '../routes/weak-points';
import { Coverage } from '../rules/coverage';
import { isExposed } from '../rules/survive-fault';
import { CUT_OFF, type Mesh } from '../state/mesh';
import { demandOf, NONE, siteOf, upTo } from '../state/problem';

function coverageFaults(mesh: Mesh, share: number): Fault[] {
  const { plan } = mesh.problem;
  const spots = spotsOf(plan);
  const rule = new Coverage(mesh, new Random(1), spots, mostDarkSpots(spots.count, share));
  rule.reset();
  if (rule.faults === 0) return [];
  const covered = Math.floor(1000 * (1 - rule.darkShare)) / 10;
  const dark = rule.dark.toArray().sort((a, b) => a - b);
  return [
    {
      kind: 'coverage',
      points: [],
      spots: dark.map((spot) => spotAt(spots, spot)),
      message: `Only ${covered}% of the floor has signal, and the rule is ${rounded(100 * share)}%: ${formatArea(dark.length, plan.units)} has none. Add a battery point there, or mark rooms that need no signal.`,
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
  const findings = [
    exposed.length > 0 && `only one AP reaches ${counted(exposed.length, 'point')}`,
    weakAps.size > 0 && `there is no second route past ${counted(weakAps.size, 'AP')}`,
  ].filter(Boolean);
  if (findings.length === 0) return [];
  const points = [
    ...exposed.map((demand) => demandOf(problem, demand)),
    ...[...weakAps].map((ap) => siteOf(problem, ap)),
  ];
  return [
    {
      kind: 'no-backup',
      points: [...new Set(points.map(({ id }) => id))],
      message: `One failure would cut people off: ${findings.join(', and ')}. Add a battery point nearby, or run a cable there.`,
    },
  ];
}

function countFaults({ open, problem }: Mesh, apCount: number, isManual: boolean): Fault[] {
  if (open.size === apCount) return [];
  const cause = (): string => {
    if (isManual) return `this layout has ${open.size}.`;
    if (open.size > apCount)
      return `the pinned points and their routes to a gateway take ${open.size}. Unpin some, or raise the number.`;
    return problem.siteCount < apCount
      ? `there ${problem.siteCount === 1 ? 'is' : 'are'} only ${counted(problem.siteCount, 'battery point')}. Add more, or lower the number.`
      : `only ${open.size} could be linked to a gateway. Add a battery point as a relay, or lower the number.`;
  };
  return [
    {
      kind: 'ap-count',
      points: [],
      message: `The plan asks for exactly ${counted(apCount, 'AP')}, but ${cause()}`,
    },
  ];
}

/** Where a layout falls short of `coverage`, `surviveFault` and `apCount`. */
export function ruleFaults(mesh: Mesh, isManual = false): Fault[] {
  const { coverage, surviveFault, apCount } = mesh.problem.plan.settings;
  // An AP with no route covers nothing. That is a fault of its own, and comes before any call for more sockets.
  const lacksRoute = isManual && mesh.open.toArray().some((ap) => mesh.depth[ap] === CUT_OFF);
  return [
    ...(apCount === undefined ? [] : countFaults(mesh, apCount, isManual)),
    ...(coverage === undefined || apCount !== undefined || lacksRoute ? [] : coverageFaults(mesh, coverage)),
    ...(surviveFault ? backupFaults(mesh) : []),
  ];
}
