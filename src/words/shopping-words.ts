import type { Connection, NamedAp, Purchase } from '../assess/assessment';
import { isWired } from '../assess/assessment';
import { cablingOf } from '../plan/cables';
import { isMountedOverhead } from '../plan/catalogues/presets';
import { kitLabelOf } from '../plan/kit-facts';
import type { Plan } from '../plan/plan';
import { setsItselfUp } from '../plan/plan';
import { formatLength } from '../plan/units';
import { kitOf, STANDARD_NAMES } from '../plan/wifi';
import { counted, listed } from '../plan/words';
import type { PlainAnswer } from './answer';
import { numbersOf } from './ap-words';

/** What the box or the data sheet must say. */
function specification({ settings }: Plan, hasLinks: boolean): string {
  const mesh = 'It must support wireless mesh (wireless backhaul)';
  if (settings.radio.model !== 'multi-wall') return hasLinks ? `${mesh}.` : '';
  if (settings.wifi?.dataSheet) return '';
  const { standard, streams, backhaul, hasOneLinkRadio, hostBand, linkBand } = kitOf(settings);
  const name =
    standard === 'ax' && [hostBand, linkBand].includes('6') ? 'Wi-Fi 6E' : STANDARD_NAMES[standard];
  const devices = `${name} or later, with ${counted(streams, 'stream')} (${streams}×${streams}) at ${hostBand} GHz`;
  if (!hasLinks) return `Look for ${devices}.`;
  const radios =
    backhaul === 'shared'
      ? 'Dual-band is enough'
      : `It needs a separate ${linkBand} GHz radio for ${hasOneLinkRadio ? 'the links between APs' : 'each link between APs'}`;
  return `${mesh} and ${devices}. ${radios}.`;
}

function handling(plan: Plan): string {
  if (plan.settings.radio.model !== 'multi-wall' || setsItselfUp(plan.settings)) return '';
  const mounting = isMountedOverhead(plan) ? ', and is made for overhead mounting, dust and cold' : '';
  return `Buy a managed model, which lets you set its channels and power${mounting}. Most home mesh kits do not.`;
}

const AP_GROUPS: [label: string, connection: Connection][] = [
  ['wired', 'cable'],
  ['waiting for a cable', 'supposed-cable'],
  ['wireless', 'wireless'],
  ['with no route', 'none'],
];

/** What to buy, and the lines of small print under it. */
export function purchaseText(
  plan: Plan,
  all: readonly NamedAp[],
  { kind, points, count, metres = 0, total }: Purchase,
): [what: string, ...detail: string[]] {
  const chosen = new Set(points);
  const aps = all.filter(({ point }) => chosen.has(point));
  switch (kind) {
    case 'aps': {
      const kit = plan.settings.radio.model === 'multi-wall' ? kitLabelOf(plan) : 'Mesh';
      const groups = AP_GROUPS.flatMap(([label, connection]) => {
        const some = aps.filter((ap) => ap.connection === connection);
        return some.length > 0 ? [`${some.length} ${label} (${numbersOf(some)})`] : [];
      });
      const detail = [specification(plan, !aps.every(isWired)), handling(plan), `${listed(groups)}.`];
      return [`${kit} access point${aps.length > 1 ? ', all of one model' : ''}`, ...detail.filter(Boolean)];
    }
    case 'patch-cable':
      return [
        'Network cable, Cat 5e or better',
        'From each wired AP to the router or network socket beside it. One usually comes in the box.',
      ];
    case 'cable-run':
      return [
        `New network cable to ${numbersOf(aps)}, Cat 6`,
        `${cablingOf(plan).perMetre > 0 ? formatLength(metres, plan.units, 2) : `About ${formatLength(metres, plan.units, 0)}`} from the nearest wired socket, square to the walls. Allow more for bends.`,
      ];
    case 'lead':
      return [
        `Network lead to ${numbersOf(aps)}, ${formatLength(Math.ceil(metres + 1), plan.units, 0)} or longer`,
        "It lies loose, along the wall of the router's room.",
      ];
    case 'powerline':
      return [
        'Powerline adapter',
        `One beside the router, and one at ${numbersOf(aps)}, straight into the wall. Old wiring can make them far slower: buy where you can return them.`,
      ];
    case 'coax':
      return [
        'MoCA 2.5 coax adapter',
        `One beside the router, and one at ${numbersOf(aps)}. Check that there are TV sockets at each, and that they are joined.`,
      ];
    case 'injector':
      return [
        'Power injector (PoE)',
        `It powers ${numbersOf(aps)} on the ceiling, over the cable. A PoE switch does the same.`,
      ];
    case 'labour':
      return ['Labour', 'To mount and set up each AP.'];
    case 'switch':
      if (total)
        return [
          `Network switch, 8 ports${count > 1 ? ' each' : ''}`,
          'Where the new cables start, as the router has too few ports for them.',
        ];
      return [
        `Network switch, ${aps.length + 1} ports or more`,
        'Unless the network sockets lead to one already.',
      ];
    case 'extension-lead':
      if (isMountedOverhead(plan))
        return [
          'Overhead power point',
          `An electrician must fit one at ${numbersOf(aps)}, unless it is powered over a network cable.`,
        ];
      return ['Extension lead', `Only where there is no socket within reach of ${numbersOf(aps)}.`];
  }
}

/** Where the prices come from. */
export function priceNote(plan: Plan, price: PlainAnswer['price'], purchases: readonly Purchase[]): string {
  if (!price) return 'This plan has no price for its APs. Choose a kit and its price in Settings.';
  const source = price.isTypical
    ? `${price.each} for an AP is a typical price, and a shop's may differ.`
    : price.each
      ? `${price.each} for an AP is your own price.`
      : 'The prices of the packs are your own.';
  const has = (...kinds: Purchase['kind'][]): boolean =>
    purchases.some(({ kind, total }) => total && kinds.includes(kind));
  return [
    // A client reads "your own" as theirs.
    has('aps') && (price.isTypical || !plan.quote?.client) && source,
    price.isTypical && isMountedOverhead(plan) && 'APs that are made for a warehouse cost more.',
    has('lead', 'powerline', 'coax', 'injector', 'switch') &&
      'Leads, adapters and the like have typical prices.',
    !has('labour') &&
      has('aps') &&
      (has('cable-run') ? 'Mounting the APs is not included.' : 'Labour and fixed cabling are not included.'),
  ]
    .filter(Boolean)
    .join(' ');
}
