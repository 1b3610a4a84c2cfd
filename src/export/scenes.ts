import { currentPlan } from '../editor/document/document';
import { type Scene, sceneToExport } from '../editor/view/scene';
import type { Floor } from '../plan/plan';

/** Of one floor, or else of them all from the bottom up. */
export async function scenesOf(only?: Floor): Promise<Scene[]> {
  const scenes: Scene[] = [];
  for (const floor of only ? [only] : (currentPlan().floors ?? [undefined]))
    scenes.push(await sceneToExport(floor?.id));
  return scenes;
}
