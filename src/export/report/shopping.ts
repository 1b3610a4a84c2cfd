import type { Step } from '../../assess/places/steps';
import { kitLabelOf, priceOf } from '../../plan/edits/kits';
import { isAssumedSocket, type Plan } from '../../plan/plan';
import { kitOf, STANDARD_NAMES } from '../../plan/wifi';
import { counted } from '../../plan/words';
import { isTypicalPrice, moneyText } from '../../words/price-words';
import { numbersOf } from './report-data';

/** What a usual router has for other devices. */
const ROUTER_PORTS = 4;

export interface Purchase {
  what: string;
  detail: string[];
  count: number;
  /** Absent where we have no price. */
  price?: number;
  /** It may turn out not to be needed. */
  isOptional?: boolean;
}

export interface ShoppingList {
  purchases: Purchase[];
  /** Of the APs alone, as on screen. */
  total?: number;
  /** Where the prices come from. */
  note: string;
}

function priceNote(plan: Plan, price: number | undefined): string {
  if (price === undefined)
    return 'This plan has no price for its APs. Choose a kit and its price in Settings.';
  const source = isTypicalPrice(plan)
    ? `${moneyText(plan, price)} for an AP is a typical price, not a quote: enter your shop's in Settings.`
    : `${moneyText(plan, price)} for an AP is your own price.`;
  return `${source} Labour and fixed cabling are not included.`;
}

/** What the box or the data sheet must say. */
function specification({ settings }: Plan, hasLinks: boolean): string {
  const mesh = 'It must support wireless mesh (wireless backhaul)';
  if (settings.radio.model !== 'multi-wall') return hasLinks ? `${mesh}.` : '';
  const { standard, streams, backhaul, hasOneLinkRadio, hostBand, linkBand } = kitOf(settings);
  const devices = `${STANDARD_NAMES[standard]} or later, with ${counted(streams, 'stream')} (${streams}×${streams}) at ${hostBand} GHz`;
  if (!hasLinks) return `Look for ${devices}.`;
  const radios =
    backhaul === 'shared'
      ? 'Dual-band is enough'
      : `It needs a separate ${linkBand} GHz radio for ${hasOneLinkRadio ? 'the links between APs' : 'each link between APs'}`;
  return `${mesh} and ${devices}. ${radios}.`;
}

export function shoppingListOf(plan: Plan, steps: Step[]): ShoppingList {
  const hasKit = plan.settings.radio.model === 'multi-wall';
  const price = hasKit ? priceOf(plan) : undefined;
  const wired = steps.filter(({ isGateway }) => isGateway);
  const wireless = steps.filter(({ isGateway }) => !isGateway);
  const unsure = steps.filter(({ ap }) => isAssumedSocket(ap.place));
  const split = Object.entries({ wired, wireless })
    .filter(([, some]) => some.length > 0)
    .map(([kind, some]) => `${some.length} ${kind} (${numbersOf(some)})`);
  const all: Purchase[] = [
    {
      what: `${hasKit ? kitLabelOf(plan) : 'Mesh'} access point${steps.length > 1 ? ', all of one model' : ''}`,
      detail: [specification(plan, wireless.length > 0), `${split.join(' and ')}.`].filter(Boolean),
      count: steps.length,
      price,
    },
    {
      what: 'Network cable, Cat 5e or better',
      detail: ['From each wired AP to the router or network socket beside it. One usually comes in the box.'],
      count: wired.length,
    },
    {
      what: `Network switch, ${wired.length + 1} ports or more`,
      detail: ['Unless the network sockets lead to one already.'],
      count: wired.length > ROUTER_PORTS ? 1 : 0,
      isOptional: true,
    },
    {
      what: 'Extension lead',
      detail: [`Only where there is no socket within reach of ${numbersOf(unsure)}.`],
      count: unsure.length,
      isOptional: true,
    },
  ];
  const purchases = all.filter(({ count }) => count > 0);
  return {
    purchases,
    total: price === undefined ? undefined : price * steps.length,
    note: priceNote(plan, price),
  };
}
