import { withKitFacts } from './kit-facts';
import type { BuildingKind, Plan, Radio, Room, Settings } from './plan';
import type { Band } from './signal';
import { bandOf, neededDbmOf, powerForRange } from './signal';

type Traits = [band: Band, exponent: number, wallPower: number, hostLimit: number, powersDbm: string];

/** The presets as the releases that did not store the kind had them. This table never follows the catalogue. */
const OLDER_PRESETS: [kind: BuildingKind, neededDbm: number, ...Traits][] = [
  ['home', -70, '5', 2, 1, 15, '11,14,17,20'],
  ['office', -67, '5', 2, 0.5, 25, '14,17,20,23'],
  ['school', -65, '5', 2, 0.5, 35, '14,17,20,23'],
  ['warehouse', -67, '2.4', 2.2, 1, 20, '8,14,20'],
];

/** Whether these are the band and exponent that those releases gave the kind. */
export const hasOlderPropagation = (kind: BuildingKind, radio: Radio): boolean =>
  OLDER_PRESETS.some(
    ([name, , band, exponent]) => name === kind && band === bandOf(radio) && exponent === radio.exponent,
  );

/** Out of 7: the needed signal counts double, since it tells a school from an office. */
const LEAST_LIKENESS = 4;

/** The kind that those releases showed for these settings. */
export function guessedKindOf({ radio, hostLimit, ranges, wifi }: Settings): BuildingKind | undefined {
  if (radio.model !== 'multi-wall' || radio.marginDb === undefined) return undefined;
  const powers = ranges.map((range) => powerForRange(radio, range) + (wifi?.powerCutDb ?? 0));
  const own = [bandOf(radio), radio.exponent, radio.wallPower ?? 1, hostLimit, String(powers)];
  const [nearest] = OLDER_PRESETS.map(([kind, neededDbm, ...traits]) => ({
    kind,
    likeness:
      traits.filter((trait, i) => trait === own[i]).length + (neededDbmOf(radio) === neededDbm ? 2 : 0),
  })).sort((a, b) => b.likeness - a.likeness);
  return nearest.likeness >= LEAST_LIKENESS ? nearest.kind : undefined;
}

const NUMBERED = /^Room (\d+)$/;

/**
 * A new room `r7` is called "Room 7", and a copy keeps that name under another id, so only a door number well beyond
 * the id, such as "Room 101" on `r7`, must have been typed. An older release renames a room and leaves our mark on it.
 */
function withNameSource(room: Room): Room {
  const name = room.name?.trim() ?? '';
  const number = Number(NUMBERED.exec(name)?.[1]);
  const isVoid = room.void === true && name === 'Void';
  if (Number.isNaN(number) && name !== 'Void')
    return room.nameGiven === false ? { ...room, nameGiven: true } : room;
  const isOurs = isVoid || number < 100 || number <= Number(/\d+$/.exec(room.id)?.[0]);
  return room.nameGiven === undefined ? { ...room, nameGiven: !isOurs } : room;
}

/** Fills in the facts that older releases did not store, as they would have guessed them. */
export function withOlderFacts(plan: Plan): Plan {
  const buildingKind = plan.settings.buildingKind ?? guessedKindOf(plan.settings);
  return {
    ...plan,
    settings: withKitFacts({ ...plan.settings, ...(buildingKind && { buildingKind }) }),
    rooms: plan.rooms.map(withNameSource),
  };
}
