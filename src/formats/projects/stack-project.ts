import type { Vec } from '../../geometry/vec';
import { DEFAULT_SLAB } from '../../plan/catalogues/materials';
import { InputError } from '../../plan/input-error';
import { listed, rounded } from '../../plan/words';
import {
  type Imported,
  type ImportedFloor,
  type ImportOptions,
  inGuessedOrder,
  orderCheck,
  quoted,
  Skipped,
  textOf,
} from '../imported';
import { byLevel, levelIn } from '../levels';
import { bestOverlap, type Move, movedFloor, moveOnto, overlapOn } from '../merging/align';
import type { Project, Standing } from './project';

type Taken = Imported & Standing;

/** Metres by which alignment points may disagree unremarked. */
const MOST_MISS = 1;

/** Each floor goes onto the marks that it shares with those below; without any, onto the walls of the one under it. */
function aligned(floors: Taken[], checks: string[]): Taken[] {
  const known = new Map<string, Vec>();
  const guessed = { walls: [] as string[], corners: [] as string[] };
  const placed: Taken[] = [];
  for (const floor of floors) {
    const below = placed.at(-1);
    const pairs = floor.marks.flatMap(({ id, ...from }) => {
      const to = known.get(id);
      return to ? [{ from, to }] : [];
    });
    let move: Move = { x: 0, y: 0 };
    let fits = true;
    if (pairs.length > 0) {
      const fit = moveOnto(pairs);
      move = fit.move;
      if (fit.miss > MOST_MISS)
        checks.push(
          `The alignment points of "${floor.name}" miss those below by up to ${rounded(fit.miss, 1)} m.`,
        );
    } else if (below) {
      const { shift, share } = bestOverlap(below.walls, floor.walls);
      fits = share > 0.4;
      const isBetter = fits && share > 0.15 + overlapOn(below.walls, floor.walls)(move);
      if (isBetter) move = shift;
      guessed[isBetter ? 'walls' : 'corners'].push(floor.name);
    }
    const marks = movedFloor({ name: '', walls: [], points: floor.marks }, move).points;
    for (const { id = '', x, y } of marks) if (!known.has(id)) known.set(id, { x, y });
    placed.push(movedFloor(fits ? floor : { ...floor, guessed: ['place'] }, move));
  }
  if (guessed.walls.length > 0)
    checks.push(
      `The file does not align ${quoted(guessed.walls)}; the walls were laid on those below where they fit best.`,
    );
  if (guessed.corners.length > 0)
    checks.push(
      `The file does not align ${quoted(guessed.corners)}; the pictures were laid corner on corner.`,
    );
  return placed;
}

/** Every floor of the building that the fullest floor is in. */
export function stackProject(project: Project, options: ImportOptions): Imported {
  const checks: string[] = [];
  const skipped = new Skipped();
  const standings = project.floors.map((_, i) => project.standingOf(i, options));
  const building = standings[project.fullest].building ?? standings.find((each) => each.building)?.building;
  const elsewhere: string[] = [];
  const problems: InputError[] = [];
  const taken = standings.flatMap((standing, i): Taken[] => {
    if (standing.building && standing.building.id !== building?.id) {
      elsewhere.push(project.floors[i]);
      return [];
    }
    try {
      return [{ ...project.importFloor(i, { ...options, floor: 'all' }, skipped), ...standing }];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problems.push(error);
      return [];
    }
  });
  if (taken.length === 0) throw problems[0];
  for (const { message } of problems) checks.push(`A floor was left out. ${message}`);
  for (const floor of taken)
    checks.push(...(floor.checks ?? []).map((check) => `On "${floor.name}": ${textOf(check)}`));
  if (elsewhere.length > 0)
    checks.push(
      `Only the building "${building?.name}" was taken. Left out, as they are in others: ${quoted(elsewhere)}.`,
    );

  const isNumbered = taken.some(({ level }) => level !== undefined);
  const { ordered, sure } = byLevel(taken, ({ level, name }) => (isNumbered ? level : levelIn(name)?.level));
  if (!sure && taken.length > 1) checks.push(orderCheck(ordered));
  const heightless = ordered.slice(0, -1).filter(({ height }) => !height);
  if (heightless.length > 0)
    checks.push(
      `The file gives no height for ${quoted(heightless.map(({ name }) => name))}, so 3 m was taken.`,
    );
  const slabless = ordered.slice(1).filter(({ slab }) => !slab);
  if (slabless.length > 0)
    checks.push(
      `The file gives no loss for the slab under ${quoted(slabless.map(({ name }) => name))}, so the usual one was taken.`,
    );

  const losses = new Map<string, number>();
  const nameFor = (material: string, loss: number | undefined): string => {
    if (loss === undefined) return material;
    const name = (losses.get(material) ?? loss) === loss ? material : `${material} (${loss} dB)`;
    losses.set(name, loss);
    return name;
  };
  const floors = aligned(ordered, checks).map((floor, i): ImportedFloor => {
    const { name, points, existing, underlay, voids, areas, readings, height, slab, guessed } = floor;
    const own = new Map(Object.entries(floor.wallLossDb ?? {}));
    return {
      name,
      points,
      existing,
      underlay,
      voids,
      areas,
      readings,
      guessed,
      walls: floor.walls.map((wall) => ({
        ...wall,
        material: nameFor(wall.material, own.get(wall.material)),
      })),
      height: height && height + (ordered[i + 1]?.slab?.thickness ?? 0),
      material: slab && i > 0 ? nameFor(slab.name || DEFAULT_SLAB, slab.lossDb) : undefined,
    };
  });
  return {
    name: building?.name || project.name || floors[0].name,
    walls: [],
    points: [],
    floors: sure ? floors : inGuessedOrder(floors),
    wallLossDb: Object.fromEntries(losses),
    atSixGhz: project.atSixGhz,
    skipped: skipped.list(),
    notes: [
      `From the bottom up: ${listed(
        floors.map(({ name }) => `"${name}"`),
        40,
      )}.`,
      ...new Set(taken.flatMap(({ notes }) => notes)),
    ],
    checks,
  };
}
