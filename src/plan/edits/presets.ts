import { TIMBER_SLAB } from '../catalogues/materials';
import { DEFAULT_PRESET, PRESETS } from '../catalogues/presets';
import { wallsUnder } from '../catalogues/wall-losses';
import { kitNameOf, ownPriceOf } from '../kit-facts';
import type { BuildingKind } from '../plan';
import { blankPlan, buildingKindOf, cablesIn, defaultSettings, isBlank, type Plan } from '../plan';
import { MARGINS } from '../signal';
import { spotsWithinLimit } from '../spots';
import { isRecord } from '../versions';
import { changeSettings } from './change';
import { withFloor } from './floor-area';
import { changeWifi, setKit, withoutPowerCut } from './kits';
import { changeRadio, setPowers, withLegalChannels } from './radio';

/** As `maxGateways`: more than any building has. */
export const EVERY_WIRED_SOCKET = 1000;

/** The slab for a new floor, where it is not the usual concrete. */
export const slabFor = (plan: Plan): string | undefined =>
  buildingKindOf(plan) === 'home' ? TIMBER_SLAB : undefined;

/** A preset's radio figures, kit and load limit, without its rules. */
function withPresetRadio(plan: Plan, name: BuildingKind): Plan {
  const { radio, walls, neededDbm, powersDbm, hostLimit, kit, tuning, widthMhz } = PRESETS[name];
  const marginDb = MARGINS.balanced.db;
  const next = changeRadio(plan, {
    model: 'multi-wall',
    ...radio,
    requiredDbm: neededDbm + marginDb,
    marginDb,
    ...wallsUnder(plan, walls, radio.band),
  });
  const powered = withoutPowerCut(
    setPowers(changeSettings(next, { hostLimit, buildingKind: name }), powersDbm),
  );
  const price = kitNameOf(plan) === kit ? ownPriceOf(plan) : undefined;
  return withLegalChannels(setKit(changeWifi(powered, { widthMhz, tuning }), kit, price));
}

/** The office of version 1, which an import with losses of its own gets when no preset is named. */
export function withVersion1Office(plan: Plan): Plan {
  const next = changeRadio(plan, { model: 'multi-wall', band: '5', exponent: 3, requiredDbm: -67 });
  const channels = { hostChannels: [149, 153, 157, 161], backhaulChannels: [36, 40, 44, 48] };
  return {
    ...setPowers(changeSettings(next, { hostLimit: 25 }), [14, 17, 20, 23]),
    simulation: { ...plan.simulation, ...channels },
  };
}

/** Range costs nothing: turning an AP down saves no money, and eats into the signal margin. */
const withRealRules = (plan: Plan, coverage: number | undefined): Plan =>
  changeSettings(plan, {
    association: 'loudest',
    coverage,
    maxGateways: Math.max(EVERY_WIRED_SOCKET, plan.settings.maxGateways ?? 1),
    weights: { ...plan.settings.weights, gamma: 0 },
  });

export const applyPreset = (plan: Plan, name: BuildingKind): Plan =>
  withRealRules(withPresetRadio(plan, name), PRESETS[name].coverage);

/** Brings a plan made under the paper's rules over to a real building's. Real radio figures of its own stay. */
export function bringOver(plan: Plan): Plan {
  const { radio, coverage = PRESETS[buildingKindOf(plan) ?? DEFAULT_PRESET].coverage } = plan.settings;
  const real = withFloor(radio.model === 'multi-wall' ? plan : withPresetRadio(plan, DEFAULT_PRESET));
  return withRealRules(real, spotsWithinLimit(real) ? coverage : plan.settings.coverage);
}

/** What the editor starts from: an empty plan under a preset, in the units of the plan before it. */
export const newPlan = (
  before?: Plan,
  name?: string,
  preset: BuildingKind = DEFAULT_PRESET,
  country?: string,
): Plan =>
  applyPreset(
    changeWifi({ ...blankPlan(name), ...(before?.units && { units: before.units }) }, { country }),
    preset,
  );

const inKeyOrder = (settings: object): string =>
  JSON.stringify(settings, (_, value) =>
    isRecord(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value,
  );

const hasSettings = (plan: Plan, settings: object): boolean =>
  inKeyOrder(plan.settings) === inKeyOrder(settings);

/** Empty, and with no setting chosen one by one: a preset would overwrite nothing of the user's. */
export function isFresh(plan: Plan): boolean {
  const preset = buildingKindOf(plan);
  return isBlank(plan) && hasSettings(plan, preset ? applyPreset(plan, preset).settings : defaultSettings());
}

/** The default ranges are meant for counted walls, so a plan that still has them takes real ones too. */
export const countByMaterial = (plan: Plan): Plan =>
  hasSettings(plan, defaultSettings())
    ? withPresetRadio(plan, DEFAULT_PRESET)
    : changeRadio(plan, { model: 'multi-wall' });

/** How many wired sockets the limit on gateways leaves without a use for their cable. */
export function idleWiredSockets(plan: Plan): number {
  const { maxGateways = 1 } = plan.settings;
  return maxGateways >= EVERY_WIRED_SOCKET ? 0 : Math.max(0, cablesIn(plan) - maxGateways);
}

export const allowEveryWiredSocket = (plan: Plan): Plan =>
  changeSettings(plan, { maxGateways: EVERY_WIRED_SOCKET });
