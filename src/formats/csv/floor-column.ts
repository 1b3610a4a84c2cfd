import { MAX_FLOORS } from '../../plan/floors';
import { InputError } from '../../plan/input-error';
import { plainName } from '../../plan/words';
import {
  type Imported,
  type ImportedFloor,
  type ImportOptions,
  inGuessedOrder,
  orderCheck,
  pickFloor,
} from '../imported';
import { byLevel, levelIn } from '../levels';

/** Sorts what the rows gave into floors. `cells` has the floor column's text for each wall or point. */
export function withFloorsFrom(
  imported: Imported,
  cells: string[],
  wanted: ImportOptions['floor'],
): Imported {
  const odd = cells.find((cell) => /^-[1-9]\d+([.,]\d+)?( ?dbm)?$/i.test(cell));
  if (odd)
    return {
      ...imported,
      checks: [...(imported.checks ?? []), `The floor column was not used, as "${odd}" is no floor.`],
    };
  const names = new Map<string, string>();
  const known = new Map<string, string>();
  for (const cell of new Set(cells)) {
    if (!cell) continue;
    const found = levelIn(cell);
    // "1", "1.0" and "Floor 1" are one floor, but "East 1" and "West 1" are two.
    const key = found && /^\W*(floor)?\W*$/.test(found.rest) ? String(found.level) : plainName(cell);
    if (!known.has(key)) known.set(key, /^[-+]?\d+([.,]0+)?$/.test(cell) ? `Floor ${key}` : cell);
    names.set(cell, known.get(key) ?? cell);
  }
  if (known.size === 0) return imported;
  if (known.size > MAX_FLOORS)
    throw new InputError(`The floor column names ${known.size} floors, and the limit is ${MAX_FLOORS}.`);
  const { ordered, sure } = byLevel([...known.values()], (name) => levelIn(name)?.level);
  const nameAt = (row: number): string => names.get(cells[row]) ?? ordered[0];
  const floors = ordered.map(
    (name): ImportedFloor => ({
      name,
      walls: imported.walls.filter((_, row) => nameAt(row) === name),
      points: imported.points.filter((_, row) => nameAt(row) === name),
    }),
  );
  const checks = [...(imported.checks ?? [])];
  const blank = cells.filter((cell) => !cell).length;
  if (floors.length > 1 && blank > 0)
    checks.push(`Rows that name no floor (${blank}) were put on "${ordered[0]}".`);
  if (floors.length > 1 && wanted !== undefined && wanted !== 'all') {
    const { name, walls, points } = floors[pickFloor(ordered, wanted)];
    return { ...imported, walls, points, checks, notes: [...imported.notes, `Only "${name}" was taken.`] };
  }
  if (floors.length > 1 && !sure) checks.push(orderCheck(floors));
  // A floor with nothing in the list still stands between the others.
  const levels = ordered.map((name) => levelIn(name)?.level ?? Number.NaN);
  floors.forEach((floor, i) => {
    const rise = levels[i + 1] - levels[i] - (levels[i] < 0 && levels[i + 1] > 0 ? 1 : 0);
    if (rise >= 2 && rise < MAX_FLOORS)
      checks.push(`The file has no floor between "${floor.name}" and "${ordered[i + 1]}".`);
  });
  return { ...imported, walls: [], points: [], floors: sure ? floors : inGuessedOrder(floors), checks };
}
