import { distance } from '../geometry/vec';
import { legalityOf } from '../plan/catalogues/channels';
import { storeyOf } from '../plan/floors';
import type { Plan, Radio } from '../plan/plan';
import { pointsById } from '../plan/plan';
import { extraLossAt, marginDbOf, neededDbmOf, powerForRange, signalDbm } from '../plan/signal';
import { isNarrow } from '../plan/signal-grades';
import type { RadioUse } from '../plan/wifi';
import { bandFor, kitOf, kitProblem, linkPowerLimitOf, widthIn } from '../plan/wifi';
import { tracerOf } from '../radio/tracer';
import type { ApSpeed } from '../speed/estimate';
import { channelNumbered } from '../speed/estimate';
import type { ApFacts, ApRadio, Link, LinkSignal } from './assessment';

/** An AP's planned channels: for its devices, and of its link to its parent. */
export interface ApChannelPair {
  host?: number;
  link?: number;
}

/** How an AP's radio is to be set, for its devices or for a link. Undefined if there is nothing to say. */
export type RadioFinder = (use: RadioUse, range: number, channel?: number) => ApRadio | undefined;

/** Counted walls stand for no real power or kit; the channels are then the simulator's. */
const simulatedRadio: RadioFinder = (_use, _range, channel) =>
  channel === undefined
    ? undefined
    : {
        band: channel <= 14 ? '2.4' : '5',
        widthMhz: 20,
        channel,
        needsRadarCheck: false,
        hasWeatherRadar: false,
      };

export function radioFinder({ settings }: Plan): RadioFinder {
  if (settings.radio.model !== 'multi-wall') return simulatedRadio;
  const kit = kitOf(settings);
  const linkLimit = kitProblem(kit) ? Infinity : linkPowerLimitOf(kit);
  const known = new Map<string, ApRadio>();
  const radioFor = (use: RadioUse, range: number, channel?: number): ApRadio => {
    const kitBand = bandFor(kit, use);
    const span = channel === undefined ? null : channelNumbered(kit, kitBand, channel);
    const legal = span && legalityOf(span, kit.country);
    const band = span?.band ?? kitBand;
    // The AP's power is legal in the devices' band. A link in a band of its own keeps to that band's limit.
    const limit = use === 'host' || band === kit.hostBand ? Infinity : (legal?.maxDbm ?? linkLimit);
    return {
      band,
      widthMhz: span ? span.highMhz - span.lowMhz : widthIn(kit, band),
      ...(span && { channel }),
      needsRadarCheck: legal?.needsRadarCheck === true,
      hasWeatherRadar: legal?.hasWeatherRadar === true,
      powerDbm: Math.min(powerForRange(settings.radio, range), Math.floor(limit)),
    };
  };
  return (use, range, channel) => {
    const key = `${use} ${range} ${channel}`;
    if (!known.has(key)) known.set(key, radioFor(use, range, channel));
    return known.get(key);
  };
}

/** `ends` are each end's range, and the radio that it sends on. */
function signalOf(radio: Radio, transformed: number, ends: [number, ApRadio | undefined][]): LinkSignal {
  const weaker = Math.min(
    ...ends.map(([range, sender]) => {
      const turnedDown = powerForRange(radio, range) - (sender?.powerDbm ?? powerForRange(radio, range));
      const otherBand = sender ? extraLossAt(radio, sender.band) : 0;
      return signalDbm(radio, Math.max(1, transformed) / range) - turnedDown - otherBand;
    }),
  );
  return linkSignalOf(radio, weaker);
}

function linkSignalOf(radio: Radio, weaker: number): LinkSignal {
  const [dbm, needed] = [Math.round(weaker), Math.round(neededDbmOf(radio))];
  // A link in another band may be planned weaker than the required signal; it still has the margin to lose.
  const leastDbm = Math.min(needed, Math.round(weaker - marginDbOf(radio)));
  return { dbm, leastDbm, spareDb: dbm - needed, isNarrow: isNarrow(radio, weaker) };
}

function linkOf(
  plan: Plan,
  ap: ApFacts,
  parent: ApFacts,
  radioFor: RadioFinder,
  channel?: number,
): Link | undefined {
  const [from, to] = [ap, parent].map(({ point }) => pointsById(plan).get(point));
  if (!from || !to) return undefined;
  const { radio } = plan.settings;
  const tracer = tracerOf(plan);
  const ends = [ap, parent].map(({ range }): [number, ApRadio | undefined] => [
    range,
    radioFor('link', range, channel),
  ]);
  return {
    metres: Math.hypot(distance(from, to), tracer.rise(storeyOf(plan, from), storeyOf(plan, to))),
    ...tracer.obstaclesBetween(from, to),
    radio: ends[0][1],
    signal: radio.model === 'multi-wall' ? signalOf(radio, tracer.distance(to, from), ends) : undefined,
  };
}

/** Gives each AP its radios and its link, on these channels as far as they are known. */
export function withRadios<A extends ApFacts>(
  plan: Plan,
  aps: readonly A[],
  channels: ReadonlyMap<string, ApChannelPair>,
): A[] {
  const radioFor = radioFinder(plan);
  const byPoint = new Map(aps.map((ap) => [ap.point, ap]));
  const linksAt = new Map(
    aps.map(({ point, parent }) => [point, parent === null ? [] : [channels.get(point)?.link]]),
  );
  for (const { point, parent } of aps) linksAt.get(parent ?? '')?.push(channels.get(point)?.link);
  return aps.map((ap) => {
    const { host, link } = channels.get(ap.point) ?? {};
    const parent = byPoint.get(ap.parent ?? '');
    return {
      ...ap,
      radio: radioFor('host', ap.range, host),
      link: parent && linkOf(plan, ap, parent, radioFor, link),
      linkRadios: [...new Set(linksAt.get(ap.point))].flatMap(
        (each) => radioFor('link', ap.range, each) ?? [],
      ),
    };
  });
}

/** In a layout that somebody has, a link is what the judgement found: corrected by readings, and perhaps in another band. */
export function withInstalledLink<A extends ApFacts>(
  { settings }: Plan,
  ap: A,
  speed: ApSpeed | undefined,
): A {
  const [{ link }, band, dbm] = [ap, speed?.linkBand, speed?.linkDbm];
  if (!link?.radio || !band || typeof dbm !== 'number') return ap;
  const radio = { ...link.radio, band, ...(band === '2.4' && { widthMhz: 20 }) };
  const linkRadios = ap.linkRadios.map((each, i) => (i === 0 ? radio : each));
  return { ...ap, link: { ...link, radio, signal: linkSignalOf(settings.radio, dbm) }, linkRadios };
}
