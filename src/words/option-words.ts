import type { Option, Reason } from '../options/front';
import { wantedMbpsOf } from '../options/front';
import { KITS } from '../plan/catalogues/kits';
import { apPriceOf } from '../plan/kit-facts';
import { promisedIn } from '../plan/mbps';
import type { CableKind, Plan } from '../plan/plan';
import { counted } from '../plan/words';
import { moneyText } from './price-words';
import { formatMbps, promisedText } from './speed-words';

const CABLE_WORDS: Record<CableKind, [one: string, many: string]> = {
  ethernet: ['new cable', 'new cables'],
  lead: ['short lead', 'short leads'],
  powerline: ['powerline link', 'powerline links'],
  coax: ['coax link', 'coax links'],
};

/** What it asks of the user: "5 APs and 1 new cable". */
export function asksText({ allocation, cabled, kit }: Option): string {
  const kind = cabled[0]?.battery?.newCable;
  const overhead = cabled.filter(({ battery }) => battery?.ceiling).length;
  const aps = `${counted(allocation.aps.length, 'AP')}${kit ? ` (${KITS[kit].label})` : ''}`;
  return kind
    ? `${aps} and ${counted(cabled.length, ...CABLE_WORDS[kind])}${overhead > 0 ? `, ${overhead} to a ceiling` : ''}`
    : aps;
}

export const optionPriceText = (plan: Plan, { price }: Option): string =>
  moneyText(plan, { amount: price, currency: apPriceOf(plan)?.currency });

export const optionSpeedText = (plan: Plan, { perHostMbps }: Option): string =>
  promisedText(promisedIn(plan, perHostMbps, 'busy'));

/** In the model's Mbit/s, as the command line gives them. */
export const optionText = (plan: Plan, option: Option): string =>
  `${optionPriceText(plan, option)} for ${asksText(option)}: ${formatMbps(option.perHostMbps)} for each host`;

export function reasonText(plan: Plan, reason: Reason): string {
  const wanted = `${wantedMbpsOf(plan)} Mbit/s`;
  if (reason === 'line') return 'The cheapest that gives all that your internet line can.';
  if (reason === 'need') return `The cheapest that gives each person ${wanted}, with everyone busy.`;
  const cure = plan.settings.cabling?.most ? '' : ' New cables would help most.';
  return plan.settings.wifi?.minMbps === undefined
    ? `None gives each person ${wanted}. After this one, more money buys little.${cure}`
    : `None gives each person the ${wanted} that you asked for. This comes nearest.${cure}`;
}
