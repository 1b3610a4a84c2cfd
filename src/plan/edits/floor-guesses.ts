import type { Floor, FloorGuess, Plan } from '../plan';
import { withoutUndefined } from './change';

/** The floors of which that was guessed. The lowest stands on none. */
export const floorsWithGuessed = ({ floors = [] }: Plan, guess: FloorGuess): Floor[] =>
  floors.slice(1).filter(({ guessed }) => guessed?.includes(guess));

export const hasFloorGuesses = ({ floors = [] }: Plan): boolean =>
  floors.slice(1).some(({ guessed }) => guessed?.length);

/** The user has seen to these, on one floor or on all. */
export function withSettled(plan: Plan, guesses: readonly FloorGuess[], id?: string): Plan {
  if (!plan.floors?.some(({ guessed }) => guessed)) return plan;
  const settled = (floor: Floor): Floor => {
    const left = floor.guessed?.filter((guess) => !guesses.includes(guess));
    return withoutUndefined({ ...floor, guessed: left?.length ? left : undefined });
  };
  return {
    ...plan,
    floors: plan.floors.map((floor) => ((id ?? floor.id) === floor.id ? settled(floor) : floor)),
  };
}
