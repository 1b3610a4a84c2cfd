import { withExplicitLosses } from './catalogues/materials';
import { guessedKindOf } from './older-facts';
import type { Plan } from './plan';

type Fields = Record<string, unknown>;

export const isRecord = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The fields that a version brought, by the path to their holder, each with the value that says no more than leaving it out. */
type NewFields = [path: string[], defaults: Fields][];

const VERSION_2_FIELDS: NewFields = [
  [[], { floors: undefined }],
  [['settings'], { association: 'planned', coverage: undefined, surviveFault: false, apCount: undefined }],
  [['settings', 'radio'], { offsetDb: 0, wallScale: 1, wallPower: 1 }],
  [['settings', 'wifi'], { minMbps: undefined }],
  [['rooms'], { floor: undefined, unused: false, void: false }],
  [['walls'], { floor: undefined }],
  [['points'], { floor: undefined }],
];

const VERSION_3_FIELDS: NewFields = [
  [['settings', 'wifi'], { tuning: 'planned' }],
  [['rooms'], { dbPerMetre: 0 }],
];

/** Fields that came after version 2's own, so that a file of any version may have its own use for them. */
const LATER_FIELDS = [
  [[], 'apLabels'],
  [['settings'], 'buildingKind'],
  [['settings', 'wifi'], 'kitKind'],
  [['settings', 'wifi'], 'priceSource'],
  [['settings', 'wifi'], 'currency'],
  [['settings'], 'kindIsGuess'],
  [['settings'], 'wallKinds'],
  [['settings'], 'lineMbps'],
  [['settings'], 'cabling'],
  [['settings'], 'chosenAps'],
  [['settings'], 'labourPerAp'],
  [[], 'quote'],
  [['settings'], 'ownPrices'],
  [['settings'], 'neighbours'],
  [['layouts'], 'isOwned'],
  [['layouts'], 'basedOn'],
  [['layouts', 'aps'], 'kind'],
  [['layouts', 'aps'], 'isNew'],
  [['layouts', 'aps'], 'getsCable'],
  [['layouts', 'aps'], 'movedFrom'],
  [['signalReadings'], 'apAt'],
  [['points', 'battery'], 'newCable'],
  [['points', 'battery'], 'ceiling'],
  [['points', 'battery'], 'isRiser'],
  [['settings', 'wifi'], 'narrowedFromMhz'],
  [['settings'], 'idleDevices'],
  [['settings', 'wifi'], 'dataSheet'],
  [['rooms'], 'use'],
  [['rooms'], 'mattersMost'],
  [['rooms'], 'materialGiven'],
  [['walls'], 'materialGiven'],
  [['walls'], 'isFacing'],
  [['rooms'], 'nameGiven'],
  [['points'], 'spread'],
  [['points'], 'heardAs'],
  [['points', 'battery'], 'assumed'],
  [['points', 'battery'], 'madeForAp'],
  [['underlay'], 'scaleIsGuess'],
  [['underlay'], 'notTraced'],
  [['underlay'], 'floorDoubts'],
  [['floors'], 'guessed'],
  [['floors', 'underlay'], 'floorDoubts'],
  [['floors', 'underlay'], 'scaleIsGuess'],
  [['floors', 'underlay'], 'notTraced'],
] as const;

/** Fields that need no new version. They are ours only if they have our shape; a field comes before its holder. */
const SHAPED_FIELDS = [
  ...LATER_FIELDS,
  [[], 'signalReadings'],
  [['settings', 'radio'], 'marginDb'],
  [['settings'], 'wifi'],
  [['allocation', 'aps'], 'hostChannel'],
  [['allocation', 'aps'], 'linkChannel'],
] as const;

export type ShapedField = (typeof SHAPED_FIELDS)[number][1];

type FieldList = readonly (typeof SHAPED_FIELDS)[number][];

/** An older file may use one of those names for a purpose of its own. The field is kept under this prefix. */
const PREFIX = 'v1:';
const PREFIXES = new RegExp(`^(${PREFIX})+`);

/** What a version 1 file held under that name, if it did not have our shape. */
export const foreignField = (holder: object, key: ShapedField): unknown => Reflect.get(holder, PREFIX + key);

const holdersAt = (value: unknown, path: string[]): Fields[] => {
  if (Array.isArray(value)) return path.length === 0 ? value.filter(isRecord) : [];
  if (!isRecord(value)) return [];
  return path.length === 0 ? [value] : holdersAt(value[path[0]], path.slice(1));
};

