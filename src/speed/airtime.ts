import { overlap, type Span } from '../plan/catalogues/channels';
import type { Network } from './network';
import { DETECTION_DBM } from './rates';

/** Two busy radios draw the same of 16 backoff slots about this often, and both bursts are lost. */
const COLLISION_SHARE = 0.06;
/** Radios that don't hear each other send side by side only by chance, so one between them waits longer than for either. */
const UNSHARED_WAIT = 0.1;
/** Rate control follows interference late, so frames are lost beyond what the slower rate would cost. */
const RATE_LAG = 1.5;
const MOST_DISTURBERS = 4;
const BISECTIONS = 14;

/** All that one AP sends on one channel. */
export interface Radio {
  ap: number;
  span: Span;
  senders: number[];
  strength: number;
  /** The share of time that it needs for each Mbit/s that every host gets, with nothing disturbing it. */
  airtime: number;
  /** The radios that it waits for, in groups that also wait for each other. */
  waitsFor: number[][];
  disturbed: Disturbed[];
}

/** A hop that is spoilt by radios which its sender does not hear. */
interface Disturbed {
  airtime: number;
  /** The worst first, each weighing the share of the hop's goodput that is lost while it sends. */
  by: { radio: number; weight: number }[];
}

/** A radio that another does not hear, or that does not hear it. It weighs the signal at which it arrives. */
interface Hidden {
  radio: number;
  weight: number;
  isHeard: boolean;
  point: number;
  strength: number;
}

/** Interference this far under the noise is lost in it, and this far over it drowns the noise. */
const FAINT_DB = 10;
const DROWNING_DB = 60;
const STEPS_PER_DB = 50;
/** A table, since a search asks for millions of these. */
const NOISE_RISE_DB = Float64Array.from(
  { length: (FAINT_DB + DROWNING_DB) * STEPS_PER_DB + 2 },
  (_, step) => 10 * Math.log10(1 + 10 ** ((step / STEPS_PER_DB - FAINT_DB) / 10)),
);

/** How far the noise rises with interference that is this much stronger than it. */
function noiseRiseDb(overDb: number): number {
  if (overDb >= DROWNING_DB) return overDb;
  const at = (overDb + FAINT_DB) * STEPS_PER_DB;
  const step = Math.floor(at);
  return NOISE_RISE_DB[step] + (at - step) * (NOISE_RISE_DB[step + 1] - NOISE_RISE_DB[step]);
}

/** Into a list that has the greatest first. On a handful of items this is far quicker than sorting. */
function insertByWeight<T extends { weight: number }>(list: T[], item: T): void {
  let at = list.length;
  for (; at > 0 && list[at - 1].weight < item.weight; at--) list[at] = list[at - 1];
  list[at] = item;
}

/**
 * How busy the air is at each radio, when every host downloads at one rate. A radio shares its time with all that it
 * hears on its channel; one that it does not hear costs it frames instead.
 */
export class Airtime {
  readonly radios: Radio[] = [];
  /** By radio, as of the last `busiestAt`: the share of time that it sends, and that it sends or waits. */
  readonly sending: Float64Array;
  readonly busy: Float64Array;

  /** `spans` is by sender. */
  constructor(
    private readonly network: Network,
    spans: readonly Span[],
  ) {
    const { radios } = this;
    const radiosAt = network.stations.map((): number[] => []);
    network.senders.forEach(({ ap, airtime, strength }, sender) => {
      if (airtime === 0) return;
      const span = spans[sender];
      const known = radiosAt[ap].find((radio) => overlap(radios[radio].span, span));
      if (known === undefined)
        radiosAt[ap].push(
          radios.push({ ap, span, senders: [sender], strength, airtime, waitsFor: [], disturbed: [] }) - 1,
        );
      else {
        radios[known].senders.push(sender);
        radios[known].airtime += airtime;
      }
    });
    const heard = radios.map((radio) => this.listen(radio, radiosAt));
    radios.forEach((radio, i) => {
      for (const other of heard[i].sort((a, b) => radios[b].airtime - radios[a].airtime)) {
        const group = radio.waitsFor.find((members) =>
          members.every((member) => heard[member].includes(other)),
        );
        if (group) group.push(other);
        else radio.waitsFor.push([other]);
      }
    });
    this.sending = new Float64Array(radios.length);
    this.busy = new Float64Array(radios.length);
  }

