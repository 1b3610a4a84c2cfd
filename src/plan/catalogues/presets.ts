import type { HostFill } from '../edits/fill';
import type { BuildingKind, KitName, Plan } from '../plan';
import { buildingKindOf } from '../plan';
import type { Band } from '../signal';
import type { WallLaw } from './wall-losses';

interface Preset {
  radio: { band: Band; exponent: number; offsetDb: number };
  walls: WallLaw;
  neededDbm: number;
  powersDbm: number[];
  kit: KitName;
  tuning?: 'automatic';
  /** Narrower where many APs must share the air. */
  widthMhz: number;
  /** Busy people on one AP. */
  hostLimit: number;
  /** What each person should get with everyone busy, in real use. */
  neededMbps: number;
  /** What is worth paying for. */
  wantedMbps: number;
  coverage: number;
  /** How such a building is filled with hosts, unless the user says otherwise. */
  hostFill: HostFill;
}

/** docs/accuracy.md says which radio figures are measured, which are a standard's and which are our own. */
export const PRESETS: Record<BuildingKind, Preset> = {
  home: {
    radio: { band: '5', exponent: 2, offsetDb: 8 },
    walls: 'additive',
    neededDbm: -70,
    powersDbm: [11, 14, 17, 20],
    kit: 'triBand',
    tuning: 'automatic',
    widthMhz: 80,
    hostLimit: 50,
    neededMbps: 5,
    wantedMbps: 25,
    coverage: 0.98,
    hostFill: { spacing: 3, by: 'density', amount: 40 },
  },
  office: {
    radio: { band: '5', exponent: 2, offsetDb: 8 },
    walls: 'surveyed',
    neededDbm: -67,
    powersDbm: [14, 17, 20, 23],
    kit: 'triBand',
    widthMhz: 40,
    hostLimit: 25,
    neededMbps: 5,
    wantedMbps: 5,
    coverage: 0.95,
    hostFill: { spacing: 3, by: 'density', amount: 10 },
  },
  school: {
    radio: { band: '5', exponent: 2, offsetDb: 8 },
    walls: 'surveyed',
    neededDbm: -65,
    powersDbm: [14, 17, 20, 23],
    kit: 'triBand',
    widthMhz: 40,
    hostLimit: 35,
    neededMbps: 5,
    wantedMbps: 5,
    coverage: 0.95,
    hostFill: { spacing: 2.5, by: 'density', amount: 4 },
  },
  hotel: {
    radio: { band: '5', exponent: 2, offsetDb: 8 },
    walls: 'surveyed',
    neededDbm: -67,
    powersDbm: [14, 17, 20, 23],
    kit: 'triBand',
    widthMhz: 40,
    hostLimit: 25,
    neededMbps: 5,
    wantedMbps: 5,
    coverage: 0.98,
    hostFill: { spacing: 4, by: 'density', amount: 14 },
  },
  warehouse: {
    radio: { band: '5', exponent: 2, offsetDb: 8 },
    walls: 'additive',
    neededDbm: -67,
    powersDbm: [14, 17, 20, 23],
    kit: 'triBand',
    widthMhz: 20,
    hostLimit: 50,
    neededMbps: 0.5,
    wantedMbps: 1,
    coverage: 0.95,
    hostFill: { spacing: 8, by: 'density', amount: 100 },
  },
};

export const DEFAULT_PRESET: BuildingKind = 'office';

export const presetLabel = (name: BuildingKind): string => name[0].toUpperCase() + name.slice(1);

export const isMountedOverhead = (plan: Plan): boolean => buildingKindOf(plan) === 'warehouse';
