import type { Vec } from '../../geometry/vec';
import { isSoundWall } from '../../plan/edits/add';
import type { MaterialSegment } from '../../plan/plan';
import type { Imported, ImportOptions, Skipped } from '../imported';

/** What a project says of a floor's place in its building. */
export interface Standing {
  building?: { id: string; name: string };
  level?: number;
  /** Metres, up to the slab above. */
  height?: number;
  slab?: { name?: string; lossDb: number; thickness?: number };
  /** In the floor's own metres. Marks of one id stand above each other. */
  marks: (Vec & { id: string })[];
}

/** Another planner's project. */
export interface Project extends Pick<Imported, 'atSixGhz'> {
  name?: string;
  floors: string[];
  /** Doubts that are about no one floor. */
  checks?: string[];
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
