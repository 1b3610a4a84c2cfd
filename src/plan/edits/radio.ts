import { clamp, roundToMm } from '../../geometry/vec';
import { legalChannels } from '../catalogues/channels';
import { entryFor, lossesInBand } from '../catalogues/wall-losses';
import { MAX_RANGE } from '../limits';
import type { Plan, Radio } from '../plan';
import { type Band, bandOf, marginDbOf, neededDbmOf, powerForRange, rangeForPower } from '../signal';
import { kitOf } from '../wifi';
import { changeSettings } from './change';

const ascending = (values: readonly number[]): number[] => [...new Set(values)].sort((a, b) => a - b);

/** An AP of a manual layout keeps its range if that is still on offer, and otherwise its rank from the top. */
export function setRanges(plan: Plan, wanted: readonly number[]): Plan {
  const before = ascending(plan.settings.ranges);
  const ranges = ascending(wanted.map((range) => roundToMm(clamp(range, 0.01, MAX_RANGE))));
  const next = changeSettings(plan, { ranges });
  if (next === plan || !plan.layouts) return next;
  const follow = (range: number): number =>
    ranges.includes(range)
      ? range
      : ranges[Math.max(0, ranges.length - 1 - before.filter((other) => other > range).length)];
  return {
    ...next,
    layouts: plan.layouts.map((layout) => ({
      ...layout,
      aps: layout.aps.map((ap) => ({ ...ap, range: follow(ap.range) })),
    })),
  };
}

export const powersOf = ({ settings }: Plan): number[] =>
  settings.ranges.map((range) => powerForRange(settings.radio, range));

export const setPowers = (plan: Plan, powersDbm: readonly number[]): Plan =>
  setRanges(
    plan,
    powersDbm.map((dbm) => rangeForPower(plan.settings.radio, dbm)),
  );

export const changeRadio = (plan: Plan, change: Partial<Radio>): Plan =>
  changeSettings(plan, { radio: { ...plan.settings.radio, ...change } });

/** Makes one wall or slab of a material cost this much. */
export const setLoss = (plan: Plan, material: string, db: number): Plan =>
  changeRadio(plan, {
    wallLossDb: { ...plan.settings.radio.wallLossDb, [material]: entryFor(plan, material, db) },
  });

const SIMULATED_CHANNELS = 8;

/**
 * Gives the simulator channels that allow the plan's highest power or, failing that, the most. Hosts are served in the
 * band that coverage is predicted for; the simulator has no 6 GHz channels, and takes 5.
 */
export function withLegalChannels(plan: Plan): Plan {
  const { country, hostBand } = kitOf(plan.settings);
  const loudest = (band: Band): number[] => {
    const channels = legalChannels(country, band, 20);
    const second = channels.map(({ maxDbm }) => maxDbm).sort((a, b) => b - a)[1];
    const highest = Math.max(...powersOf(plan));
    const dbm = band === '5' && hostBand === '2.4' ? highest : Math.min(highest, second);
    return channels.filter(({ maxDbm }) => maxDbm >= dbm).map(({ number }) => number);
  };
  const [low, high] = [loudest('2.4'), loudest('5').slice(0, SIMULATED_CHANNELS)];
  const shared = high.length > 0 ? high : low;
  if (shared.length === 0) return plan;
  const half = Math.floor(shared.length / 2);
  const [backhaulChannels, hostChannels] =
    hostBand === '2.4' && high.length > 0 ? [high, low] : [shared.slice(0, half), shared.slice(half)];
  return { ...plan, simulation: { ...plan.simulation, hostChannels, backhaulChannels } };
}

/** Changes the band, a signal level or a constant. The powers stay; the ranges follow, and so do a band's losses. */
export function retune(plan: Plan, change: Partial<Radio>): Plan {
  const wallLossDb = change.band && lossesInBand(plan.settings.radio, change.band);
  const next = setPowers(changeRadio(plan, { ...(wallLossDb && { wallLossDb }), ...change }), powersOf(plan));
  return change.band ? withLegalChannels(next) : next;
}

/** What devices need stays, so the edge of reach moves. */
export const setMargin = (plan: Plan, marginDb: number): Plan =>
  retune(plan, { marginDb, requiredDbm: Math.min(0, neededDbmOf(plan.settings.radio) + marginDb) });

export const setNeededDbm = (plan: Plan, dbm: number): Plan =>
  retune(plan, { requiredDbm: Math.min(0, dbm + marginDbOf(plan.settings.radio)) });

export const atBand = (plan: Plan, band: Band): Plan =>
  band === bandOf(plan.settings.radio) ? plan : retune(plan, { band });
