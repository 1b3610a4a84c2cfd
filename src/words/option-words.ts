import type { ApFacts, Assessment } from '../assess/assessment';
import { floorDoubtsOf } from '../assess/floor-doubts';
import type { Featured, Reason, Role } from '../options/choice';
import { featuredOf, isLayoutOf, recommendedOf, wantedMbpsOf, worthBuying } from '../options/choice';
import type { Option } from '../options/option';
import { KITS } from '../plan/catalogues/kits';
import { withKit } from '../plan/edits/take-option';
import { apPriceOf, kitLabelOf, kitNameOf, ownPriceOf } from '../plan/kit-facts';
import { promisedIn } from '../plan/mbps';
import type { Plan } from '../plan/plan';
import { counted, listed } from '../plan/words';
import { cablesText } from './cable-words';
import { coveredText, roomNameOf } from './floor-words';
import { moneyText } from './price-words';
import { formatMbps, promisedText } from './speed-words';

/** Empty where it runs none. */
function cablingText({ cabled }: Pick<Option, 'cabled'>): string {
  const overhead = cabled.filter(({ battery }) => battery?.ceiling).length;
  const cables = cablesText(cabled.flatMap(({ battery }) => battery?.newCable ?? []));
  return overhead > 0 ? `${cables}, ${overhead} to a ceiling` : cables;
}

/** What it asks of the user: "5 APs and 1 new cable". */
function asksText(option: Option): string {
  const aps = `${counted(option.allocation.aps.length, 'AP')}${option.kit ? ` (${KITS[option.kit].label})` : ''}`;
  return option.cabled.length > 0 ? `${aps} and ${cablingText(option)}` : aps;
}

/** For one of a front. Where that has several kits, the plan's own is named too. */
export const dotText = (plan: Plan, front: readonly Option[], option: Option): string =>
  asksText(front.some(({ kit }) => kit) ? { ...option, kit: option.kit ?? kitNameOf(plan) } : option);

export const optionPriceText = (plan: Plan, { price }: Pick<Option, 'price'>): string =>
  moneyText(plan, { amount: price, currency: apPriceOf(plan)?.currency });

export const optionSpeedText = (plan: Plan, { perHostMbps }: Pick<Option, 'perHostMbps'>): string =>
  promisedText(promisedIn(plan, perHostMbps, 'busy'));

/** In the model's Mbit/s, as the command line gives them. */
export const optionText = (plan: Plan, option: Option): string =>
  `${optionPriceText(plan, option)} for ${asksText(option)}: ${formatMbps(option.perHostMbps)} for each host`;

const ROLE_NAMES: Record<Role, string> = {
  cheapest: 'Cheapest',
  recommended: 'Recommended',
  fastest: 'Fastest',
  between: 'In between',
};

/** One option in words, for the screen and the report alike. */
export interface OptionCard {
  title: string;
  price: string;
  speed: string;
  /** Absent until it is known, and in a plan with no floor. */
  covered?: string;
  aps: string;
  kit: string;
  cables: string;
}

/** Undefined while the floor is in doubt. */
const knownCoverText = (plan: Plan, coverage: Assessment['coverage']): string | undefined =>
  coverage && floorDoubtsOf(plan).length === 0 ? coveredText(coverage) : undefined;

/** Beside prices that the user gave, one of ours must not pass for theirs. */
function kitText(plan: Plan, { kit }: Option): string {
  const isGuess = apPriceOf(withKit(plan, kit))?.isTypical && (ownPriceOf(plan) ?? plan.settings.ownPrices);
  return `${kit ? KITS[kit].label : kitLabelOf(plan)}${isGuess ? ', at a guessed price' : ''}`;
}

export const cardOf = (
  plan: Plan,
  { option, roles }: Featured,
  floor?: Pick<Assessment, 'coverage'>,
): OptionCard => ({
  title: ROLE_NAMES[roles[0]],
  price: optionPriceText(plan, option),
  speed: optionSpeedText(plan, option),
  covered: knownCoverText(plan, floor?.coverage),
  aps: counted(option.allocation.aps.length, 'AP'),
  kit: kitText(plan, option),
  cables:
    cablingText({
      cabled: [...plan.points.filter(({ battery }) => battery?.isRiser && battery.gateway), ...option.cabled],
    }) || 'No new cable',
});

