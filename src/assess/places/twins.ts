import type { Vec } from '../../geometry/vec';

const ORDINALS = new Intl.PluralRules('en', { type: 'ordinal' });
const ENDINGS: Partial<Record<Intl.LDMLPluralRule, string>> = { one: 'st', two: 'nd', few: 'rd' };

/** The words for each place of one floor. Places that are described alike are counted along the way they spread. */
export function toldApart(places: (Vec & { words: string })[]): string[] {
  return places.map((place) => {
    const twins = places.filter(({ words }) => words === place.words);
    if (twins.length === 1) return place.words;
    const spread = (axis: keyof Vec): number =>
      Math.max(...twins.map((twin) => twin[axis])) - Math.min(...twins.map((twin) => twin[axis]));
    const [axis, start, end] =
      spread('x') > spread('y') ? (['x', 'west', 'east'] as const) : (['y', 'north', 'south'] as const);
    const rank = twins.sort((a, b) => a[axis] - b[axis]).indexOf(place) + 1;
    const which =
      twins.length === 2
        ? `${rank === 1 ? start : end}ern`
        : `${rank}${ENDINGS[ORDINALS.select(rank)] ?? 'th'} from the ${start}`;
    return `${place.words} (the ${which} of ${twins.length} APs there)`;
  });
}
