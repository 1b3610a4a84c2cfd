import { importBuilding } from '../../formats/merging/apply-import';
import { checkEdit } from '../../plan/edits/check';
import { keepPointsOffWalls } from '../../plan/edits/off-walls';

/** All goes as JSON, which holds the page up for much less time than a structured clone of many small objects. */
export const builder = {
  /** Takes the arguments of `importBuilding`, and gives a plan that needs no more checking. */
  build(json: string): string {
    const [before, imported, preset, target]: Parameters<typeof importBuilding> = JSON.parse(json);
    const plan = keepPointsOffWalls(before, importBuilding(before, imported, preset ?? undefined, target));
    checkEdit(before, plan);
    return JSON.stringify(plan);
  },
};

export type Builder = typeof builder;
