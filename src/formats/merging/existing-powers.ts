import { clamp, roundToMm } from '../../geometry/vec';
import { countryName } from '../../plan/catalogues/channels';
import { addedBy, addPoints } from '../../plan/edits/add';
import { changeSettings } from '../../plan/edits/change';
import { addLayout } from '../../plan/edits/layouts';
import { MAX_RANGE, MAX_RANGES } from '../../plan/limits';
import type { Plan } from '../../plan/plan';
import { powerForRange, rangeForPower } from '../../plan/signal';
import { kitOf, powerLimitOf } from '../../plan/wifi';
import { counted } from '../../plan/words';
import type { Imported } from '../imported';

type Existing = NonNullable<Imported['existing']>;

/** Planners round a power to whole dB. */
const SAME_POWER_DB = 0.5;

/** Every power of a plan is on offer for new APs too, so none may break the law of a country that it names. */
function limitIn({ settings }: Plan): number {
  const kit = kitOf(settings);
  return (kit.country ? powerLimitOf(kit) : undefined) ?? Number.POSITIVE_INFINITY;
}

/** Each keeps its power, which the plan gains if it lacks it. One with no power gets the plan's highest. */
export function withExisting(plan: Plan, existing: Existing): Plan {
  if (existing.length === 0) return plan;
  const { radio } = plan.settings;
  const ranges = [...plan.settings.ranges];
  const highest = Math.max(...ranges);
  const limit = limitIn(plan);
  const rangeFor = (dbm: number): number => {
    const gap = (range: number): number => Math.abs(powerForRange(radio, range) - dbm);
    const [nearest] = ranges.toSorted((a, b) => gap(a) - gap(b));
    if (gap(nearest) <= SAME_POWER_DB || radio.model !== 'multi-wall' || ranges.length >= MAX_RANGES)
      return nearest;
    const own = roundToMm(clamp(rangeForPower(radio, dbm), 0.01, MAX_RANGE));
    if (!ranges.includes(own)) ranges.push(own);
    return own;
  };
  const next = addPoints(
    plan,
    existing.map(({ powerDbm: _, ...point }) => point),
  );
  const aps = addedBy(plan, next).points.map(({ id }, i) => {
    const { powerDbm } = existing[i];
    return { point: id, range: powerDbm === undefined ? highest : rangeFor(Math.min(powerDbm, limit)) };
  });
  const hasGained = ranges.length > plan.settings.ranges.length;
  const powered = hasGained ? changeSettings(next, { ranges: ranges.sort((a, b) => a - b) }) : next;
  return addLayout(powered, 'Existing APs', aps);
}

export function powerChecks(plan: Plan, existing: Existing): string[] {
  const limit = limitIn(plan);
  const { country } = kitOf(plan.settings);
  const over = existing.filter(({ powerDbm = limit }) => powerDbm > limit + SAME_POWER_DB).length;
  return country && over > 0
    ? [
        `The file has ${counted(over, 'AP')} above ${limit} dBm, the limit in ${countryName(country)}. The limit was taken.`,
      ]
    : [];
}
