import type { Job } from '../base/job';
import { Random } from '../base/random';

/** Things that each need a channel. */
export interface Colouring {
  /** By item: the others that it interferes with, and the harm when the two share a channel. Symmetric. */
  clashes: [other: number, harm: number][][];
  channelCount: number;
  /** The items that meet at one AP may use only as many channels as it has NICs. */
  meetings: { items: number[]; nics: number }[];
}

const STEPS_PER_ITEM = 600;
const MOST_STEPS = 120_000;
const RESTARTS = 4;

/** The items that an AP with one NIC ties together, merged: a step then costs the same however large their tree is. */
function merged({
  clashes,
  meetings,
}: Colouring): Pick<Colouring, 'clashes' | 'meetings'> & { groupOf: number[] } {
  const groupOf = clashes.map((_, item) => item);
  for (const { items, nics } of meetings) {
    if (nics > 1 || items.length < 2) continue;
    const tied = new Set(items.map((item) => groupOf[item]));
    const [first] = tied;
    for (const [item, group] of groupOf.entries()) if (tied.has(group)) groupOf[item] = first;
  }
  const harms = clashes.map(() => new Map<number, number>());
  for (const [item, group] of groupOf.entries())
    for (const [other, harm] of clashes[item])
      if (groupOf[other] !== group)
        harms[group].set(groupOf[other], (harms[group].get(groupOf[other]) ?? 0) + harm);
  return {
    groupOf,
    clashes: harms.map((row) => [...row]),
    meetings: meetings
      .filter(({ nics }) => nics > 1)
      .map(({ items, nics }) => ({ items: items.map((item) => groupOf[item]), nics })),
  };
}

/**
 * The channel index for each item, with the least total harm found. It anneals over assignments that all keep the
 * NIC limits: where retuning one link would need another NIC, the whole NIC is retuned, and so on outwards.
 */
export function* colour(colouring: Colouring): Job<Uint8Array> {
  const { channelCount } = colouring;
  const { clashes, meetings, groupOf } = merged(colouring);
  const random = new Random(1);
  const count = clashes.length;
  const channel = new Uint8Array(count);
  const meetingsOf = clashes.map((): Colouring['meetings'] => []);
  for (const meeting of meetings) for (const item of meeting.items) meetingsOf[item].push(meeting);
  const harms = colouring.clashes
    .flat()
    .map(([, harm]) => harm)
    .filter((harm) => harm > 0)
    .sort((a, b) => a - b);
  if (channelCount === 1 || harms.length === 0) return channel;

  const retuned: number[] = [];
  /** Returns the change in harm. */
  const retune = (first: number, to: number, wholeNic: boolean): number => {
    const from = channel[first];
    let change = 0;
    const set = (item: number): void => {
      for (const [other, harm] of clashes[item])
        change += channel[other] === to ? harm : channel[other] === from ? -harm : 0;
      channel[item] = to;
      retuned.push(item);
    };
    retuned.length = 0;
    set(first);
    for (const item of retuned)
      for (const { items, nics } of meetingsOf[item]) {
        if (!wholeNic && (items.length <= nics || new Set(items.map((each) => channel[each])).size <= nics))
          continue;
        for (const each of items) if (channel[each] === from) set(each);
      }
    return change;
  };

  const steps = Math.min(MOST_STEPS, STEPS_PER_ITEM * count);
  const hot = harms[harms.length - 1];
  const cold = harms[0] / 5;
  let best = channel.slice();
  let harm = 0;
  let least = 0;
  for (let step = 0; step < steps * RESTARTS; step++) {
    const item = groupOf[random.below(count)];
    const from = channel[item];
    const to = (from + 1 + random.below(channelCount - 1)) % channelCount;
    const change = retune(item, to, random.below(16) === 0);
    if (change <= -hot * (cold / hot) ** ((step % steps) / steps) * Math.log(1 - random.fraction()))
      harm += change;
    else for (const each of retuned) channel[each] = from;
    if (harm < least) [least, best] = [harm, channel.slice()];
    if (step % 64 === 0) yield step / (steps * RESTARTS);
  }
  // Channels are interchangeable, so the first listed are used first.
  const chosen = Uint8Array.from(groupOf, (group) => best[group]);
  const order = [...new Set(chosen)];
  return chosen.map((each) => order.indexOf(each));
}
