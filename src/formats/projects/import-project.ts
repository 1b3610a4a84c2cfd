import { InputError } from '../../plan/input-error';
import type { Imported, ImportOptions } from '../imported';
import { numbered, partsOf, pickFloor, Skipped } from '../imported';
import type { Project } from './project';
import { stackProject } from './stack-project';

export function importProject(project: Project, options: ImportOptions): Imported {
  const { floors, fullest, importFloor } = project;
  if (floors.length === 0) throw new InputError('The project has no floors.');
  const { floor: wanted = fullest } = options;
  const floor = wanted === 'all' ? 0 : pickFloor(floors, wanted);
  const takesAll = wanted === 'all' && floors.length > 1;
  const imported = takesAll ? stackProject(project, options) : importFloor(floor, options, new Skipped());
  if (project.checks) imported.checks = [...(imported.checks ?? []), ...project.checks];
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
