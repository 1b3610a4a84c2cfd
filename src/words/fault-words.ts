import type { Fault, FaultKind, SearchFaultKind } from '../allocate/fault';
import { promised, promisedMinOf } from '../plan/mbps';
import { loadLimitOf } from '../plan/people';
import type { Plan } from '../plan/plan';
import { cablesIn, ownedLayoutOf } from '../plan/plan';
import { formatArea } from '../plan/units';
import { counted, inOrder, listed, rounded } from '../plan/words';
import type { NameOf } from './ap-words';
import { namesByPoint } from './ap-words';
import { describeBottleneck } from './bottleneck-words';
import { coverageRuleText, coveredText } from './floor-words';
import { formatMbps, promisedText } from './speed-words';
import { PAPERS, PLAIN, type Terms } from './terms';
import { troubleText } from './trouble-words';

type FaultOf<K extends FaultKind> = Fault & { kind: K };

function searchFaultText(plan: Plan, kind: SearchFaultKind, count: number, terms: Terms): string {
  const { socket, gateway, place, person, noGateway } = terms;
  const { maxHops, maxGateways = 1, association } = plan.settings;
  const hostLimit = loadLimitOf(plan);
  const points = counted(count, place);
  const are = `${points} ${count === 1 ? 'is' : 'are'}`;
  switch (kind) {
    case 'no-gateway':
      return `${noGateway} Mark where a network cable comes in.`;
    case 'over-limit':
      return `${points} ${count === 1 ? 'holds' : 'hold'} more ${person[1]} than the limit of ${hostLimit} for one AP. Split the ${person[1]} over several ${place}s, or raise the limit.`;
    case 'out-of-reach':
      return `No ${socket} reaches ${points}. Add a ${socket} nearby, or allow a longer range.`;
    case 'cut-off':
      return `${are} cut off from the ${gateway}: no chain of ${socket}s leads there. Add a ${socket} in between as a relay.`;
    case 'too-many-hops':
      return `${are} further from the ${gateway} than the limit of ${counted(maxHops ?? 0, 'hop')}. Raise the limit, or mark a network cable nearer.`;
    case 'too-few-gateways':
      return `${points} could only be served through another ${gateway}, and the limit is ${counted(maxGateways, gateway)}. Allow more ${gateway}s, or add a relay.`;
    case 'no-capacity':
      return `No room for ${points}: the ${socket}s in reach cannot carry all the ${person[1]} there. Add a ${socket} nearby, or raise the load limit${maxHops === undefined ? '' : ' or the hop limit'}.`;
    case 'not-found':
      return association === 'loudest'
        ? `No way was found to keep ${points} off a full AP: devices join the loudest one. Add a ${socket} among them, split the larger ${place}s, or raise the load limit.`
        : `No way was found to fit ${points} within the load limit, though one may exist. Add a ${socket} nearby, or split the larger ${place}s.`;
  }
}

function coverageText(
  { settings, units }: Plan,
  { spots, darkSpots, isByHand }: FaultOf<'coverage'>,
  { socket }: Terms,
): string {
  const covered = coveredText({ floorArea: spots, coveredArea: spots - darkSpots.length });
  return `Only ${covered} of the floor has signal, and the rule is ${coverageRuleText(settings.coverage ?? 0)}: ${formatArea(darkSpots.length, units)} has none. ${isByHand ? 'Put an AP' : `Add a ${socket}`} there, or mark rooms that need no signal.`;
}

function backupText({ exposedPoints, weakAps }: FaultOf<'no-backup'>, { socket, place }: Terms): string {
  const lacks = [
    exposedPoints > 0 && `only one AP reaches ${counted(exposedPoints, place)}`,
    weakAps > 0 && `there is no second route past ${counted(weakAps, 'AP')}`,
  ].filter(Boolean);
  return `One failure would cut people off: ${lacks.join(', and ')}. Add a ${socket} nearby, or run a cable there.`;
}

