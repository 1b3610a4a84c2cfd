import { centreOf } from '../geometry/box';
import { boxOfPolygon } from '../geometry/polygon';
import { distance, roundVec } from '../geometry/vec';
import { isFloorArea } from '../plan/edits/floor-area';
import { isOfPresentPlace } from '../plan/edits/readings';
import { onFloorOf, type Place, storeyOf } from '../plan/floors';
import { roomContains } from '../plan/lookup';
import { type Allocation, labelOf, type Plan, pointsById, type SignalReading } from '../plan/plan';
import { bandOf } from '../plan/signal';
import { needsSignal } from '../plan/spots';
import { probe, transmittersOf } from '../radio/heat';
import { apNamesOf } from './ap-names';
import { predictedDbm } from './path';
import { exactPowerDbm, pathBetween, pathOf, requireSignalModel } from './predict';

/** Where to stand, and which AP to read there. */
export interface Suggestion extends Place {
  /** The id of the AP's point. */
  ap: string;
  kind: 'link' | 'host' | 'material' | 'room';
  predictedDbm: number;
  reason: string;
}

/** Metres within which a second reading of an AP tells little that is new. */
const APART = 3;

const MOST_ROOMS = 100;

/** So many readings, at places apart, set the building's level. */
export const READINGS_FOR_LEVEL = 10;

/** Weakest links first, then the weakest hosts, lines through materials that no reading has crossed, and other rooms. */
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
  const inBand = readings.filter((reading) => (reading.band ?? bandOf(radio)) === bandOf(radio));
  const taken: (Place & { ap: string })[] = inBand.filter((reading) => isOfPresentPlace(plan, reading));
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
      const ways =
        parent === null || parent === point
          ? []
          : weakestFirst([...lineOf(parent, point), ...lineOf(point, parent)]);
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
  const senders = aps.flatMap(({ point, range }) =>
    transmittersOf(plan, [{ point, range }]).map((each) => ({ ...each, point })),
  );
  const rooms = plan.rooms.filter((room) => needsSignal(room) && !isFloorArea(room)).slice(0, MOST_ROOMS);
  const inRooms = (suggestions.length < most ? rooms : []).flatMap((room): Line[] => {
    const at = onFloorOf(room, roundVec(centreOf(boxOfPolygon(room.polygon))));
    const heard = roomContains(room, at) && probe(plan, senders, at);
    return heard ? [{ ...at, ap: heard.ap.point, to: labelOf(room), dbm: heard.dbm, crosses: [] }] : [];
  });
  add(
    'room',
    weakestFirst(inRooms),
    most,
    ({ ap, to }) => `No reading of ${names.get(ap)} is from ${to} yet.`,
  );
  return suggestions;
}
