import type { Connection, NamedAp, Purchase } from '../assess/assessment';
import { isWired } from '../assess/assessment';
import { isMountedOverhead } from '../plan/catalogues/presets';
import { kitLabelOf } from '../plan/kit-facts';
import type { Plan } from '../plan/plan';
import { setsItselfUp } from '../plan/plan';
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
  const mounting = isMountedOverhead(plan) ? ', and be made for overhead mounting, dust and cold' : '';
  return `It must let you set its channels and power${mounting}: home mesh kits do not.`;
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
  { kind, points }: Purchase,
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
    case 'switch':
      return [
        `Network switch, ${aps.length + 1} ports or more`,
        'Unless the network sockets lead to one already.',
      ];
    case 'extension-lead':
      return ['Extension lead', `Only where there is no socket within reach of ${numbersOf(aps)}.`];
  }
}

/** Where the prices come from. */
export function priceNote(price: PlainAnswer['price']): string {
  if (!price) return 'This plan has no price for its APs. Choose a kit and its price in Settings.';
  const source = price.isTypical
    ? `${price.each} for an AP is a typical price, not a quote: enter your shop's in Settings.`
    : price.each
      ? `${price.each} for an AP is your own price.`
      : 'The prices of the packs are your own.';
  return `${source} Labour and fixed cabling are not included.`;
}
