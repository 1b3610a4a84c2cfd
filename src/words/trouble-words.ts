import type { Fault } from '../allocate/fault';
import type { Assessment, NamedAp } from '../assess/assessment';
import { isSlow } from '../assess/assessment';
import type { Finding } from '../assess/findings';
import type { Place } from '../plan/floors';
import type { Plan } from '../plan/plan';
import { pointsById } from '../plan/plan';
import { bandOf, requiredDbmOf } from '../plan/signal';
import { counted, listed } from '../plan/words';
import type { NameOf } from './ap-words';
import { coveredText, whereIs } from './floor-words';
import { dbmText } from './signal-words';

/** A signal that is short by no more than this is within the error of the prediction. */
const NEARLY_DB = 3;

/** " in Hall and Study", the most often named first; empty if no place has a name. */
function within(plan: Plan, places: readonly Place[]): string {
  const counts = new Map<string, number>();
  for (const name of places.slice(0, 2000).map((place) => whereIs(plan, place)))
    if (name) counts.set(name, (counts.get(name) ?? 0) + 1);
  const names = [...counts].sort((a, b) => b[1] - a[1]).map(([name]) => name);
  return names.length > 0 ? ` in ${listed(names, 3)}` : '';
}

function whoOf(plan: Plan, ids: string[]): { who: string; isOne: boolean } {
  const points = ids.flatMap((id) => pointsById(plan).get(id) ?? []);
  const people = points.reduce((sum, { hosts = 0 }) => sum + hosts, 0);
  const count = people > 0 ? counted(people, 'person', 'people') : counted(points.length, 'place');
  return { who: count + within(plan, points), isOne: (people || points.length) === 1 };
}

/** A trouble of a layout that somebody has. Undefined for a fault that is worded as in any other layout. */
export function troubleText(plan: Plan, fault: Fault, nameOf: NameOf): string | undefined {
  const { who, isOne } = whoOf(plan, fault.points);
  switch (fault.kind) {
    case 'no-signal':
      return `${who} ${isOne ? 'has' : 'have'} no Wi-Fi at all.`;
    case 'dead-node':
      return `${listed(fault.points.map(nameOf))} ${fault.points.length === 1 ? 'is' : 'are'} too far from the others to join them, and so ${fault.points.length === 1 ? 'does' : 'do'} nothing.`;
    case 'weak-hosts':
      return `${who} ${isOne ? 'has' : 'have'} a weak signal, which is slow and may drop${fault.at2400 > 0 ? `; ${fault.at2400} can use only the slower 2.4 GHz` : ''}.`;
    case 'weak-nodes': {
      const links = fault.links.map(
        ({ point, dbm, band }) =>
          `${nameOf(point)} (${band === bandOf(plan.settings.radio) || band !== '2.4' ? `${dbmText(dbm)} in its weaker direction` : 'on 2.4 GHz only'})`,
      );
      const required = requiredDbmOf(plan.settings.radio);
      const effect = fault.links.every(({ dbm, band }) => dbm >= required - NEARLY_DB && band !== '2.4')
        ? 'That is close, and may do.'
        : `Phones near ${links.length === 1 ? 'it' : 'them'} show full bars, and are still slowed.`;
      return `${listed(links, 4)} ${links.length === 1 ? 'has' : 'have'} a weak link back to the router; a good one has ${dbmText(required)}. ${effect}`;
    }
    case 'coverage':
      return `${coveredText({ floorArea: fault.spots, coveredArea: fault.spots - fault.darkSpots.length })} of the floor has a good signal. It is weak${within(plan, fault.darkSpots) || ' elsewhere'}.`;
    default:
      return undefined;
  }
}

/** The worst of it, in a few words. */
export function troubleHeadline({ people, findings, speed }: Assessment<NamedAp>): string {
  const has = (kind: Finding['kind']): boolean => findings.some((finding) => finding.kind === kind);
  if (has('no-wired-ap')) return 'Where is your router?';
  if (people.served < people.total)
    return `${people.total - people.served} of ${people.total} people ${people.total - people.served === 1 ? 'has' : 'have'} no Wi-Fi`;
  if (has('dead-node')) return 'A node is out of reach';
  if (has('weak-hosts') || has('no-signal') || has('coverage')) return 'The signal is weak in places';
  if (has('weak-nodes')) return 'A link is weak';
  if (has('overloaded')) return 'A node has too many people';
  if (has('doubtful-floor')) return 'Check the floor first';
  return isSlow(speed) ? 'It covers, but is slow' : 'Your nodes cover the place';
}