  /** Fills `sending` and `busy` for this rate, and returns the busiest radio's share. Over 1, the rate cannot be had. */
  busiestAt(mbps: number): number {
    const { radios, sending, busy } = this;
    for (let i = 0; i < radios.length; i++) sending[i] = radios[i].airtime * mbps;
    // Lost frames are sent again, and those disturb in their turn. Backing off ends it there.
    this.addRetries(mbps, sending, busy);
    this.addRetries(mbps, busy, sending);
    let busiest = 0;
    for (let i = 0; i < radios.length; i++) {
      let total = 0;
      let longest = 0;
      let loudest = sending[i];
      for (const group of radios[i].waitsFor) {
        let wait = 0;
        for (const other of group) {
          wait += sending[other];
          loudest = Math.max(loudest, sending[other]);
        }
        total += wait;
        longest = Math.max(longest, wait);
      }
      const taken = sending[i] + longest + UNSHARED_WAIT * (total - longest);
      // A collision takes two, so the time at stake is that of all but the busiest.
      busy[i] = taken + 2 * COLLISION_SHARE * Math.max(0, sending[i] + longest - loudest);
      busiest = Math.max(busiest, busy[i]);
    }
    return busiest;
  }

  /** The greatest rate that every host can have at once; Infinity with no hosts. It leaves `busy` as of that rate. */
  perHostMbps(): number {
    let high = 1 / this.radios.reduce((most, { airtime }) => Math.max(most, airtime), 0);
    if (high === Infinity) return high;
    // Busy time grows at least in step with the rate.
    let low = high / this.busiestAt(high);
    for (let step = 0; step < BISECTIONS && high > low * 1.0001; step++) {
      const middle = Math.sqrt(low * high);
      if (this.busiestAt(middle) <= 1) low = middle;
      else high = middle;
    }
    this.busiestAt(low);
    return low;
  }

  /** From the share of time that each radio sends, works out the share that each then needs. */
  private addRetries(mbps: number, duties: Float64Array, needs: Float64Array): void {
    const { radios } = this;
    for (let i = 0; i < radios.length; i++) {
      let airtime = radios[i].airtime;
      for (const { airtime: own, by } of radios[i].disturbed) {
        let clear = 1;
        let kept = 0;
        for (const { radio, weight: lost } of by) {
          const duty = Math.min(0.999, duties[radio]);
          kept += clear * duty * (1 - lost);
          clear *= 1 - duty;
        }
        airtime += own / (kept + clear) - own;
      }
      needs[i] = airtime * mbps;
    }
  }

  /** Returns the radios that this one hears, and notes what the others do to its hops. */
  private listen(radio: Radio, radiosAt: number[][]): number[] {
    const { radios } = this;
    const { neighbours, senders, stations, signals } = this.network;
    const heard: number[] = [];
    const hidden: Hidden[] = [];
    for (const { ap, loss } of neighbours[radio.ap])
      for (const other of radiosAt[ap]) {
        const { span, strength } = radios[other];
        if (!overlap(span, radio.span)) continue;
        const isHeard = strength - loss >= DETECTION_DBM;
        if (isHeard) heard.push(other);
        if (!isHeard || radio.strength - loss < DETECTION_DBM)
          insertByWeight(hidden, {
            radio: other,
            weight: strength - loss,
            isHeard,
            point: stations[ap].point,
            strength,
          });
      }
    const count = Math.min(hidden.length, MOST_DISTURBERS);
    if (count === 0) return heard;
    for (const sender of radio.senders) {
      const { rates, hops } = senders[sender];
      for (const { to, hosts, dbm, goodput } of hops) {
        let by: Disturbed['by'] | undefined;
        for (let i = 0; i < count; i++) {
          const other = hidden[i];
          const noise = other.strength - signals.loss(other.point, to);
          if (noise < rates.noiseDbm - FAINT_DB) continue;
          // A receiver that locks on to the other's frame misses its own, however strong that is.
          const isDeafened = noise >= DETECTION_DBM && !other.isHeard;
          const lost = isDeafened
            ? 1
            : RATE_LAG *
              (1 - rates.atSnr(dbm - rates.noiseDbm - noiseRiseDb(noise - rates.noiseDbm)) / goodput);
          if (lost <= 0) continue;
          by ??= [];
          insertByWeight(by, { radio: other.radio, weight: Math.min(1, lost) });
        }
        if (by) radio.disturbed.push({ airtime: hosts / goodput, by });
      }
    }
    return heard;
  }
}
