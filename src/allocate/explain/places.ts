import { floorOf, floorView, type Place } from '../../plan/floors';
import { roomAt } from '../../plan/lookup';
import { labelOf, type Plan } from '../../plan/plan';

/** An even spread of at most this many. */
export const someOf = <T>(items: T[], most: number): T[] =>
  items.filter((_, i) => i % Math.ceil(items.length / most) === 0);

/** "Hall", "Hall (First floor)" or "First floor"; empty if there is neither a room nor a floor to name. */
export function whereIs(plan: Plan, place: Place): string {
  const [inner = '', outer] = [roomAt(floorView(plan, place.floor), place), floorOf(plan, place)].flatMap(
    (part) => (part ? labelOf(part) : []),
  );
  return outer === undefined ? inner : `${inner} (${outer})`;
}
