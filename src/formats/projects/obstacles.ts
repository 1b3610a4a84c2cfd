import type { Vec } from '../../geometry/vec';
import { RADIO_HEIGHT } from '../../plan/floors';
import { MAX_DB_PER_METRE } from '../../plan/limits';
import { anyOf } from '../dxf/layer-names';
import type { ImportedArea, Skipped } from '../imported';
import { outlineOf } from '../merging/imported-areas';

/** Metres. What starts this high is over everybody's head. */
const HEADROOM = 2;

/** In metres from the floor. Exporters write zero for a height that is not set. */
export interface Span {
  bottom?: number | null;
  top?: number | null;
}

/** Whether a signal between two radios meets it. If not, it is counted. */
export function isInTheWay(what: string, { bottom, top }: Span, skipped: Skipped): boolean {
  const where = (bottom ?? 0) >= HEADROOM ? 'high' : top && top < RADIO_HEIGHT ? 'low' : undefined;
  if (where) skipped.add(`${what} too ${where} to be in the way`);
  return !where;
}

/** Nobody is inside these, as they are in an area of desks or seats. */
const namesSolid = anyOf(
  '*racks? racking *shel(?:f|ves|ving) stacks? *regal* lifts? elevators? shafts? columns? pillars? machine*',
);

export function soundAreas(areas: ImportedArea[], skipped: Skipped): ImportedArea[] {
  const sound = areas.filter(({ corners }) => outlineOf(corners));
  skipped.add('area whose outline is empty or crosses itself', areas.length - sound.length);
  return sound;
}

export const excludedArea = (corners: Vec[]): ImportedArea => ({ corners, name: 'Excluded', unused: true });

export function attenuatingArea(
  corners: Vec[],
  { name, dbPerMetre, ...span }: Span & { name?: string | null; dbPerMetre?: number | null },
  skipped: Skipped,
): ImportedArea[] {
  if (!isInTheWay('attenuation area', span, skipped)) return [];
  if (!dbPerMetre || dbPerMetre < 0) {
    skipped.add('attenuation area with no loss for each metre');
    return [];
  }
  return [
    {
      corners,
      name: name || 'Obstacle',
      dbPerMetre: Math.min(MAX_DB_PER_METRE, dbPerMetre),
      ...(name && namesSolid(name) && { unused: true }),
    },
  ];
}
