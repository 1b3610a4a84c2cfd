import { clamp, roundToMm } from '../../geometry/vec';
import { defaultSettings, type Plan, type Radio } from '../plan';
import { MAX_RANGE } from '../schema';
import { type Band, powerForRange, rangeForPower } from '../signal';
import { DEFAULT_SIMULATION } from '../simulation';
import { changeSettings } from './change';

interface Preset {
  band: Band;
  exponent: number;
  requiredDbm: number;
  powersDbm: number[];
  hostLimit: number;
}

/** The exponents are ITU-R P.1238's for homes, offices and shops; the rest are our own starting points. */
export const PRESETS = {
  home: { band: '5', exponent: 2.8, requiredDbm: -67, powersDbm: [11, 14, 17, 20], hostLimit: 15 },
  office: { band: '5', exponent: 3, requiredDbm: -67, powersDbm: [14, 17, 20, 23], hostLimit: 25 },
  school: { band: '5', exponent: 3, requiredDbm: -65, powersDbm: [14, 17, 20, 23], hostLimit: 35 },
  warehouse: { band: '2.4', exponent: 2.2, requiredDbm: -67, powersDbm: [8, 14, 20], hostLimit: 20 },
} satisfies Record<string, Preset>;

export type PresetName = keyof typeof PRESETS;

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

/** Hosts are served in the band that coverage is predicted for. The simulator has no 6 GHz channels, and takes 5. */
function withChannelsFor(plan: Plan, band: Band): Plan {
  const [hostChannels, backhaulChannels] =
    band === '2.4'
      ? [[1, 6, 11], DEFAULT_SIMULATION.backhaulChannels]
      : [
          [149, 153, 157, 161],
          [36, 40, 44, 48],
        ];
  return { ...plan, simulation: { ...plan.simulation, hostChannels, backhaulChannels } };
}

/** Changes the band, the required signal or the exponent. The powers stay, and the ranges follow. */
export function retune(plan: Plan, change: Partial<Radio>): Plan {
  const next = setPowers(changeRadio(plan, change), powersOf(plan));
  return change.band ? withChannelsFor(next, change.band) : next;
}

export function applyPreset(plan: Plan, name: PresetName): Plan {
  const { powersDbm, hostLimit, ...radio } = PRESETS[name];
  const next = changeSettings(changeRadio(plan, { model: 'multi-wall', ...radio }), { hostLimit });
  return withChannelsFor(setPowers(next, powersDbm), radio.band);
}

export const hasDefaultSettings = ({ settings }: Plan): boolean =>
  JSON.stringify(settings) === JSON.stringify(defaultSettings());

/** The default ranges are meant for counted walls, so a plan that still has them takes real ones too. */
export const countByMaterial = (plan: Plan): Plan =>
  hasDefaultSettings(plan) ? applyPreset(plan, 'office') : changeRadio(plan, { model: 'multi-wall' });
