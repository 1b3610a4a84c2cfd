import { distance } from '../geometry/vec';
import { onFloorOf, type Place, storeyOf } from '../plan/floors';
import { type Allocation, labelOf, type Plan, pointsById, type SignalReading } from '../plan/plan';
import { bandOf } from '../plan/signal';
import { apNamesOf } from './ap-names';
import { predictedDbm } from './path';
import { exactPowerDbm, pathBetween, pathOf, requireSignalModel } from './predict';

/** Where to stand, and which AP to read there. */
export interface Suggestion extends Place {
  /** The id of the AP's point. */
  ap: string;
  kind: 'link' | 'host' | 'material';
  predictedDbm: number;
  reason: string;
}

/** Metres within which a second reading of an AP tells little that is new. */
const APART = 3;

/** Weakest links first, then the weakest hosts, then lines through materials that no reading has crossed. */
export function suggestPlaces(
  plan: Plan,
  { aps }: Pick<Allocation, 'aps'>,
  readings: readonly SignalReading[],
  most = 6,
): Suggestion[] {
  requireSignalModel(plan);
  const { radio } = plan.settings;
  const points = pointsById(plan);
  const names = apNamesOf(plan, aps);
  const ranges = new Map(aps.map(({ point, range }) => [point, range]));
  const inBand = readings.filter(({ band = bandOf(radio) }) => band === bandOf(radio));
  const taken: (Place & { ap: string })[] = [...inBand];
  const isNew = (line: Place & { ap: string }): boolean =>
    !taken.some(
      (other) =>
        other.ap === line.ap &&
        storeyOf(plan, other) === storeyOf(plan, line) &&
        distance(other, line) < APART,
    );

  type Line = Place & { ap: string; to: string; dbm: number; crosses: string[] };
  const lineOf = (ap: string, id: string): Line[] => {
    const [from, to, range] = [points.get(ap), points.get(id), ranges.get(ap)];
    if (!from || !to || range === undefined || ap === id) return [];
    const path = pathBetween(plan, from, to, exactPowerDbm(radio, range));
    const crosses = [...path.slabs, ...path.walls];
    return [
      { ...onFloorOf(to, to), ap, to: names.get(id) ?? labelOf(to), dbm: predictedDbm(radio, path), crosses },
    ];
  };
  const weakestFirst = (lines: Line[]): Line[] => lines.sort((a, b) => a.dbm - b.dbm);
  // A link is as good as its weaker direction, and a reading at either end has measured it.
  const links = weakestFirst(
    aps.flatMap(({ point, parent }) => {
      const ways = parent === null ? [] : weakestFirst([...lineOf(parent, point), ...lineOf(point, parent)]);
      return ways.every(isNew) ? ways.slice(0, 1) : [];
    }),
  );
  const hosts = weakestFirst(aps.flatMap(({ point, serves }) => serves.flatMap((id) => lineOf(point, id))));

  const suggestions: Suggestion[] = [];
  const crossed = new Set<string>();
  const add = (
    kind: Suggestion['kind'],
    lines: Line[],
    upTo: number,
    why: (line: Line) => string | undefined,
  ): void => {
    for (const line of lines) {
      if (suggestions.length >= upTo) return;
      const reason = why(line);
      if (!reason || !isNew(line)) continue;
      suggestions.push({
        ...onFloorOf(line, line),
        ap: line.ap,
        kind,
        predictedDbm: Math.round(line.dbm),
        reason,
      });
      taken.push(line);
      for (const material of line.crosses) crossed.add(material);
    }
  };
  const whyHost = ({ ap, to }: Line): string =>
    `${to} has one of the weakest signals, from ${names.get(ap)}.`;
  add(
    'link',
    links,
    Math.ceil(most / 2),
    ({ ap, to }) => `The link from ${names.get(ap)} to ${to} is among the weakest not yet measured.`,
  );
  add('host', hosts, most - 1, whyHost);
  for (const reading of inBand) {
    const path = pathOf(plan, reading, 0);
    for (const material of path ? [...path.walls, ...path.slabs] : []) crossed.add(material);
  }
  add('material', [...links, ...hosts], most, ({ ap, crosses }) => {
    const material = crosses.find((each) => !crossed.has(each));
    return (
      material &&
      `No reading has passed through ${material} yet, and the signal from ${names.get(ap)} does here.`
    );
  });
  add('host', hosts, most, whyHost);
  return suggestions;
}
