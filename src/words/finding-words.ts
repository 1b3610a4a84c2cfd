import type { Assessment, NamedAp } from '../assess/assessment';
import type { Doubt, Finding, Tip } from '../assess/findings';
import { floorDoubtsOf } from '../assess/floor-doubts';
import { promisedMinOf } from '../plan/mbps';
import { mostDevicesOf, totalHosts } from '../plan/people';
import type { Plan } from '../plan/plan';
import { buildingKindOf } from '../plan/plan';
import { neededDbmOf } from '../plan/signal';
import { kitOf, kitProblem } from '../plan/wifi';
import { counted, listed, withCommas } from '../plan/words';
import type { Illegality } from '../speed/estimate';
import type { NameOf } from './ap-words';
import { namesIn, namesOf } from './ap-words';
import { faultText } from './fault-words';
import { floorDoubtText, floorGuessesText, roomNameOf, straysText } from './floor-words';
import { dbmText } from './signal-words';
import { violationText } from './violation-words';

function illegalityText({ settings }: Plan, illegality: Illegality, nameOf: NameOf): string {
  const { country, widthMhz } = kitOf(settings);
  const what =
    illegality.kind === 'too-loud'
      ? `More than ${illegality.limitDbm} dBm on channel ${illegality.channel}`
      : `Channel ${illegality.channel} at ${widthMhz} MHz`;
  const where = country === undefined ? 'in every country; set yours' : `in ${country}`;
  return `${what} is not allowed ${where} (${listed([...new Set(illegality.points.map(nameOf))])}).`;
}

export function doubtText(plan: Plan, doubt: Doubt, nameOf: NameOf): string {
  switch (doubt.kind) {
    case 'guessed-scale':
      return "The drawing's scale is only a guess. Measure one wall and set the scale before you buy anything.";
    case 'guessed-floors':
      return floorGuessesText(plan);
    case 'doubtful-floor':
      return `The floor may be wrong: ${floorDoubtText(floorDoubtsOf(plan))}. Until that is settled, it is not known how much of it is covered.`;
    case 'strays':
      return straysText(plan);
    case 'impossible-kit':
      return kitProblem(kitOf(plan.settings)) ?? '';
    case 'line-too-slow':
      return `Your ${plan.settings.lineMbps} Mbit/s internet line cannot give everyone the ${promisedMinOf(plan.settings.wifi?.minMbps)} Mbit/s that you asked for at once, whatever the Wi-Fi does. Ask for less, or get a faster line.`;
    case 'too-many-devices':
      return `These APs hold ${mostDevicesOf(plan)} devices each, which is too few for ${withCommas(totalHosts(plan) + (plan.settings.idleDevices ?? 0))}. Choose a kit that holds more, or place more APs by hand.`;
    case 'no-racks':
      return 'No racks are drawn, so this is the answer for an empty hall. Full racks block much of the signal: draw them before you buy.';
    case 'unknown-channel':
      return `${nameOf(doubt.points[0])} is on channel ${doubt.channel}, but there is no such ${kitOf(plan.settings).widthMhz} MHz channel at ${doubt.band} GHz. Change it, or leave it out to have it planned.`;
    case 'relinked':
      return `The layout in the file no longer fits its plan: ${violationText(plan, doubt.violation)} Its APs were kept, and their links and people worked out again.`;
    default:
      return illegalityText(plan, doubt, nameOf);
  }
}

export const UNCHECKED_SPEED =
  "Nothing has checked our Wi-Fi 7 speeds: its two top rates and its 320 MHz channels are worked out from the standard alone. Older devices will get Wi-Fi 6's speeds or less.";

export const ROUTER_ALONE =
  'One AP where your router stands is enough, so you need no mesh. If the router has Wi-Fi 5 or later, try it alone before you buy anything.';

export const weatherRadarText = (names: string): string =>
  `A channel of ${names} is shared with weather radar. In Europe an AP listens there for ten minutes before it sends, at each start.`;

