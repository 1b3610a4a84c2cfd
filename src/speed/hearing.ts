import { isOnCable } from '../plan/cables';
import type { Channel } from '../plan/catalogues/channels';
import { channelOf, overlap } from '../plan/catalogues/channels';
import { kitOfNode } from '../plan/catalogues/node-kinds';
import { atBand } from '../plan/edits/radio';
import type { Place } from '../plan/floors';
import type { LayoutAp, Plan } from '../plan/plan';
import type { Band } from '../plan/signal';
import { bandOf, MOST_DBM_AT_2_4, powerForRange, rangeForPower, requiredDbmOf } from '../plan/signal';
import type { Kit } from '../plan/wifi';
import { channelsFor, kitOf } from '../plan/wifi';
import { correctionsOf } from '../radio/correction';
import { linkHandicapOf } from './network';
import { DETECTION_DBM, Rates } from './rates';
import { Signals } from './signals';

/** Under this a device goes over to 2.4 GHz, if it hears that. */
export const FALLBACK_DBM = -75;
const OLDEST_FIRST: Kit['standard'][] = ['n', 'ac', 'ax', 'be'];

/** An AP that somebody has. */
export interface Node {
  ap: LayoutAp;
  /** An index into `plan.points`. */
  point: number;
  kit: Kit;
  isWired: boolean;
}

/** How a signal gets from a node to a device or to another node. */
export interface Path {
  /** `own`: a radio for links alone. `shared`: the devices' radio. `fallback`: the one at 2.4 GHz. */
  radio: 'own' | 'shared' | 'fallback';
  band: Band;
  dbm: number;
  /** The signal one metre off. */
  strength: number;
  rates: Rates;
  /** How far it is under the signal that the plan requires. Zero unless it is weak, and Infinity on the fallback. */
  shortDb: number;
}

/** One band's signal between points, as the readings correct it. */
class BandSignals {
  readonly signals: Signals;
  private readonly corrections: ReturnType<typeof correctionsOf>;
  private readonly corrected = new Map<number, number>();

  constructor(
    private readonly plan: Plan,
    band: Band,
  ) {
    this.signals = new Signals(atBand(plan, band));
    this.corrections = correctionsOf(plan, band);
  }

  lossDb(from: number, to: number): number {
    const { corrections, corrected } = this;
    const { points } = this.plan;
    const loss = this.signals.loss(from, to);
    if (!corrections) return loss;
    const key = from * points.length + to;
    if (!corrected.has(key)) corrected.set(key, corrections(points[from].id).at(points[to]));
    return loss - (corrected.get(key) ?? 0);
  }

  /** A path loses the same both ways, so the way that has been measured more nearly speaks for both. */
  linkLossDb(from: number, to: number): number {
    const { corrections } = this;
    if (!corrections) return this.signals.loss(from, to);
    const [a, b] = [this.plan.points[from], this.plan.points[to]];
    const [there, back] = [corrections(a.id).gapTo(b), corrections(b.id).gapTo(a)];
    return there < back || (there === back && from < to) ? this.lossDb(from, to) : this.lossDb(to, from);
  }

  lossAt(from: number, at: Place): number {
    return this.signals.lossAt(from, at) - (this.corrections?.(this.plan.points[from].id).at(at) ?? 0);
  }
}

/** Who hears whom in a network that is installed: at any signal that a radio notices, and whatever its nodes are. */
export class Hearing {
  readonly main: BandSignals;
  private slow?: BandSignals;
  private readonly indexOf: Map<string, number>;
  private readonly requiredDbm: number;
  private readonly kits = new Map<LayoutAp['kind'], Kit>();
  private readonly strengths = new Map<number, number>();
  private readonly rates = new Map<Kit, Map<Kit, Partial<Record<Path['radio'], Rates>>>>();
  private readonly handicaps = new Map<Kit, (range: number) => number>();

  constructor(readonly plan: Plan) {
    this.main = new BandSignals(plan, bandOf(plan.settings.radio));
    this.indexOf = new Map(plan.points.map(({ id }, index) => [id, index]));
    this.requiredDbm = requiredDbmOf(plan.settings.radio) - 1e-5;
  }

  /** Those whose point is gone are left out. */
  nodesOf(aps: readonly LayoutAp[]): Node[] {
    const { plan, kits } = this;
    return aps
      .flatMap((ap): Node[] => {
        const point = this.indexOf.get(ap.point);
        const kit = kits.get(ap.kind) ?? kitOfNode(plan, ap);
        kits.set(ap.kind, kit);
        return point === undefined ? [] : [{ ap, point, kit, isWired: isOnCable(plan, ap) }];
      })
      .sort((a, b) => a.point - b.point);
  }

  strengthOf({ ap: { range } }: Node): number {
    const strength = this.strengths.get(range) ?? this.main.signals.strengthOf(range);
    this.strengths.set(range, strength);
    return strength;
  }

