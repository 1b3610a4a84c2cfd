import type { Step } from '../../editor/install/steps';
import { isTypicalPrice, moneyText } from '../../paint/words/price-words';
import { kitLabelOf, priceOf } from '../../plan/edits/kits';
import { isAssumedSocket, type Plan } from '../../plan/plan';
import { kitOf } from '../../plan/wifi';
import { numbersOf } from './contents';

/** A round guess for a short patch cable, in the same money as the kits' guesses. */
const TYPICAL_CABLE_PRICE = 5;
/** What a usual router has for other devices. */
const ROUTER_PORTS = 4;

export interface Purchase {
  what: string;
  detail: string;
  count: number;
  /** Absent where we have no price. */
  price?: number;
  /** It may turn out not to be needed. */
  isOptional?: boolean;
}

export interface ShoppingList {
  purchases: Purchase[];
  total?: number;
  /** Where the prices come from. */
  note: string;
}

function priceNote(plan: Plan, price: number | undefined): string {
  if (price === undefined)
    return 'This plan has no price for its APs. Choose a kit and its price in Settings.';
  const source = isTypicalPrice(plan)
    ? `These are typical prices, not quotes: enter your shop's in Settings.`
    : `${moneyText(plan, price)} for an AP is your own price. Nothing else is priced.`;
  return `${source} Labour and fixed cabling are not included.`;
}

export function shoppingListOf(plan: Plan, steps: Step[]): ShoppingList {
  const hasKit = plan.settings.radio.model === 'multi-wall';
  const price = hasKit ? priceOf(plan) : undefined;
  const { hostBand, linkBand } = kitOf(plan.settings);
  const kit = hasKit ? `${kitLabelOf(plan)} access point` : 'Mesh access point';
  const wired = steps.filter(({ isGateway }) => isGateway);
  const wireless = steps.filter(({ isGateway }) => !isGateway);
  const unsure = steps.filter(({ ap }) => isAssumedSocket(ap.place));
  const links = hasKit && linkBand !== hostBand ? `, linked at ${linkBand} GHz` : '';
  const all: Purchase[] = [
    {
      what: `${kit}, wired`,
      detail: `Gateway to the internet: ${numbersOf(wired)}`,
      count: wired.length,
      price,
    },
    {
      what: `${kit}, wireless`,
      detail: `The same model${links}: ${numbersOf(wireless)}`,
      count: wireless.length,
      price,
    },
    {
      what: 'Network cable, Cat 5e or better',
      detail: 'From each wired AP to the router or network socket beside it',
      count: wired.length,
      // Our guess is in money that the user's own price may not be in.
      price: price && isTypicalPrice(plan) ? TYPICAL_CABLE_PRICE : undefined,
    },
    {
      what: `Network switch, ${wired.length + 1} ports or more`,
      detail: 'Unless the network sockets lead to one already',
      count: wired.length > ROUTER_PORTS ? 1 : 0,
      isOptional: true,
    },
    {
      what: 'Extension lead',
      detail: `Only where there is no socket within reach of ${numbersOf(unsure)}`,
      count: unsure.length,
      isOptional: true,
    },
  ];
  const purchases = all.filter(({ count }) => count > 0);
  const total = purchases.reduce((sum, each) => sum + each.count * (each.price ?? 0), 0);
  return { purchases, total: price === undefined ? undefined : total, note: priceNote(plan, price) };
}
