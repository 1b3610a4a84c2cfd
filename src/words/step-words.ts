import type { Standing } from '../assess/counsel';
import { compassOf } from '../assess/places/compass';
import { distance, minus } from '../geometry/vec';
import type { Advice } from '../judge/steps';
import type { Change } from '../plan/edits/owned';
import { storeyOf } from '../plan/floors';
import { apPriceOf, kitLabelOf } from '../plan/kit-facts';
import type { Plan } from '../plan/plan';
import { isAssumedSocket, pointsById } from '../plan/plan';
import { formatLength } from '../plan/units';
import type { NameOf } from './ap-words';
import { coveredText, roomNameOf, whereIs } from './floor-words';
import { moneyText } from './price-words';
import { promisedNumber, promisedText } from './speed-words';

/** One thing to do, as an instruction. `nameOf` names the node that stands on a point before it. */
export function changeText(plan: Plan, change: Change, nameOf: NameOf): string {
  const [name, from] = [nameOf(change.point), pointsById(plan).get(change.point)];
  if (change.kind === 'remove') return `Unplug ${name}`;
  if (change.kind === 'wire') return `Run a network cable to ${name}`;
  const to = change.kind === 'move' ? pointsById(plan).get(change.to) : from;
  const where = to && whereIs(plan, to);
  if (change.kind === 'add') return `Add a node (${kitLabelOf(plan)})${where ? ` in ${where}` : ''}`;
  const way =
    from &&
    to &&
    storeyOf(plan, from) === storeyOf(plan, to) &&
    `${formatLength(distance(from, to), plan.units, 0)} ${compassOf(minus(to, from))}`;
  if (!where || (from && whereIs(plan, from) === where)) return `Move ${name} ${way || 'to another socket'}`;
  return `Move ${name} to ${where}${way ? `, ${way}` : ''}`;
}

/** Undefined unless a node is to stand where a socket is only assumed. */
export function socketNote(plan: Plan, changes: readonly Change[]): string | undefined {
  const places = changes.flatMap((change) =>
    change.kind === 'move' ? [change.to] : change.kind === 'add' ? [change.point] : [],
  );
  return places.some((id) => isAssumedSocket(pointsById(plan).get(id) ?? {}))
    ? 'Any socket within a step or two will do.'
    : undefined;
}

export function advicePriceText(plan: Plan, { changes, price }: Advice): string {
  if (changes.every(({ kind }) => kind === 'move' || kind === 'remove')) return 'Free';
  const known = apPriceOf(plan);
  return price > 0
    ? `${known?.isTypical ? 'About ' : ''}${moneyText(plan, { amount: price, currency: known?.currency })}`
    : 'Not priced';
}

export type Comparison = [what: string, before: string, after: string];

/** Who is left out comes before any speed, and a speed that leaves people out says so. */
export function comparisonsOf(before: Standing, after: Standing): Comparison[] {
  const row = (what: string, text: (each: Standing) => string | null | undefined): Comparison[] => {
    const [from, to] = [text(before), text(after)];
    return from || to ? [[what, from || '–', to || '–']] : [];
  };
  const leavesOut = ({ people }: Standing): boolean => people.served < people.total;
  const tally = (what: string, key: 'weakPeople' | 'weakLinks'): Comparison[] =>
    before[key] === after[key] ? [] : row(what, (each) => String(each[key] || 'none'));
  return [
    ...([before, after].some(leavesOut)
      ? row('People with Wi-Fi', ({ people }) => `${people.served} of ${people.total}`)
      : []),
    ...tally('People with weak signal', 'weakPeople'),
    ...tally('Weak links', 'weakLinks'),
    ...row('Good signal', ({ coverage }) => coverage && coveredText(coverage)),
    ...row('Speed, all busy', (each) =>
      leavesOut(each) ? 'none for some' : each.speed && promisedText(each.speed.eachMbps),
    ),
  ];
}

/** Of a room's floor, and of its speed. A smaller change is not worth a line. */
const NOTABLE = { share: 0.1, speed: 1.2 };

/** The rooms that change, for better or worse, the greatest change first. Speeds are for one person. */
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
      text: `${Math.floor((100 * (spots - dark)) / spots)}%, ${mbps ? promisedNumber(mbps) : 0}`,
    };
  };
  return (after.coverage?.rooms ?? [])
    .map(({ room }) => {
      const [from, to] = [factsOf(before, room), factsOf(after, room)];
      const size = Math.max(
        Math.abs(to.share - from.share) / NOTABLE.share,
        Math.abs(Math.log((to.mbps + 1) / (from.mbps + 1)) / Math.log(NOTABLE.speed)),
      );
      return { size, row: [roomNameOf(plan, { room }), from.text, to.text] satisfies Comparison };
    })
    .filter(({ size }) => size >= 1)
    .sort((a, b) => b.size - a.size)
    .map(({ row }) => row);
}

export const ROOM_FIGURES = 'By room: share with a good signal, and Mbit/s for one person';

export const OUTDONE = 'A free step does as much.';

export const NOTHING_HELPS =
  'No single change would help much. If it is still bad, measure it: a wall may stop more than we think, or the internet line may be the cause.';
