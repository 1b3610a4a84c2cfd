import type { Vec } from '../../geometry/vec';
import { isSoundWall } from '../../plan/edits/add';
import { InputError } from '../../plan/input-error';
import type { MaterialSegment } from '../../plan/plan';
import { type Imported, type ImportOptions, numbered, partsOf, pickFloor, Skipped } from '../imported';
import { stackProject } from './stack-project';

/** What a project says of a floor's place in its building. */
export interface Standing {
  building?: { id: string; name: string };
  level?: number;
  /** Metres, up to the slab above. */
  height?: number;
  slab?: { name?: string; lossDb: number; thickness?: number };
  /** In the floor's own metres. Marks of one id stand above each other. */
  marks: (Vec & { id: string })[];
  voids?: Vec[][];
}

/** Another planner's project. */
export interface Project extends Pick<Imported, 'atSixGhz'> {
  name?: string;
  floors: string[];
  /** The floor with the most on it. */
  fullest: number;
  importFloor: (floor: number, options: ImportOptions, skipped: Skipped) => Imported;
  standingOf: (floor: number, options: ImportOptions) => Standing;
}

export const indexOfMost = (counts: number[]): number => counts.indexOf(Math.max(...counts));

export function soundWalls(walls: MaterialSegment[], skipped: Skipped): MaterialSegment[] {
  const sound = walls.filter(isSoundWall);
  skipped.add('wall of no length', walls.length - sound.length);
  return sound;
}

export function importProject(project: Project, options: ImportOptions): Imported {
  const { floors, fullest, importFloor } = project;
  if (floors.length === 0) throw new InputError('The project has no floors.');
  const { floor: wanted = fullest } = options;
  const floor = wanted === 'all' ? 0 : pickFloor(floors, wanted);
  const takesAll = wanted === 'all' && floors.length > 1;
  const imported = takesAll ? stackProject(project, options) : importFloor(floor, options, new Skipped());
  if (floors.length > 1 && !takesAll)
    imported.notes.unshift(`Floor ${floor + 1} was taken, of ${numbered(floors)}.`);
  if (floors.length > 1 && options.floor === undefined)
    imported.checks = [
      ...(imported.checks ?? []),
      `The project has ${floors.length} floors, and only the fullest was taken.`,
    ];
  if (partsOf(imported).some(({ existing }) => existing?.length))
    imported.notes.push(
      'The APs became battery points and a manual layout. Mark those with a network cable as gateway candidates.',
    );
  return imported;
}
