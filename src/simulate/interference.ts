import type { Job } from '../base/job';
import type { Channels } from './channels';
import { Medium } from './medium';
import { interferersOf, type Link, type Network } from './network';

/** Every link of a network on its channel. Link `a` is AP `a`'s to its parent; a link for each host follows. */
export interface Interference {
  network: Network;
  links: Link[];
  media: Medium[];
  /** By link: its medium, and its number there. A gateway's own link is unused. */
  mediumOf: Medium[];
  slotIn: Int32Array;
}

export function* interferenceOf(network: Network, channels: Channels): Job<Interference> {
  const { aps, seats, parent } = network;
  const links = [
    ...aps.map((_, ap) => ({ near: parent[ap], far: ap, channel: channels.backhaul[ap] })),
    ...seats.flatMap(({ ap, hosts }, i) =>
      Array.from({ length: hosts }, () => ({ near: ap, far: aps.length + i, channel: channels.host[ap] })),
    ),
  ];
  const media: Medium[] = [];
  const mediumOf = new Array<Medium>(links.length);
  const slotIn = new Int32Array(links.length);
  const xOf = (link: number): number => aps[links[link].near].x;
  let done = 0;
  for (const channel of new Set(links.map((link) => link.channel))) {
    if (channel === null) continue;
    // In order across the plan, so that a link's interferers lie close together in the bit sets.
    const members = links
      .flatMap((link, i) => (link.channel === channel ? [i] : []))
      .sort((a, b) => xOf(a) - xOf(b));
    const medium = new Medium(Int32Array.from(members));
    const forEachInterferer = interferersOf(
      network,
      members.map((link) => links[link]),
    );
    media.push(medium);
    for (const [slot, link] of members.entries()) {
      mediumOf[link] = medium;
      slotIn[link] = slot;
      forEachInterferer(slot, (other) => medium.addConflict(slot, other));
      yield done++ / links.length;
    }
  }
  return { network, links, media, mediumOf, slotIn };
}
