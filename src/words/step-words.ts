import type { Standing } from '../assess/counsel';
import { compassOf } from '../assess/places/compass';
import { distance, minus } from '../geometry/vec';
import type { Advice } from '../judge/steps';
import { isFree } from '../judge/steps';
import type { Change } from '../plan/edits/owned';
import { storeyOf } from '../plan/floors';
import { apPriceOf, kitLabelOf } from '../plan/kit-facts';
import type { Plan } from '../plan/plan';
import { isAssumedSocket, pointsById } from '../plan/plan';
import { formatLength } from '../plan/units';
import type { NameOf } from './ap-words';
import { coveredIn, roomNameOf, whereIs } from './floor-words';
import { moneyText } from './price-words';
import { promisedNumber, promisedText } from './speed-words';

/** One thing to do, as an instruction. `nameOf` names the node that stands on a point before it. */
export function changeText(plan: Plan, change: Change, nameOf: NameOf): string {
  const [name, from] = [nameOf(change.point), pointsById(plan).get(change.point)];
  if (change.kind === 'remove') return `Unplug ${name}`;
  const to = change.kind === 'move' ? pointsById(plan).get(change.to) : from;
  const where = to && whereIs(plan, to);
  if (change.kind === 'wire')
    return `Run a network cable from the router to ${name}${where ? ` in ${where}` : ''}`;
  if (change.kind === 'add') return `Add a node (${kitLabelOf(plan)})${where ? ` in ${where}` : ''}`;
  const way =
    from &&
    to &&
    storeyOf(plan, from) === storeyOf(plan, to) &&
    `${formatLength(distance(from, to), plan.units, 0)} ${compassOf(minus(to, from))}`;
  if (!where || (from && whereIs(plan, from) === where)) return `Move ${name} ${way || 'to another socket'}`;
  return `Move ${name} to ${where}${way ? `, ${way}` : ''}`;
}

export const NEAREST_SOCKET = 'No socket there? Drag the node to a real one, and see.';

/** What to check before a step: that a new node fits, or that an assumed socket is there. */
export function socketNote(plan: Plan, changes: readonly Change[]): string | undefined {
  if (changes.some(({ kind }) => kind === 'add')) return 'It must be one that your kit can take on.';
  const places = changes.flatMap((change) => (change.kind === 'move' ? [change.to] : []));
  return places.some((id) => isAssumedSocket(pointsById(plan).get(id) ?? {})) ? NEAREST_SOCKET : undefined;
}

export function advicePriceText(plan: Plan, { changes, price }: Advice): string {
  if (changes.every(isFree)) return 'Free';
  const known = apPriceOf(plan);
  return price > 0
    ? `${known?.isTypical ? 'About ' : ''}${moneyText(plan, { amount: price, currency: known?.currency })}`
    : 'Not priced';
}

export type Comparison = [what: string, before: string, after: string];

/** Who is left out comes before any speed, and a speed that leaves people out says so. */
export function comparisonsOf(plan: Plan, before: Standing, after: Standing): Comparison[] {
  const row = (what: string, text: (each: Standing) => string | null | undefined): Comparison[] => {
    const [from, to] = [text(before), text(after)];
    return from || to ? [[what, from || '–', to || '–']] : [];
  };
  const leavesOut = ({ people }: Standing): boolean => people.served < people.total;
  const alone = [before, after].some(leavesOut)
    ? []
    : row('One person', ({ aloneMbps }) => aloneMbps && promisedText(aloneMbps.typical));
  const tally = (what: string, key: 'weakPeople' | 'weakLinks'): Comparison[] =>
    before[key] + after[key] === 0 ? [] : row(what, (each) => String(each[key] || 'none'));
  return [
    ...([before, after].some(leavesOut)
      ? row('People with Wi-Fi', ({ people }) => `${people.served} of ${people.total}`)
      : []),
    ...tally('People with weak signal', 'weakPeople'),
    ...tally('Weak links', 'weakLinks'),
    ...row('Good signal', ({ coverage }) => coverage && coveredIn(plan, coverage)),
    ...row('Speed, all busy', (each) =>
      leavesOut(each) ? 'none for some' : each.speed && promisedText(each.speed.eachMbps),
    ),
    ...alone.filter(([, from, to]) => from !== to),
  ];
}

/** Of a room's floor, and of its speed. A smaller change is not worth a line. */
const NOTABLE = { share: 0.1, speed: 1.2, mostCounted: 5 };
const MOST_ROOMS = 8;

/** The rooms that change, for better or worse, large changes in large rooms first. Speeds are for one person. */
export function roomComparisonsOf(plan: Plan, before: Standing, after: Standing): Comparison[] {
  const factsOf = (
    { coverage, roomSpeeds }: Standing,
    room: string,
  ): { share: number; mbps: number; text: string } => {
    const { spots = 1, dark = 0 } = coverage?.rooms.find((each) => each.room === room) ?? {};
    const mbps = roomSpeeds.find((each) => each.room === room)?.aloneMbps;
    return {
      share: 1 - dark / spots,
      mbps: mbps ?? 0,
      text: `${Math.floor((100 * (spots - dark)) / spots)}% · ${mbps ? promisedNumber(mbps) : 0}`,
    };
  };
  return (after.coverage?.rooms ?? [])
    .map(({ room, spots }) => {
      const [from, to] = [factsOf(before, room), factsOf(after, room)];
      const size = Math.max(
        Math.abs(to.share - from.share) / NOTABLE.share,
        Math.abs(Math.log((to.mbps + 1) / (from.mbps + 1)) / Math.log(NOTABLE.speed)),
      );
      return {
        size,
        weight: Math.min(size, NOTABLE.mostCounted) * Math.sqrt(spots),
        row: [roomNameOf(plan, { room }), from.text, to.text] satisfies Comparison,
      };
    })
    .filter(({ size }) => size >= 1)
    .sort((a, b) => b.weight - a.weight)
    .slice(0, MOST_ROOMS)
    .map(({ row }) => row);
}

export const ROOM_FIGURES = 'By room: share with a good signal · Mbit/s for one person';

export const BEST_WITH_OWN = 'The best with what you own';

export const PICK_ONE = 'Pick one. Each starts from how it is now.';

export const OUTDONE = 'Try what is free first.';

export const NOTHING_HELPS =
  'No single change would help much. If it is still bad, measure it: a wall may stop more than we think, or the internet line may be the cause.';