function countText(
  { settings, points }: Plan,
  { aps, cause }: FaultOf<'ap-count'>,
  { socket, gateway, place }: Terms,
): string {
  const sockets = points.filter(({ battery }) => battery).length;
  const why = {
    'by-hand': `this layout has ${aps}.`,
    pinned: `the pinned ${place}s and their routes to a ${gateway} take ${aps}. Unpin some, or raise the number.`,
    'too-few-sockets': `there ${sockets === 1 ? 'is' : 'are'} only ${counted(sockets, socket)}. Add more, or lower the number.`,
    'too-few-links': `only ${aps} could be linked to a ${gateway}. Add a ${socket} as a relay, or lower the number.`,
  }[cause];
  return `The plan asks for exactly ${counted(settings.apCount ?? 0, 'AP')}, but ${why}`;
}

const speedSubject = ({ isByHand }: FaultOf<'speed'>): string =>
  isByHand ? 'This layout' : 'The fastest layout found';

export function faultText(plan: Plan, fault: Fault, nameOf: NameOf, terms = PLAIN): string {
  const { gateway, place, person, noGateway } = terms;
  const [{ wifi }, hostLimit] = [plan.settings, loadLimitOf(plan)];
  const count = fault.points.length;
  const aps = (): string => `${counted(count, 'AP')} (${listed(inOrder(fault.points.map(nameOf)), 4)})`;
  const trouble = ownedLayoutOf(plan) && troubleText(plan, fault, nameOf);
  if (trouble) return trouble;
  switch (fault.kind) {
    case 'no-signal':
    case 'dead-node':
    case 'weak-hosts':
    case 'weak-nodes':
      return troubleText(plan, fault, nameOf) ?? '';
    case 'no-wired-ap':
      return cablesIn(plan) > 0
        ? `${noGateway} Put an AP on a socket that has a network cable.`
        : `${noGateway} Mark where a network cable comes in, and put an AP there.`;
    case 'no-route':
      return `No route to the ${gateway} for ${aps()}, so ${count > 1 ? 'they serve' : 'it serves'} nobody.`;
    case 'unreached':
      return `No AP reaches ${counted(count, place)}.`;
    case 'overloaded':
      return `More than ${hostLimit} ${person[1]} on ${aps()}.`;
    case 'over-hops':
      return `Over the hop limit: ${aps()}.`;
    case 'pin-unused':
      return `No AP on ${counted(count, `pinned ${place}`)}.`;
    case 'coverage':
      return coverageText(plan, fault, terms);
    case 'no-backup':
      return backupText(fault, terms);
    case 'ap-count':
      return countText(plan, fault, terms);
    case 'speed':
      return `${speedSubject(fault)}${fault.isByHand ? '' : ' with this kit and these cables'} gives each person ${promisedText(promised(fault.perHostMbps))}, short of the ${promisedMinOf(wifi?.minMbps)} Mbit/s that you asked for. ${describeBottleneck(fault.bottleneck, nameOf, person)}`;
    default:
      return searchFaultText(plan, fault.kind, count, terms);
  }
}

/** As `meshplan solve` says it: in the model's figures, as the plan file has them, and with the points' ids. */
export function solverFaultText(plan: Plan, fault: Fault): string {
  const nameOf = namesByPoint(plan);
  const text =
    fault.kind === 'speed'
      ? `${speedSubject(fault)} gives each host ${formatMbps(fault.perHostMbps)}, and the rule is ${rounded(plan.settings.wifi?.minMbps ?? 0)}. ${describeBottleneck(fault.bottleneck, nameOf)}`
      : faultText(plan, fault, nameOf, PAPERS);
  if (fault.kind === 'no-gateway')
    return `${text} Import with --router X,Y, or set battery.gateway on a point.`;
  return fault.points.length > 0 ? `${text} (${listed(fault.points, 20)})` : text;
}
