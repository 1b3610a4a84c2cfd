import { create } from 'zustand';
import type { Algorithm } from '../../allocate/solve';
import type { HostFill } from '../../plan/edits/fill';
import { KIT_NAMES, KITS } from '../../plan/edits/kits';
import { DEFAULT_MATERIAL } from '../../plan/materials';
import { hasBuildingRules, type Plan } from '../../plan/plan';

/** `channels` are the simulator's, and `planned` those that are planned for speed. */
export type Overlay =
  'aps' | 'cells' | 'contours' | 'tree' | 'hosts' | 'channels' | 'heat' | 'spokes' | 'speed' | 'planned';

/** How this user likes to work. None of it belongs to a plan. */
export interface Preferences {
  autoRun: boolean;
  algorithm: Algorithm;
  seed: number;
  overlays: Record<Overlay, boolean>;
  /** Where hosts join the loudest AP, cells say more than contours, so those plans have their own two switches. */
  loudestOverlays: Record<'cells' | 'contours', boolean>;
  /** The speed map is of one person alone, not of everyone busy. */
  mapsOnePerson: boolean;
  theme: 'system' | 'light' | 'dark';
  showGrid: boolean;
  snapping: boolean;
  material: string;
  doorWidth: number;
  hostsPerPoint: number;
  batteryCost: number;
  hostFill: HostFill;
  socketSpacing: number;
  /** What one AP of each kind costs where this user shops. */
  kitPrices: Record<string, number>;
}

const DEFAULTS: Preferences = {
  autoRun: true,
  algorithm: 'search',
  seed: 1,
  overlays: {
    aps: true,
    cells: false,
    contours: true,
    tree: true,
    hosts: true,
    channels: true,
    heat: false,
    spokes: false,
    speed: false,
    planned: false,
  },
  loudestOverlays: { cells: true, contours: false },
  mapsOnePerson: false,
  theme: 'system',
  showGrid: true,
  snapping: true,
  material: DEFAULT_MATERIAL,
  doorWidth: 0.9,
  hostsPerPoint: 1,
  batteryCost: 1,
  hostFill: { spacing: 2, by: 'point', amount: 1 },
  socketSpacing: 4,
  kitPrices: Object.fromEntries(KIT_NAMES.map((name) => [name, KITS[name].price])),
};

const STORAGE_KEY = 'meshplan.preferences';

/** Takes each stored value that has its default's type, so that older or damaged storage does no harm. */
function overDefaults<T>(defaults: T, stored: unknown): T {
  if (typeof stored !== typeof defaults || stored === null) return defaults;
  if (typeof defaults !== 'object' || defaults === null) return stored as T;
  const entries = Object.entries(defaults).map(([key, value]) => [
    key,
    overDefaults(value, Reflect.get(stored as object, key)),
  ]);
  return Object.fromEntries(entries);
}

function load(): Preferences {
  try {
    return overDefaults(DEFAULTS, JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '{}'));
  } catch {
    return DEFAULTS;
  }
}

export const usePreferences = create<Preferences>(load);

export function prefer(change: Partial<Preferences>): void {
  usePreferences.setState(change);
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify(usePreferences.getState()));
  } catch {
    // Preferences then last for this visit; the autosave is what reports blocked storage.
  }
}

export const overlaysFor = (
  { settings }: Plan,
  { overlays, loudestOverlays }: Pick<Preferences, 'overlays' | 'loudestOverlays'>,
): Preferences['overlays'] =>
  settings.association === 'loudest' ? { ...overlays, ...loudestOverlays } : overlays;

export function switchOverlay({ settings }: Plan, name: Overlay, on: boolean): void {
  const { overlays, loudestOverlays } = usePreferences.getState();
  if (settings.association === 'loudest' && name in loudestOverlays)
    prefer({ loudestOverlays: { ...loudestOverlays, [name]: on } });
  // One map would hide the other.
  else if (on && (name === 'heat' || name === 'speed'))
    prefer({ overlays: { ...overlays, heat: false, speed: false, [name]: on } });
  else prefer({ overlays: { ...overlays, [name]: on } });
}

/** The paper's methods know only the paper's rules. */
export const algorithmFor = ({ settings }: Plan): Algorithm =>
  hasBuildingRules(settings) ? 'search' : usePreferences.getState().algorithm;

let systemIsDark: MediaQueryList | undefined;

export function isDark(): boolean {
  const { theme } = usePreferences.getState();
  systemIsDark ??= matchMedia('(prefers-color-scheme: dark)');
  return theme === 'system' ? systemIsDark.matches : theme === 'dark';
}
