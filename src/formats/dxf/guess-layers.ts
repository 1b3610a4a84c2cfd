import { boxesOverlap, longerSide } from '../../geometry/box';
import { boxOfSegments } from '../../geometry/segment';
import { listed } from '../../plan/words';
import { quoted } from '../imported';
import { type Layer, segmentsOfLayer } from './drawing';
import { twinGaps } from './guesses';
import { type LayerRole, roleOf } from './layer-names';

function lengthOn({ lines }: Layer): number {
  let sum = 0;
  for (let i = 0; i < lines.length; i += 4)
    sum += Math.sqrt((lines[i + 2] - lines[i]) ** 2 + (lines[i + 3] - lines[i + 1]) ** 2);
  return sum;
}

const namesOf = (layers: Layer[], most = 12): string =>
  listed(
    layers.map(({ name }) => `"${name}"`),
    most,
  );

const MOST_LAYERS_WEIGHED = 6;

/** Layers that were not chosen but may hold much of the building. Those that surely do are `sure`. */
function overlooked(chosen: Layer[], others: Layer[]): { layer: Layer; sure: boolean }[] {
  if (others.length === 0) return [];
  const taken = chosen.reduce((sum, layer) => sum + lengthOn(layer), 0);
  const large = others
    .map((layer) => ({ layer, share: lengthOn(layer) / taken }))
    .filter(({ share }) => share > 1)
    .sort((a, b) => b.share - a.share)
    .slice(0, MOST_LAYERS_WEIGHED);
  const box = large.length > 0 && boxOfSegments(chosen.flatMap((layer) => segmentsOfLayer(layer)));
  return large.flatMap(({ layer, share }) => {
    const segments = segmentsOfLayer(layer);
    const own = boxOfSegments(segments);
    if (!box || !own || !boxesOverlap(box, own)) return [];
    const dwarfs = share > 3 && longerSide(own) > 2 * longerSide(box);
    const isDoubled = twinGaps(segments).length > 0;
    return isDoubled || dwarfs ? [{ layer, sure: isDoubled && dwarfs && !layer.hidden }] : [];
  });
}

/** Layers named like walls or glazing; failing that, the one that looks most like walls. */
export function guessLayers(layers: Layer[]): { chosen: Layer[]; note?: string; doubts: string[] } {
  const drawn = layers.filter(({ entities }) => entities > 0);
  const roles = new Map(layers.map((layer) => [layer, roleOf(layer.name)]));
  const shown = (...wanted: LayerRole[]): Layer[] =>
    drawn.filter((layer) => !layer.hidden && wanted.some((role) => role === roles.get(layer)));
  const doubts: string[] = [];
  const unreadable = layers.filter(
    (layer) => !layer.hidden && roles.get(layer) === 'wall' && layer.solids > layer.entities / 4,
  );
  if (unreadable.length > 0)
    doubts.push(
      `Walls on ${namesOf(unreadable)} are solids, custom objects or in another file, and were left out. Explode or bind them in the CAD program.`,
    );
  // A wall's hatching repeats its outline, and as loose strokes is clutter, so it serves only where there is none.
  const walls = (['wall', 'wall fill'] as const).find((role) => shown(role).length > 0);
  if (walls) {
    const named = shown(walls, 'glass');
    const others = drawn.filter((layer) => roles.get(layer) === (layer.hidden ? 'wall' : 'unknown'));
    const missed = overlooked(named, others);
    const [added, left] = [true, false].map((sure) =>
      missed.flatMap((each) => (each.sure === sure ? each.layer : [])),
    );
    if (added.length > 0)
      doubts.push(
        `Most of the building seems to be on ${namesOf(added)}, which was taken too, though not named like walls.`,
      );
    if (left.length > 0)
      doubts.push(
        `There is more on ${namesOf(left)} than on the layers taken. If that is walls, take it too.`,
      );
    const chosen = [...named, ...added];
    return { chosen, note: `Walls were taken from ${namesOf(chosen)}.`, doubts };
  }
  const candidates =
    [shown('unknown', 'glass'), shown('other'), drawn].find(({ length }) => length > 0) ?? [];
  const scored = candidates.map((layer) => ({
    layer,
    score: lengthOn(layer) * (candidates.length > 1 && twinGaps(segmentsOfLayer(layer)).length > 0 ? 5 : 1),
  }));
  const { layer } = scored.reduce((a, b) => (b.score > a.score ? b : a));
  const taken = `No layer is named like walls, so ${quoted([layer.name])} was taken.`;
  if (drawn.length === 1) return { chosen: [layer], note: taken, doubts };
  return { chosen: [layer], doubts: [...doubts, `${taken} The layers are ${namesOf(drawn, 40)}.`] };
}
