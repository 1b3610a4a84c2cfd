import type { Assessment, NamedAp } from '../assess/assessment';
import type { Doubt, Finding, Tip } from '../assess/findings';
import type { Plan } from '../plan/plan';
import { neededDbmOf } from '../plan/signal';
import { kitOf, kitProblem } from '../plan/wifi';
import { counted, listed } from '../plan/words';
import type { Illegality } from '../speed/estimate';
import type { NameOf } from './ap-words';
import { namesIn, namesOf } from './ap-words';
import { faultText } from './fault-words';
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
    case 'impossible-kit':
      return kitProblem(kitOf(plan.settings)) ?? '';
    case 'unknown-channel':
      return `${nameOf(doubt.points[0])} is on channel ${doubt.channel}, but there is no such ${kitOf(plan.settings).widthMhz} MHz channel at ${doubt.band} GHz. Change it, or leave it out to have it planned.`;
    case 'relinked':
      return `The layout in the file no longer fits its plan: ${violationText(plan, doubt.violation)} Its APs were kept, and their links and people worked out again.`;
    default:
      return illegalityText(plan, doubt, nameOf);
  }
}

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
      return `${counted(points.length, 'network cable is', 'network cables are')} not used by the cheapest layout. An AP there may be faster.`;
    case 'weak-link':
      return `${links} ${isOne ? 'is' : 'are'} weak at ${kitOf(plan.settings).linkBand} GHz: under the ${dbmText(neededDbmOf(plan.settings.radio))} that devices need. Try ${isOne ? 'it' : 'them'} on site before you mount anything, or choose another kit.`;
    case 'slow':
      return 'Video will stutter when everyone is busy. Another network cable usually helps most.';
    case 'dark': {
      const others = (assessment.coverage?.darkRooms ?? 1) - 1;
      return `Wi-Fi may be patchy in ${weakest}${others > 0 ? `, and in ${counted(others, 'other room')}` : ''}. Another AP would cover more, but may cost speed.`;
    }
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