function changeAt(value: unknown, path: readonly string[], change: (holder: Fields) => Fields): unknown {
  if (Array.isArray(value))
    return value.map((item) => (isRecord(item) ? changeAt(item, path, change) : item));
  if (!isRecord(value)) return value;
  if (path.length === 0) return change(value);
  const inner = changeAt(value[path[0]], path.slice(1), change);
  return inner === value[path[0]] ? value : { ...value, [path[0]]: inner };
}

/** Renames each field that has one of these names, under any prefixes; null drops it. */
function renameFields(plan: object, fields: NewFields, rename: (key: string) => string | null): Fields {
  return fields.reduce<unknown>((value, [path, defaults]) => {
    const isTaken = (key: string): boolean =>
      Object.hasOwn(defaults, key.startsWith(PREFIX) ? key.replace(PREFIXES, '') : key);
    return changeAt(value, path, (holder) =>
      Object.keys(holder).some(isTaken)
        ? Object.fromEntries(
            Object.entries(holder).flatMap(([key, held]) => {
              const name = isTaken(key) ? rename(key) : key;
              return name === null ? [] : [[name, held]];
            }),
          )
        : holder,
    );
  }, plan) as Fields;
}

/** Moves each shaped field from one of its two names to the other, where `shouldMove` says so. */
function moveShapedFields(
  plan: Fields,
  fields: FieldList,
  prefixes: [from: string, to: string],
  shouldMove: (key: ShapedField, holder: Fields) => boolean,
): Fields {
  return fields.reduce<unknown>((value, [path, key]) => {
    const [from, to] = prefixes.map((prefix) => prefix + key);
    return changeAt(value, path, (holder) =>
      holder[from] !== undefined && shouldMove(key, holder)
        ? Object.fromEntries(Object.entries(holder).map(([name, held]) => [name === from ? to : name, held]))
        : holder,
    );
  }, plan) as Fields;
}

type ShapeTest = (key: ShapedField, value: unknown) => boolean;

const prefixed = (key: string): string => PREFIX + key;
const unprefixed = (key: string): string | null => (key.startsWith(PREFIX) ? key.slice(PREFIX.length) : null);

/** A file of any released version, with what it holds under our names for purposes of its own moved aside. */
export function migrated(json: Fields, hasOurShape: ShapeTest): Fields {
  const isFirst = json.version === 1;
  const second = moveShapedFields(
    isFirst ? renameFields(json, VERSION_2_FIELDS, prefixed) : json,
    isFirst ? SHAPED_FIELDS : LATER_FIELDS,
    ['', PREFIX],
    (key, holder) => !hasOurShape(key, holder[key]),
  );
  return isFirst || json.version === 2 ? renameFields(second, VERSION_3_FIELDS, prefixed) : second;
}

const usesAny = (plan: Plan, newFields: NewFields): boolean =>
  newFields.some(([path, defaults]) => {
    const fields = Object.entries(defaults);
    return holdersAt(plan, path).some((holder) =>
      fields.some(([key, unset]) => holder[key] !== undefined && holder[key] !== unset),
    );
  });

function needsVersion3(plan: Plan): boolean {
  const { standard, widthMhz } = plan.settings.wifi ?? {};
  return standard === 'be' || widthMhz === 320 || usesAny(plan, VERSION_3_FIELDS);
}

/** A plan of no kind says so, if a reader would otherwise take it for an older one and guess. */
const withExplicitKind = (plan: Plan): Plan =>
  !plan.settings.buildingKind && guessedKindOf(plan.settings)
    ? { ...plan, settings: { ...plan.settings, buildingKind: 'other' } }
    : plan;

const withForeignFieldsBack = (plan: Fields, fields: FieldList): Fields =>
  moveShapedFields(plan, fields, [PREFIX, ''], (key, holder) => holder[key] === undefined);

/** The plan as it is written to a file or to the browser's store: in the oldest version that holds it, so older releases read it. */
export function storedForm(plan: Plan): object {
  const explicit = withExplicitLosses(withExplicitKind(plan));
  if (needsVersion3(plan)) return withForeignFieldsBack({ ...explicit }, LATER_FIELDS);
  const second = renameFields(explicit, VERSION_3_FIELDS, unprefixed);
  if (usesAny(plan, VERSION_2_FIELDS)) return { ...withForeignFieldsBack(second, LATER_FIELDS), version: 2 };
  const first = renameFields(second, VERSION_2_FIELDS, unprefixed);
  return { ...withForeignFieldsBack(first, SHAPED_FIELDS.toReversed()), version: 1 };
}
