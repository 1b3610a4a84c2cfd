import { likelyKindOf } from '../catalogues/kind-guess';
import { DEFAULT_SLAB, slabOf } from '../catalogues/materials';
import { DEFAULT_PRESET, PRESETS } from '../catalogues/presets';
import { WALL_LAWS } from '../catalogues/wall-losses';
import { kitNameOf, ownPriceOf } from '../kit-facts';
import { hasOlderPropagation } from '../older-facts';
import type { BuildingKind, Plan } from '../plan';
import { buildingKindOf, hasHosts, setsItselfUp } from '../plan';
import { bandOf } from '../signal';
import { kitOf } from '../wifi';
import { changeSettings, withoutUndefined } from './change';
import { changeWifi, setKit, setOwnKit, setTuning, withLegalPowers, withPossibleWidth } from './kits';
import { applyPreset, slabFor } from './presets';
import { powersOf, setPowers, withLegalChannels } from './radio';
import { setWallKinds, usualWallKinds } from './wall-kinds';

/** What the user may have set that a kind of building would set too. */
export type OwnChoice = 'fit' | 'kit' | 'price';

function hasOwnFit(plan: Plan): boolean {
  const [{ radio }, kind] = [plan.settings, buildingKindOf(plan)];
  if (radio.model !== 'multi-wall' || radio.offsetDb === undefined) return false;
  if (!kind) return true;
  const { radio: usual, walls } = PRESETS[kind];
  const fadesAsUsual =
    (bandOf(radio) === usual.band && radio.exponent === usual.exponent) || hasOlderPropagation(kind, radio);
  const { wallScale = 1, wallPower = 1 } = radio;
  const law = WALL_LAWS[walls];
  return (
    !fadesAsUsual ||
    radio.offsetDb !== usual.offsetDb ||
    wallScale !== law.wallScale ||
    wallPower !== law.wallPower
  );
}

function hasOwnKit(plan: Plan): boolean {
  const { wifi } = plan.settings;
  if (!wifi?.standard && !wifi?.backhaul) return false;
  const { kit, tuning } = PRESETS[buildingKindOf(plan) ?? DEFAULT_PRESET];
  return kitNameOf(plan) !== kit || setsItselfUp(plan.settings) !== (tuning === 'automatic');
}

export function ownChoicesOf(plan: Plan): OwnChoice[] {
  const isOwn = { fit: hasOwnFit(plan), kit: hasOwnKit(plan), price: ownPriceOf(plan) !== undefined };
  return (['fit', 'kit', 'price'] as const).filter((choice) => isOwn[choice]);
}

function withFitOf(before: Plan, plan: Plan): Plan {
  const { requiredDbm, marginDb } = plan.settings.radio;
  const fitted = changeSettings(plan, { radio: { ...before.settings.radio, requiredDbm, marginDb } });
  const { widthMhz } = kitOf((bandOf(before.settings.radio) === '2.4' ? before : plan).settings);
  return changeWifi(setPowers(fitted, powersOf(plan)), { widthMhz });
}

/** How wide its channels are, and who tunes it, follow the building unless those were chosen too. */
function withKitOf(before: Plan, plan: Plan): Plan {
  const { wifi = {} } = before.settings;
  const usual = PRESETS[buildingKindOf(before) ?? DEFAULT_PRESET];
  const { dataSheet } = wifi;
  const isOwnTuning = dataSheet || setsItselfUp(before.settings) !== (usual.tuning === 'automatic');
  const { tuning } = isOwnTuning ? wifi : (plan.settings.wifi ?? {});
  const name = kitNameOf(before);
  if (name) return setKit(setTuning(plan, tuning), name, ownPriceOf(before));
  if (dataSheet) return setOwnKit(plan, { ...wifi, dataSheet });
  return changeSettings(plan, {
    wifi: withoutUndefined({ ...wifi, tuning, powerCutDb: plan.settings.wifi?.powerCutDb }),
  });
}

/** Floors and walls that were as is usual in the old kind become as is usual in the new: a house's floors are timber. */
function withUsualFabric(before: Plan, plan: Plan): Plan {
  const [was, material] = [slabFor(before), slabFor(plan)];
  const floors = plan.floors?.map((floor) =>
    slabOf(floor) === (was ?? DEFAULT_SLAB) ? withoutUndefined({ ...floor, material }) : floor,
  );
  const next = floors && was !== material ? { ...plan, floors } : plan;
  const [{ wallKinds }, usual] = [before.settings, usualWallKinds(before)];
  const isUsual = !wallKinds?.isGiven && wallKinds?.outer === usual.outer && wallKinds.inner === usual.inner;
  return isUsual ? setWallKinds(next, usualWallKinds(next)) : next;
}

/** The plan as another kind of building, with those of the user's own choices that are to be `kept`. */
export function asKind(plan: Plan, name: BuildingKind, kept = ownChoicesOf(plan)): Plan {
  let next = setKit(applyPreset(plan, name), PRESETS[name].kit);
  if (kept.includes('fit')) next = withFitOf(plan, next);
  if (kept.includes('kit') || kept.includes('price')) next = withKitOf(plan, next);
  return withUsualFabric(plan, withLegalChannels(withLegalPowers(withPossibleWidth(next))));
}

/** Until the user chooses one, the kind follows the drawing; but never once there are people or APs, whose answer it would change. */
export function withGuessedKind(plan: Plan): Plan {
  if (!plan.settings.kindIsGuess || hasHosts(plan) || plan.layouts?.length) return plan;
  const kind = likelyKindOf(plan);
  return kind && kind !== buildingKindOf(plan) ? asKind(plan, kind) : plan;
}
