import { create } from 'zustand';
import type { Algorithm } from '../../allocate/solve';
import { KITS } from '../../plan/catalogues/kits';
import { DEFAULT_MATERIAL } from '../../plan/catalogues/materials';
import type { HostFill } from '../../plan/edits/fill';
import type { RackRows } from '../../plan/edits/room-uses';
import { USUAL_RACKS } from '../../plan/edits/room-uses';
import { hasBuildingRules, KIT_NAMES, type Plan } from '../../plan/plan';
import type { MapName, Overlay } from '../../scene/overlays';
import { mapOf } from '../../scene/overlays';

/** How this user likes to work. None of it belongs to a plan. */
export interface Preferences {
  autoRun: boolean;
  /** Options are looked for once a layout has settled. */
  seeksOptions: boolean;
  algorithm: Algorithm;
  seed: number;
  overlays: Record<Overlay, boolean>;
  /** Plans of real buildings, where hosts join the loudest AP, start with the signal map, so they have their own switches. */
  loudestOverlays: Record<'heat' | 'cells' | 'contours', boolean>;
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
  racks: RackRows;
  /** What one AP of each kind costs where this user shops. */
  kitPrices: Record<string, number>;
  /** By kind of kit, the currency of that price; empty where it is not named. */
  kitCurrencies: Record<string, string>;
}

const DEFAULTS: Preferences = {
  autoRun: true,
  seeksOptions: true,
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
    outdoors: false,
  },
  loudestOverlays: { heat: true, cells: false, contours: false },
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
  racks: USUAL_RACKS,
  kitPrices: Object.fromEntries(KIT_NAMES.map((name) => [name, KITS[name].price])),
  kitCurrencies: Object.fromEntries(KIT_NAMES.map((name) => [name, ''])),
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

export function preferencesFrom(stored: unknown): Preferences {
  const preferences = overDefaults(DEFAULTS, stored);
  // Cells were once the default where the signal map now is. Someone who had switched both off still gets no map.
  const earlier = overDefaults({ loudestOverlays: { cells: true } }, stored).loudestOverlays;
  const heat = earlier.cells || preferences.overlays.heat;
  const { loudestOverlays } = overDefaults(
    { loudestOverlays: { ...preferences.loudestOverlays, heat } },
    stored,
  );
  return { ...preferences, loudestOverlays };
}

function load(): Preferences {
  try {
    return preferencesFrom(JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '{}'));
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

const onlyMap = (map: string | undefined): Record<MapName, boolean> => ({
  speed: map === 'speed',
  heat: map === 'heat',
  cells: map === 'cells',
});

export function overlaysFor(
  { settings }: Plan,
  { overlays, loudestOverlays }: Pick<Preferences, 'overlays' | 'loudestOverlays'>,
): Preferences['overlays'] {
  const chosen = settings.association === 'loudest' ? { ...overlays, ...loudestOverlays } : overlays;
  // A plan that only counts walls has no speed to map.
  const speed = chosen.speed && settings.radio.model === 'multi-wall';
  const map = mapOf({ ...chosen, speed });
  return { ...chosen, ...onlyMap(map), contours: chosen.contours && !map, aps: true, tree: true };
}

function switchOverlays({ settings }: Plan, change: Partial<Preferences['overlays']>): void {
  const overlays = { ...usePreferences.getState().overlays };
  const loudestOverlays = { ...usePreferences.getState().loudestOverlays };
  for (const [name, on] of Object.entries(change))
    Reflect.set(
      settings.association === 'loudest' && name in loudestOverlays ? loudestOverlays : overlays,
      name,
      on,
    );
  prefer({ overlays, loudestOverlays });
}

export const switchOverlay = (plan: Plan, name: Overlay, on: boolean): void =>
  switchOverlays(plan, { [name]: on });

export const showMap = (plan: Plan, map: MapName | 'contours' | undefined): void =>
  switchOverlays(plan, { ...onlyMap(map), contours: map === 'contours' });

/** The paper's methods know only the paper's rules. */
export const algorithmFor = ({ settings }: Plan): Algorithm =>
  hasBuildingRules(settings) ? 'search' : usePreferences.getState().algorithm;

let systemIsDark: MediaQueryList | undefined;

export function isDark(): boolean {
  const { theme } = usePreferences.getState();
  systemIsDark ??= matchMedia('(prefers-color-scheme: dark)');
  return theme === 'system' ? systemIsDark.matches : theme === 'dark';
}