/** Why the recommended option is that. */
export function reasonText(plan: Plan, reason: Reason): string {
  const wanted = `${wantedMbpsOf(plan)} Mbit/s`;
  const cure = plan.settings.cabling?.most ? '' : ' New cables would help most.';
  return {
    line: 'Recommended: the cheapest found that gives all that your internet line can.',
    need: `Recommended: the cheapest found that gives each person ${wanted}, with everyone busy.`,
    knee: `None gives each person ${wanted} with everyone busy. Recommended is the most speed for the money.${cure}`,
    nearest: `None gives each person the ${wanted} that you asked for. Recommended comes nearest.${cure}`,
  }[reason];
}

export interface QuotedOptions {
  cards: (OptionCard & { isThisOne: boolean })[];
  reason: string;
}

/** The layout that the rest of the report is of, where it is none of the featured options. */
function ownCardOf(plan: Plan, { shopping, speed, coverage, aps, cables }: Assessment<ApFacts>): OptionCard {
  return {
    title: 'As planned',
    price: optionPriceText(plan, { price: shopping.total?.amount ?? 0 }),
    speed: speed ? promisedText(speed.eachMbps) : '',
    covered: knownCoverText(plan, coverage),
    aps: counted(aps.length, 'AP'),
    kit: kitLabelOf(plan),
    cables: cablingText({ cabled: cables.map(({ to }) => to) }) || 'No new cable',
  };
}

/** `floors` are those of the featured options. `shown` is the layout that the rest of the report is of, in `shownPlan`. */
export function quoteOf(
  plan: Plan,
  front: readonly Option[],
  floors: readonly Pick<Assessment, 'coverage'>[],
  shown: Assessment<ApFacts>,
  shownPlan = plan,
): QuotedOptions {
  const cards = featuredOf(plan, front).map((each, i) => ({
    ...cardOf(plan, each, floors[i]),
    isThisOne: isLayoutOf(each.option, shown),
  }));
  const own = cards.some(({ isThisOne }) => isThisOne)
    ? []
    : [{ ...ownCardOf(shownPlan, shown), isThisOne: true }];
  return { cards: [...own, ...cards], reason: reasonText(plan, recommendedOf(plan, front).reason) };
}

/** What would be lost with an AP fewer. */
export function nearlyText(
  plan: Plan,
  option: Option,
  { people, coverage, aps }: Assessment<ApFacts>,
): string {
  const room = coverage?.weakest?.dark ? `, with the worst gap in ${roomNameOf(plan, coverage.weakest)}` : '';
  const covered = knownCoverText(plan, coverage);
  const losses = [
    people.served < people.total &&
      `${counted(people.total - people.served, 'person is', 'people are')} left out`,
    `each gets ${optionSpeedText(plan, option)}`,
    covered && `${covered} of the floor is covered${room}`,
  ].filter((loss) => typeof loss === 'string');
  const what =
    aps.length === 1
      ? 'One AP at your router, or the router alone,'
      : `One AP fewer than the cheapest (${aps.length}, ${optionPriceText(plan, option)})`;
  return `${what} nearly reaches far enough: ${listed(losses)}.`;
}

/** For a layout that is none of the options. */
export const shownText = (plan: Plan, shown: Pick<Option, 'price' | 'perHostMbps'>): string =>
  `The plan and the report still show ${optionPriceText(plan, shown)} for ${optionSpeedText(plan, shown)}. Choose an option to take it.`;

/** For a report that is of a dearer layout than the recommended one. */
export function cheaperText(
  plan: Plan,
  front: readonly Option[],
  { shopping }: Assessment<ApFacts>,
): string | undefined {
  const option = front.length > 0 && recommendedOf(plan, worthBuying(plan, front)).option;
  return option && option.price < (shopping.total?.amount ?? 0)
    ? `Before you buy: we recommend a cheaper layout, ${optionPriceText(plan, option)} for ${dotText(plan, front, option)}, with ${optionSpeedText(plan, option)} each. Take it under Options in the editor, and get its report.`
    : undefined;
}

export const STILL_SEEKING =
  'Before you buy: cheaper layouts were still being looked for when this was made. See Options in the editor.';

export const FEW_ESTIMATES =
  'The plan is so large that few layouts could be estimated. Faster ones are likely to exist.';
