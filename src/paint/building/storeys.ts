import { floorCountOf, floorOf, storeyOf } from '../../plan/floors';
import { labelOf, type OnFloor } from '../../plan/plan';
import type { ApView } from '../../scene/ap-views';
import type { Drawn } from '../../scene/scene';

type Level = Pick<Drawn, 'floors' | 'storey'>;

/** How many storeys above the scene's floor a thing is; negative below it. */
export const storeysUp = (scene: Level, thing: OnFloor): number => storeyOf(scene, thing) - scene.storey;

export const isHere = (scene: Level, thing: OnFloor): boolean => storeysUp(scene, thing) === 0;

/** The APs on the scene's own floor. */
export const apsHere = (scene: Level & Pick<Drawn, 'aps'>): ApView[] =>
  [...scene.aps.values()].filter(({ place }) => isHere(scene, place));

export const arrowTo = (scene: Level, thing: OnFloor): string => (storeysUp(scene, thing) > 0 ? '↑' : '↓');

/** "AP 4 · First floor", or the name alone in a plan of one floor. */
export function nameWithFloor(
  scene: Pick<Level, 'floors'>,
  { name, place }: Pick<ApView, 'name' | 'place'>,
): string {
  const floor = floorCountOf(scene) > 1 && floorOf(scene, place);
  return floor ? `${name} · ${labelOf(floor)}` : name;
}

/** An AP's name as seen from the scene's floor: "↑ AP 4 · First floor" if it is on another. */
export const nameFromHere = (scene: Level, ap: Pick<ApView, 'name' | 'place'>): string =>
  isHere(scene, ap.place) ? ap.name : `${arrowTo(scene, ap.place)} ${nameWithFloor(scene, ap)}`;
