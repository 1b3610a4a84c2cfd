import { isSoundWall } from '../plan/edits/add';
import { InputError } from '../plan/input-error';
import type { MaterialSegment } from '../plan/plan';
import { listed } from '../plan/words';
import type { Imported, ImportOptions, Skipped } from './imported';

/** Another planner's project. */
export interface Project {
  floors: string[];
  /** The floor with the most on it. */
  fullest: number;
  importFloor: (floor: number, options: ImportOptions) => Imported;
}

export const indexOfMost = (counts: number[]): number => counts.indexOf(Math.max(...counts));

export function soundWalls(walls: MaterialSegment[], skipped: Skipped): MaterialSegment[] {
  const sound = walls.filter(isSoundWall);
  skipped.add('wall of no length', walls.length - sound.length);
  return sound;
}

export function importProject({ floors, fullest, importFloor }: Project, options: ImportOptions): Imported {
  const floor = options.floor ?? fullest;
  const all = listed(
    floors.map((name, i) => `${i + 1} "${name}"`),
    40,
  );
  if (floors[floor] === undefined)
    throw new InputError(
      floors.length > 0 ? `There is no such floor. The floors are ${all}.` : 'The project has no floors.',
    );
  const imported = importFloor(floor, options);
  if (floors.length > 1) imported.notes.unshift(`Floor ${floor + 1} was taken, of ${all}.`);
  if (imported.existing?.length)
    imported.notes.push(
      'The APs became battery points and a manual layout. Mark those with a network cable as gateway candidates.',
    );
  return imported;
}
