import type { Job } from '../base/job';
import type { Random } from '../base/random';
import type { Simulation } from '../plan/simulation';
import type { Interference } from './interference';

const UP = 0;
const DOWN = 1;
const END = -1;
const SLOTS_PER_SLICE = 1024;
/** More than the longest transmission, and a power of two. */
const WHEEL = 32;

export type TransmissionListener = (link: number, fromSlot: number, toSlot: number) => void;

/** One run: every packet is queued at the start, and it ends when each is delivered or lost. */
export class Run {
  slot = 0;
  delivered = 0;
  lost = 0;
  /** Summed over delivered packets, from the start of a packet's first transmission. */
  delaySlots = 0;
  /** By link: slots spent sending, and slots with something to send. */
  readonly busy: Float64Array;
  readonly backlogged: Float64Array;
  /** By host: packets delivered either way, and when the last one was. */
  readonly hostDelivered: Int32Array;
  readonly hostDoneAt: Float64Array;

  private readonly apCount: number;
  private readonly perHost: number;
  /** Each link has two queues, UP and DOWN, as linked lists of packets. */
  private readonly head: Int32Array;
  private readonly tail: Int32Array;
  private readonly length: Int32Array;
  private readonly next: Int32Array;
  private readonly sentAt: Float64Array;
  private readonly sending: Uint8Array;
  /** By AP: the APs from its gateway down to itself. */
  private readonly routes: number[][];
  private readonly near: Int32Array;
  /** Links whose transmission ends in a slot, as linked lists by slot. */
  private readonly endingAt = new Int32Array(WHEEL).fill(END);
  private readonly nextEnding: Int32Array;
  private readonly started: Int32Array;

  constructor(
    private readonly interference: Interference,
    private readonly settings: Simulation,
    private readonly random: Random,
    private readonly listener?: TransmissionListener,
  ) {
    const { links, network } = interference;
    this.apCount = network.aps.length;
    this.perHost = settings.packetsUp + settings.packetsDown;
    const hosts = links.length - this.apCount;
    this.busy = new Float64Array(links.length);
    this.backlogged = new Float64Array(links.length);
    this.hostDelivered = new Int32Array(hosts);
    this.hostDoneAt = new Float64Array(hosts);
    this.head = new Int32Array(2 * links.length);
    this.tail = new Int32Array(2 * links.length);
    this.length = new Int32Array(2 * links.length);
    this.next = new Int32Array(hosts * this.perHost);
    this.sentAt = new Float64Array(hosts * this.perHost).fill(END);
    this.sending = new Uint8Array(links.length);
    this.nextEnding = new Int32Array(links.length);
    this.started = new Int32Array(links.length);
    this.near = Int32Array.from(links, (link) => link.near);
    const routeTo = (ap: number): number[] => (ap < 0 ? [] : [...routeTo(network.parent[ap]), ap]);
    this.routes = network.aps.map((_, ap) => routeTo(ap));
  }

  *play(): Job<Run> {
    const { packetsUp, packetsDown } = this.settings;
    const { perHost, apCount, hostDelivered, next } = this;
    for (let host = 0; host < hostDelivered.length; host++)
      for (let k = 0; k < packetsUp; k++) this.enqueue(apCount + host, UP, host * perHost + k);
    // The gateway serves its hosts in turn.
    for (let k = 0; k < packetsDown; k++)
      for (let host = 0; host < hostDelivered.length; host++)
        this.enqueue(this.linkDown(host, 0), DOWN, host * perHost + packetsUp + k);
    while (this.advance(SLOTS_PER_SLICE)) yield (this.delivered + this.lost) / next.length;
    return this;
  }

  /** Returns whether packets remain. */
  private advance(slots: number): boolean {
    const { endingAt, nextEnding, started, random } = this;
    const { media } = this.interference;
    for (const until = this.slot + slots; this.slot < until; this.slot++) {
      const turn = this.slot & (WHEEL - 1);
      for (let link = endingAt[turn]; link !== END; link = nextEnding[link]) this.finish(link);
      endingAt[turn] = END;
      if (this.delivered + this.lost === this.next.length) return false;
      let count = 0;
      for (let i = 0; i < media.length; i++) count = media[i].grant(random, started, count);
      for (let i = 0; i < count; i++) this.begin(started[i]);
    }
    return true;
  }

  private begin(link: number): void {
    const { length, slot } = this;
    const slots = link < this.apCount ? this.settings.backhaulSlots : this.settings.hostSlots;
    const direction =
      length[2 * link + DOWN] === 0 ? UP : length[2 * link + UP] === 0 ? DOWN : this.random.below(2);
    const packet = this.head[2 * link + direction];
    const turn = (slot + slots) & (WHEEL - 1);
    if (this.sentAt[packet] === END) this.sentAt[packet] = slot;
    this.sending[link] = direction;
    this.busy[link] += slots;
    this.nextEnding[link] = this.endingAt[turn];
    this.endingAt[turn] = link;
    this.listener?.(link, slot, slot + slots);
  }

  private finish(link: number): void {
    const { length, near } = this;
    const direction = this.sending[link];
    const packet = this.head[2 * link + direction];
    const host = (packet / this.perHost) | 0;
    this.head[2 * link + direction] = this.next[packet];
    length[2 * link + direction]--;
    this.interference.mediumOf[link].release(this.interference.slotIn[link]);
    if (length[2 * link] + length[2 * link + 1] === 0) this.setWaiting(link, false);

    const arrived = direction === UP ? near[near[link]] < 0 : link >= this.apCount;
    if (arrived) {
      this.delivered++;
      this.delaySlots += this.slot - this.sentAt[packet];
      this.hostDelivered[host]++;
      this.hostDoneAt[host] = this.slot;
      return;
    }
    const onward = direction === UP ? near[link] : this.linkDown(host, this.routes[link].length - 1);
    const { queueLimit } = this.settings;
    if (queueLimit > 0 && length[2 * onward + direction] >= queueLimit) this.lost++;
    else this.enqueue(onward, direction, packet);
  }

  /** The link that leads on to the host from the AP at this depth of its route. */
  private linkDown(host: number, depth: number): number {
    const route = this.routes[this.near[this.apCount + host]];
    return depth + 1 < route.length ? route[depth + 1] : this.apCount + host;
  }

  private enqueue(link: number, direction: number, packet: number): void {
    const { length } = this;
    const queue = 2 * link + direction;
    if (length[2 * link] + length[2 * link + 1] === 0) this.setWaiting(link, true);
    if (length[queue]++ === 0) this.head[queue] = packet;
    else this.next[this.tail[queue]] = packet;
    this.tail[queue] = packet;
  }

  private setWaiting(link: number, isWaiting: boolean): void {
    this.interference.mediumOf[link].setWaiting(this.interference.slotIn[link], isWaiting);
    this.backlogged[link] += isWaiting ? -this.slot : this.slot;
  }
}
