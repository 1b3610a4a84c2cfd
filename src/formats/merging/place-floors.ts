import { roundToMm } from '../../geometry/vec';
import { asBuilding, checkFloorCount, newFloorLabels, USUAL_STOREY_HEIGHT } from '../../plan/edits/floors';
import { slabFor } from '../../plan/edits/presets';
import { storeyOf } from '../../plan/floors';
import { type Floor, isBlank, labelOf, type OnFloor, type Plan } from '../../plan/plan';
import { plainName } from '../../plan/words';
import { type Imported, type ImportedFloor, partsOf, quoted } from '../imported';
import { levelIn } from '../levels';

/** Where in a plan an import goes. A file's own floors are matched to the plan's, unless they are to be new. */
export interface Target extends OnFloor {
  /** On top of the building. */
  asNewFloor?: boolean;
  /** The user named `floor`, so a file of one floor goes there whatever it calls that floor. */
  insists?: boolean;
  /** Of the new floor. */
  name?: string;
}

/** A plan with every floor that the import needs, and the id of the floor for each of its parts. */
export interface Placing {
  plan: Plan;
  ids: (string | undefined)[];
  checks: string[];
}

/** For each name, the floor of that name, or else of that id or level. */
function matchesIn(floors: Floor[], names: string[]): (Floor | undefined)[] {
  const levelOf = (name: string): number => levelIn(name)?.level ?? Number.NaN;
  const tests = [
    (floor: Floor, name: string): boolean => plainName(labelOf(floor)) === plainName(name),
    (floor: Floor, name: string): boolean => floor.id === name,
    (floor: Floor, name: string): boolean => levelOf(labelOf(floor)) === levelOf(name),
  ];
  const matches = names.map((): Floor | undefined => undefined);
  for (const fits of tests)
    names.forEach((name, i) => {
      matches[i] ??= floors.find((floor) => !matches.includes(floor) && fits(floor, name));
    });
  return matches;
}

/** What is in a plan of one floor becomes its first floor. */
function withFirstFloor(plan: Plan, name: string): Plan {
  const building = asBuilding(plan);
  return { ...building, floors: [{ ...building.floors[0], name }] };
}

/** Puts a floor at `storey`. The floors above it rise, unless it is the new lowest. */
function withFloorAt(plan: Plan, storey: number, part: ImportedFloor, heightBelow: number | undefined): Plan {
  const next = plan.floors ? asBuilding(plan) : plan;
  const floors = next.floors ?? [];
  checkFloorCount(floors.length + 1);
  const [under, below, above] = [floors[storey - 2], floors[storey - 1], floors[storey]];
  const height = part.height ?? USUAL_STOREY_HEIGHT;
  const usual = under ? below.elevation - under.elevation : USUAL_STOREY_HEIGHT;
  const onTop = below ? below.elevation + (heightBelow ?? usual) : 0;
  const elevation = roundToMm(above ? above.elevation - (below ? 0 : height) : onTop);
  const material = part.material ?? below?.material ?? slabFor(plan);
  const risen = floors
    .slice(storey)
    .map((floor) => (below ? { ...floor, elevation: roundToMm(floor.elevation + height) } : floor));
  const floor = {
    id: newFloorLabels(floors).id,
    name: part.name,
    elevation,
    ...(material && { material }),
    ...(part.guessed && { guessed: part.guessed }),
  };
  return { ...next, floors: [...floors.slice(0, storey), floor, ...risen] };
}

function storeyFor({ floors = [] }: Plan, name: string): number {
  const level = levelIn(name)?.level ?? Infinity;
  const higher = floors.findIndex((floor) => (levelIn(labelOf(floor))?.level ?? -Infinity) > level);
  return higher < 0 ? floors.length : higher;
}

export function placeFloors(before: Plan, imported: Imported, target: Target): Placing {
  const given = partsOf(imported);
  const parts = given.length === 1 ? [{ ...given[0], name: target.name ?? given[0].name }] : given;
  const names = parts.map(({ name }) => name);
  const checks: string[] = [];
  const stacks = target.asNewFloor || isBlank(before);
  const goesByName = imported.floors && (parts.length > 1 || (before.floors && !target.insists));
  if (!goesByName && (!target.asNewFloor || isBlank(before)))
    return { plan: before, ids: [before.floors?.[storeyOf(before, target)].id], checks };

  let plan = before;
  if (!plan.floors && !isBlank(plan)) {
    const ground = names.find((name) => levelIn(name)?.level === 0) ?? names[0];
    plan = withFirstFloor(plan, stacks ? 'Ground floor' : ground);
    if (!stacks) checks.push(`The plan had one floor, which was taken to be "${ground}".`);
  }
  let matches = matchesIn(stacks ? [] : (plan.floors ?? []), names);
  if (!stacks && before.floors?.length === parts.length && matches.includes(undefined)) {
    const floors = before.floors;
    // Such as 1, 2, 3 for a ground, first and second floor. A name that fits exactly rules that out.
    if (!names.some((name) => floors.some((floor) => plainName(labelOf(floor)) === plainName(name)))) {
      matches = floors;
      checks.push(`${quoted(names)} were taken to be ${quoted(floors.map(labelOf))}, in that order.`);
    }
  }
  const ids = parts.map((part, i) => {
    const match = matches[i];
    if (match) return match.id;
    const storey = stacks ? (plan.floors?.length ?? 0) : storeyFor(plan, part.name);
    plan = withFloorAt(plan, storey, part, parts[i - 1]?.height);
    return plan.floors?.[storey].id;
  });
  const added = names.filter((_, i) => !matches[i]);
  if (!stacks && before.floors && added.length > 0)
    checks.push(
      `The plan had no floor like ${quoted(added)}. Its floors are now ${quoted((plan.floors ?? []).map(labelOf))}.`,
    );
  return { plan, ids, checks };
}