  /** Null where the device, at a point or at any place, notices nothing. */
  toDevice(node: Node, to: number | Place): Path | null {
    const lossIn = (band: BandSignals): number =>
      typeof to === 'number' ? band.lossDb(node.point, to) : band.lossAt(node.point, to);
    const strength = this.strengthOf(node);
    const dbm = strength - lossIn(this.main);
    const slow = dbm < FALLBACK_DBM && this.fallback(node, node, lossIn);
    if (slow && slow.dbm > dbm) return slow;
    if (dbm < DETECTION_DBM) return null;
    const rates = this.ratesOf(node.kit, node.kit, 'shared');
    return {
      radio: 'shared',
      band: node.kit.hostBand,
      dbm,
      strength,
      rates,
      shortDb: Math.max(0, this.requiredDbm - dbm),
    };
  }

  /** On the best radio that both have, at what both can. Null if either does not notice the other. */
  link(parent: Node, child: Node): Path | null {
    const down = this.strengthOf(parent) - this.main.linkLossDb(parent.point, child.point);
    const up = this.strengthOf(child) - this.main.linkLossDb(child.point, parent.point);
    const [weaker, strength, { kit }] = [Math.min(down, up), this.strengthOf(parent), parent];
    const shortDb = Math.max(0, this.requiredDbm - weaker);
    if (
      kit.backhaul === 'dedicated' &&
      child.kit.backhaul === 'dedicated' &&
      kit.linkBand === child.kit.linkBand
    ) {
      const handicap = this.handicaps.get(kit) ?? linkHandicapOf(this.plan.settings, kit);
      this.handicaps.set(kit, handicap);
      const db = kit.linkBand === kit.hostBand ? 0 : handicap(parent.ap.range);
      const rates = this.ratesOf(kit, child.kit, 'own');
      if (weaker - db >= DETECTION_DBM)
        return { radio: 'own', band: kit.linkBand, dbm: down - db, strength: strength - db, rates, shortDb };
    }
    if (weaker >= DETECTION_DBM)
      return {
        radio: 'shared',
        band: kit.hostBand,
        dbm: down,
        strength,
        rates: this.ratesOf(kit, child.kit, 'shared'),
        shortDb,
      };
    return (
      this.fallback(child, parent, (band) => band.linkLossDb(child.point, parent.point)) &&
      this.fallback(parent, child, (band) => band.linkLossDb(parent.point, child.point))
    );
  }

  /** For nodes that nobody tunes: one channel for each kind of radio. */
  channelOf({ radio, band }: Pick<Path, 'radio' | 'band'>, kit: Kit): Channel {
    const [host] = channelsFor({ ...kitOf(this.plan.settings), backhaul: 'shared' }, 'host');
    if (radio === 'fallback') return channelOf('2.4', 6, 20) ?? host;
    const links = radio === 'own' ? channelsFor({ ...kit, linkBand: band }, 'link') : [];
    return links.find((channel) => !overlap(channel, host)) ?? host;
  }

  private fallback(from: Node, to: Node, lossIn: (band: BandSignals) => number): Path | null {
    if (from.kit.hostBand === '2.4') return null;
    this.slow ??= new BandSignals(this.plan, '2.4');
    const { signals } = this.slow;
    const powerDbm = Math.min(MOST_DBM_AT_2_4, powerForRange(this.plan.settings.radio, from.ap.range));
    const strength = signals.strengthOf(rangeForPower(signals.plan.settings.radio, powerDbm));
    const dbm = strength - lossIn(this.slow);
    const rates = this.ratesOf(from.kit, to.kit, 'fallback');
    return dbm < DETECTION_DBM
      ? null
      : { radio: 'fallback', band: '2.4', dbm, strength, rates, shortDb: Infinity };
  }

  private ratesOf(a: Kit, b: Kit, radio: Path['radio']): Rates {
    const ofA = this.rates.get(a) ?? new Map();
    this.rates.set(a, ofA);
    const ofBoth = ofA.get(b) ?? {};
    ofA.set(b, ofBoth);
    if (ofBoth[radio]) return ofBoth[radio];
    const [standard] = OLDEST_FIRST.filter((each) => each === a.standard || each === b.standard);
    const [streams, widthMhz] = [Math.min(a.streams, b.streams), Math.min(a.widthMhz, b.widthMhz)];
    const both: Kit = {
      ...a,
      standard,
      streams,
      deviceStreams: Math.min(a.deviceStreams, streams),
      widthMhz,
    };
    // Wi-Fi 5 has no 2.4 GHz, where such kit speaks Wi-Fi 4.
    const slow: Kit = {
      ...both,
      standard: standard === 'ac' ? 'n' : standard,
      widthMhz: 20,
      hostBand: '2.4',
    };
    ofBoth[radio] =
      radio === 'fallback' ? new Rates(slow) : new Rates(both, radio === 'own' ? 'link' : 'host');
    return ofBoth[radio];
  }
}

const hearings = new WeakMap<Plan, Hearing>();

export function hearingOf(plan: Plan): Hearing {
  const hearing = hearings.get(plan) ?? new Hearing(plan);
  hearings.set(plan, hearing);
  return hearing;
}