function tipText(
  plan: Plan,
  assessment: Assessment<NamedAp>,
  { kind, points }: Tip,
  weakest?: string,
): string {
  const aps = listed(namesOf(assessment, points), points.length > 4 ? 3 : 4);
  const isOne = points.length === 1;
  const links = `The ${isOne ? 'link' : 'links'} of ${aps}`;
  switch (kind) {
    case 'outdoors':
      return 'A network cable is marked outside the building. Drag it to where it really is.';
    case 'unused-cable':
      return `${counted(points.length, 'network cable is', 'network cables are')} not used by this layout.`;
    case 'weak-link':
      return `${links} ${isOne ? 'is' : 'are'} weak at ${kitOf(plan.settings).linkBand} GHz: under the ${dbmText(neededDbmOf(plan.settings.radio))} that devices need. Try ${isOne ? 'it' : 'them'} on site before you mount anything, or choose another kit.`;
    case 'bad-place':
      return `${aps} ${isOne ? 'stands' : 'stand'} outdoors, on stairs, in a lift, a bathroom or a rack, where nobody would mount one. Move ${isOne ? 'that socket' : 'those sockets'}, or say what the room is used as.`;
    case 'dark-key-room': {
      const rooms = assessment.coverage?.keyRooms.filter(({ dark }) => dark > 0) ?? [];
      return `Not all of ${listed(rooms.map((room) => roomNameOf(plan, room)))} has signal, though it matters most. It needs an AP nearer.`;
    }
    case 'device-limit':
      return `The idle devices set the number of APs, since each holds ${mostDevicesOf(plan)} devices. A kit that holds more may need fewer.`;
    case 'router-alone':
      return ROUTER_ALONE;
    case 'weather-radar':
      return weatherRadarText(aps);
    case 'unchecked-speed':
      return UNCHECKED_SPEED;
    case 'slow-line':
      return `Your ${plan.settings.lineMbps} Mbit/s internet line is the limit when everyone is busy. More APs or cables will not help; a faster line will.`;
    case 'slow':
      return `${buildingKindOf(plan) === 'warehouse' ? 'Even scanners will lag' : 'Video will stutter'} when everyone is busy. Another network cable usually helps most.`;
    case 'dark': {
      const others = (assessment.coverage?.darkRooms ?? 1) - 1;
      return `Wi-Fi may be patchy in ${weakest}${others > 0 ? `, and in ${counted(others, 'other room')}` : ''}.`;
    }
    case 'too-close':
      return `${aps} ${isOne ? 'stands' : 'stand'} right beside the router or another node, and so ${isOne ? 'reaches' : 'reach'} little more.`;
    case 'many-hops':
      return `${aps} ${isOne ? 'is' : 'are'} more than two wireless hops from a cable. Makers advise two at most, and each hop adds delay and a way to fail. A new cable shortens the way.`;
    case 'narrow-link':
      return `${links} only just ${isOne ? 'reaches' : 'reach'}. Check the signal on site before you mount anything.`;
    case 'assumed-sockets':
      return `Check that there is a power socket near ${aps}: ${isOne ? 'it is' : 'they are'} only assumed.`;
  }
}

export type WordedFinding = Finding & { text: string };

/** `weakest` names the layout's weakest spot. */
export function worded(plan: Plan, assessment: Assessment<NamedAp>, weakest?: string): WordedFinding[] {
  const nameOf = namesIn(assessment);
  const textOf = (finding: Finding): string => {
    if (finding.level === 'tip') return tipText(plan, assessment, finding, weakest);
    return finding.level === 'fault' ? faultText(plan, finding, nameOf) : doubtText(plan, finding, nameOf);
  };
  // A name may end in a stop of its own.
  return assessment.findings.map((finding) => ({
    ...finding,
    text: textOf(finding).replace(/(?<!\.)\.\.(?= |$)/g, '.'),
  }));
}
