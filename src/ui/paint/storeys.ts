import type { ApView } from '../../editor/ap-views';
import type { Drawn } from '../../editor/scene';
import { storeyOf } from '../../plan/floors';
import type { OnFloor } from '../../plan/plan';

type Level = Pick<Drawn, 'floors' | 'storey'>;

/** How many storeys above the scene's floor a thing is; negative below it. */
export const storeysUp = (scene: Level, thing: OnFloor): number => storeyOf(scene, thing) - scene.storey;

export const isHere = (scene: Level, thing: OnFloor): boolean => storeysUp(scene, thing) === 0;

/** The APs on the scene's own floor. */
export const apsHere = (scene: Level & Pick<Drawn, 'aps'>): ApView[] =>
  [...scene.aps.values()].filter(({ place }) => isHere(scene, place));
