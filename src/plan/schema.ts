import * as z from 'zod/mini';
import { toMm } from '../geometry/vec';
import { DEFAULT_MATERIAL, listedLossDb, materialsInUse } from './catalogues/materials';
import { MAX_FLOORS } from './floors';
import { InputError } from './input-error';
import {
  MAX_COORDINATE,
  MAX_DB_PER_METRE,
  MAX_ELEMENTS,
  MAX_FIGURE,
  MAX_HOSTS,
  MAX_PACK,
  MAX_RANGE,
  MAX_RANGES,
} from './limits';
import { withOlderFacts } from './older-facts';
import type { OwnKit } from './plan';
import {
  BUILDING_KINDS,
  CABLE_KINDS,
  defaultSettings,
  FLOOR_GUESSES,
  FORMAT_VERSION,
  GIVEN_USES,
  KIT_NAMES,
  labelOf,
  NODE_KINDS,
  type Plan,
  WALL_KINDS,
} from './plan';
import { channelProblem, SIMULATION_LIMITS, simulationOf } from './simulation';
import { foreignField, isRecord, migrated, type ShapedField } from './versions';
import { listed } from './words';

// The content security policy forbids the code that zod would otherwise generate.
z.config({ jitless: true });

const between = (least: number, most: number): z.ZodMiniNumber => z.number().check(z.gte(least), z.lte(most));
const whole = (least: number, most: number): z.ZodMiniNumber => z.int().check(z.gte(least), z.lte(most));
const coordinate = between(-MAX_COORDINATE, MAX_COORDINATE);
const id = z.string().check(z.minLength(1));
const name = z.optional(z.string());
const material = z._default(z.string(), DEFAULT_MATERIAL);
const floor = z.optional(id);
const flag = z.optional(z.boolean());
const band = z.optional(z.enum(['2.4', '5', '6']));
const marginDb = between(0, 40);
const defaults = defaultSettings();
const wallKind = z.enum(WALL_KINDS);

const dataSheetSchema = z.looseObject({
  name: z.string(),
  eirpDbm: between(-30, 60),
  mostDevices: whole(1, MAX_HOSTS),
  packs: z
    .array(z.looseObject({ size: whole(1, MAX_PACK), price: between(0, MAX_FIGURE) }))
    .check(z.maxLength(MAX_PACK)),
});

/** Fields that an older release may pass over, such as those that say where the rest of a plan came from. */
const FACTS = {
  buildingKind: z.enum([...BUILDING_KINDS, 'other']),
  kitKind: z.enum([...KIT_NAMES, 'own']),
  priceSource: z.enum(['typical', 'own']),
  currency: z.string().check(z.refine((code) => /^[A-Z]{3}$/.test(code))),
  kindIsGuess: z.boolean(),
  wallKinds: z.looseObject({ outer: wallKind, inner: wallKind }),
  lineMbps: z.number().check(z.gt(0), z.lte(MAX_FIGURE)),
  idleDevices: whole(0, MAX_HOSTS),
  cabling: z.looseObject({
    perRun: between(0, MAX_FIGURE),
    perMetre: between(0, MAX_FIGURE),
    most: whole(0, MAX_FIGURE),
    powerline: flag,
    coax: flag,
  }),
  chosenAps: whole(1, MAX_ELEMENTS),
  labourPerAp: between(0, MAX_FIGURE),
  quote: z.looseObject({
    client: z.optional(z.string()),
    installer: z.optional(z.string()),
    withOptions: flag,
  }),
  newCable: z.enum(CABLE_KINDS),
  ceiling: z.boolean(),
  isRiser: z.boolean(),
  narrowedFromMhz: z.literal([20, 40, 80, 160, 320]),
  ownPrices: z.record(
    z.string(),
    z.looseObject({ amount: between(0, MAX_FIGURE), currency: z.optional(z.string()) }),
  ),
  neighbours: z.array(
    z.looseObject({
      name: z.string(),
      band: z.enum(['2.4', '5', '6']),
      channel: whole(1, 233),
      widthMhz: z.optional(whole(5, 320)),
      dbm: z.optional(between(-130, 10)),
    }),
  ),
  isOwned: z.boolean(),
  basedOn: z.string(),
  kind: z.enum(NODE_KINDS),
  isNew: z.boolean(),
  getsCable: z.boolean(),
  movedFrom: z.string(),
  apAt: z.looseObject({ x: coordinate, y: coordinate, floor }),
  dataSheet: dataSheetSchema,
  use: z.enum(GIVEN_USES),
  mattersMost: z.boolean(),
  materialGiven: z.boolean(),
  isFacing: z.boolean(),
  nameGiven: z.boolean(),
  spread: z.boolean(),
  heardAs: z.array(z.string()),
  assumed: z.boolean(),
  madeForAp: z.boolean(),
  scaleIsGuess: z.boolean(),
  floorDoubts: z.array(z.looseObject({ x: z.number(), y: z.number(), room: z.optional(z.string()) })),
  guessed: z.array(z.enum(FLOOR_GUESSES)),
  notTraced: z.array(z.string()),
};

const wifiSchema = z.looseObject({
  standard: z.optional(z.enum(['n', 'ac', 'ax', 'be'])),
  widthMhz: z.optional(z.literal([20, 40, 80, 160, 320])),
  streams: z.optional(whole(1, 8)),
  backhaul: z.optional(z.enum(['dedicated', 'shared'])),
  oneLinkRadio: flag,
  linkBand: band,
  avoidRadar: flag,
  country: z.optional(z.string()),
  price: z.optional(between(0, MAX_FIGURE)),
  powerCutDb: z.optional(between(0, MAX_FIGURE)),
  minMbps: z.optional(z.number().check(z.gt(0), z.lte(MAX_FIGURE))),
});

const channel = whole(1, 233);

const settings = z.looseObject({
  hostLimit: z._default(whole(1, MAX_HOSTS), defaults.hostLimit),
  ranges: z._default(
    z.array(z.number().check(z.gt(0), z.lte(MAX_RANGE))).check(z.minLength(1), z.maxLength(MAX_RANGES)),
    defaults.ranges,
  ),
  weights: z.prefault(
    z.looseObject({
      alpha: z._default(between(0, MAX_FIGURE), defaults.weights.alpha),
      beta: z._default(between(0, MAX_FIGURE), defaults.weights.beta),
      gamma: z._default(between(0, MAX_FIGURE), defaults.weights.gamma),
    }),
    {},
  ),
  radio: z.prefault(
    z.looseObject({
      model: z._default(z.enum(['wall-count', 'multi-wall']), 'wall-count'),
      exponent: z.optional(between(0.1, 20)),
      band,
      requiredDbm: z.optional(between(-120, 0)),
      marginDb: z.optional(marginDb),
      offsetDb: z.optional(between(-100, 100)),
      wallScale: z.optional(between(0, 1000)),
      wallPower: z.optional(z.number().check(z.gt(0), z.lte(10))),
      wallLossDb: z.optional(z.record(z.string(), between(0, 10_000))),
    }),
    {},
  ),
  maxHops: z.optional(whole(0, MAX_FIGURE)),
  maxGateways: z.optional(whole(1, MAX_FIGURE)),
  association: z.optional(z.enum(['planned', 'loudest'])),
  coverage: z.optional(between(0, 1)),
  surviveFault: flag,
  apCount: z.optional(whole(1, MAX_ELEMENTS)),
  wifi: z.optional(z.extend(wifiSchema, { tuning: z.optional(z.enum(['planned', 'automatic'])) })),
});

const room = z.looseObject({
  id,
  name,
  material,
  polygon: z.array(z.tuple([coordinate, coordinate])).check(z.minLength(3)),
  floor,
  unused: flag,
  void: flag,
  dbPerMetre: z.optional(between(0, MAX_DB_PER_METRE)),
});

const wall = z.looseObject({
  id,
  x1: coordinate,
  y1: coordinate,
  x2: coordinate,
  y2: coordinate,
  material,
  floor,
});

const point = z.looseObject({
  id,
  name,
  x: coordinate,
  y: coordinate,
  floor,
  hosts: z.optional(whole(0, MAX_HOSTS)),
  battery: z.optional(
    z.looseObject({ cost: z.optional(between(0, MAX_FIGURE)), gateway: flag, pinned: flag }),
  ),
});

const allocation = z.looseObject({
  aps: z.array(
    z.looseObject({
      point: id,
      range: z.number(),
      parent: z.nullable(id),
      serves: z.array(id),
      hostChannel: z.optional(channel),
      linkChannel: z.optional(channel),
    }),
  ),
  cost: z.number(),
  lowerBound: z.optional(z.number()),
});

const layout = z.looseObject({
  id,
  name: z.string(),
  aps: z.array(z.looseObject({ point: id, range: z.number() })),
});

const simulation = z.looseObject({
  slotMs: z.optional(between(0.001, 1000)),
  backhaulChannels: z.optional(z.array(z.int())),
  hostChannels: z.optional(z.array(z.int())),
  ...Object.fromEntries(
    Object.entries(SIMULATION_LIMITS).map(([key, limits]) => [key, z.optional(whole(...limits))]),
  ),
});

const pixels = z.number().check(z.gt(0), z.lte(MAX_FIGURE));

const underlay = z.looseObject({
  // Nothing but a picture's own bytes: a plan can never make the editor fetch an address.
  dataUrl: z
    .string()
    .check(
      z.refine(
        (url) => /^data:image\/(png|jpeg|webp);base64,/.test(url),
        'a PNG, JPEG or WebP as a base64 data URL',
      ),
    ),
  widthPx: pixels,
  heightPx: pixels,
  metresPerPx: z.number().check(z.gt(0), z.lte(MAX_RANGE)),
  x: z._default(z.number(), 0),
  y: z._default(z.number(), 0),
  rotationDeg: z._default(z.number(), 0),
  crop: z.optional(z.looseObject({ minX: z.number(), minY: z.number(), maxX: z.number(), maxY: z.number() })),
  opacity: z._default(between(0, 1), 1),
  locked: z._default(z.boolean(), true),
});

const storey = z.looseObject({
  id,
  name,
  elevation: coordinate,
  material: z.optional(z.string()),
  underlay: z.optional(underlay),
});

const signalReadings = z
  .array(
    z.looseObject({
      ap: id,
      x: coordinate,
      y: coordinate,
      floor,
      dbm: between(-130, 10),
      band,
      powerDbm: z.optional(between(-100, 100)),
    }),
  )
  .check(z.maxLength(MAX_ELEMENTS));

const apLabels = z.array(
  z.looseObject({
    point: id,
    number: whole(1, MAX_FIGURE),
    colour: whole(0, MAX_FIGURE),
    layout: z.optional(id),
  }),
);

const SHAPES: Record<ShapedField, z.ZodMiniType> = {
  ...FACTS,
  marginDb,
  apLabels,
  signalReadings,
  wifi: wifiSchema,
  hostChannel: channel,
  linkChannel: channel,
};

const planSchema = z.looseObject({
  format: z.literal('meshplan'),
  version: z.literal([1, 2, FORMAT_VERSION]),
  name: z._default(z.string(), 'Untitled plan'),
  settings: z.prefault(settings, {}),
  floors: z.optional(z.array(storey).check(z.minLength(1))),
  rooms: z._default(z.array(room).check(z.maxLength(MAX_ELEMENTS)), []),
  walls: z._default(z.array(wall).check(z.maxLength(MAX_ELEMENTS)), []),
  points: z._default(z.array(point).check(z.maxLength(MAX_ELEMENTS)), []),
  allocation: z.optional(allocation),
  layouts: z.optional(z.array(layout)),
  activeLayout: z.optional(id),
  apLabels: z.optional(apLabels),
  simulation: z.optional(simulation),
  signalReadings: z.optional(signalReadings),
  underlay: z.optional(underlay),
  units: z.optional(z.enum(['m', 'ft'])),
});

const TYPE_NAMES: Record<string, string> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  tuple: 'a list',
};

function expectationOf(issue: z.core.$ZodIssue): string {
  const size = 'origin' in issue && issue.origin === 'array' ? 'a list of ' : '';
  switch (issue.code) {
    case 'invalid_type':
      return TYPE_NAMES[issue.expected] ?? 'an object';
    case 'invalid_value':
      return issue.values.map((value) => JSON.stringify(value)).join(' or ');
    case 'too_small':
      if (issue.origin === 'string') return 'some text';
      return `${size}${issue.inclusive === false ? 'more than' : 'at least'} ${issue.minimum}`;
    case 'too_big':
      return `${size}at most ${issue.maximum}`;
    default:
      return issue.message;
  }
}

function describeIssue(issue: z.core.$ZodIssue): string {
  const field = issue.path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`)).join('');
  const shown = Array.isArray(issue.input) ? `a list of ${issue.input.length}` : JSON.stringify(issue.input);
  const found = issue.input === undefined ? 'is missing' : `is ${shown.slice(0, 40)}`;
  return `${field.slice(1) || 'The content'} ${found}, but must be ${expectationOf(issue)}.`;
}

/** Checks `value`, and names the first field that is wrong. */
export function parseWith<T>(schema: z.ZodMiniType<T>, value: unknown, context = ''): T {
  const parsed = z.safeParse(schema, value, { reportInput: true });
  if (parsed.success) return parsed.data;
  const [first, ...others] = parsed.error.issues;
  const more =
    others.length > 0 ? ` (${others.length} more ${others.length > 1 ? 'faults' : 'fault'} after it.)` : '';
  throw new InputError(context + describeIssue(first) + more);
}

function checkIds(plan: Plan): void {
  for (const list of ['rooms', 'walls', 'points', 'layouts', 'floors'] as const) {
    const firstUse = new Map<string, number>();
    plan[list]?.forEach(({ id }, index) => {
      if (firstUse.has(id))
        throw new InputError(
          `${list}[${index}].id is "${id}", which ${list}[${firstUse.get(id)}] already uses.`,
        );
      firstUse.set(id, index);
    });
  }
}

function checkFloors(plan: Plan): void {
  const { floors = [] } = plan;
  if (floors.length > MAX_FLOORS)
    throw new InputError(`The plan has ${floors.length} floors, and the limit is ${MAX_FLOORS}.`);
  floors.slice(1).forEach((upper, i) => {
    const rise = toMm(upper.elevation) - toMm(floors[i].elevation);
    const both = `Floors "${labelOf(floors[i])}" and "${labelOf(upper)}"`;
    if (rise === 0) throw new InputError(`${both} are both at a height of ${upper.elevation} m.`);
    if (rise < 0)
      throw new InputError(
        `${both} are at ${floors[i].elevation} m and ${upper.elevation} m, but floors are listed from the bottom up.`,
      );
  });
  const ids = new Set(floors.map((each) => each.id));
  for (const list of ['rooms', 'walls', 'points'] as const) {
    const lost = plan[list].find((item) => item.floor !== undefined && !ids.has(item.floor));
    if (lost)
      throw new InputError(
        `The ${list.slice(0, -1)} "${labelOf(lost)}" is on floor "${lost.floor}", which the plan does not have. ${
          ids.size > 0
            ? `Its floors are ${listed([...ids].map((each) => `"${each}"`))}.`
            : 'It lists no floors.'
        }`,
      );
  }
}

function checkLosses(plan: Plan): void {
  const { radio } = plan.settings;
  if (radio.model !== 'multi-wall') return;
  const unknown = materialsInUse(plan).find((used) => listedLossDb(radio, used) === undefined);
  if (unknown !== undefined)
    throw new InputError(`settings.radio.wallLossDb gives no loss for the material "${unknown}".`);
}

const OPTIONAL_SETTINGS = [
  'maxHops',
  'maxGateways',
  'association',
  'coverage',
  'surviveFault',
  'apCount',
  'wifi',
];

/** Why a version 1 file's `settings.wifi` was taken for another program's field; nothing if it was not. */
export function checkForeignWifi({ settings }: Plan): void {
  const foreign = foreignField(settings, 'wifi');
  if (foreign !== undefined && !settings.wifi)
    parseWith(z.object({ settings: z.object({ wifi: wifiSchema }) }), { settings: { wifi: foreign } });
}

/** Other programs write null for "not set". */
function withoutNulls(value: unknown, keys: string[]): unknown {
  if (Array.isArray(value))
    return value.map((item) => (Array.isArray(item) ? item : withoutNulls(item, keys)));
  if (!isRecord(value) || !keys.some((key) => value[key] === null)) return value;
  return Object.fromEntries(
    Object.entries(value).filter(([key, held]) => held !== null || !keys.includes(key)),
  );
}

/** Checks parsed JSON and fills in defaults. Unknown fields are kept. */
export function parsePlan(json: unknown): Plan {
  if (!isRecord(json) || json.format !== 'meshplan')
    throw new InputError('This is not a Meshplan plan: its format field must be "meshplan".');
  if (typeof json.version === 'number' && json.version > FORMAT_VERSION)
    throw new InputError(
      `This plan is version ${json.version}, from a newer Meshplan; this one reads up to version ${FORMAT_VERSION}. Update Meshplan to open it.`,
    );
  const current = migrated(json, (key, value) => z.safeParse(SHAPES[key], value).success);
  const tidied = {
    ...current,
    settings: withoutNulls(
      isRecord(current.settings) && isRecord(current.settings.wifi)
        ? { ...current.settings, wifi: withoutNulls(current.settings.wifi, ['tuning']) }
        : current.settings,
      OPTIONAL_SETTINGS,
    ),
    ...(isRecord(current.allocation) && {
      allocation: {
        ...current.allocation,
        aps: withoutNulls(current.allocation.aps, ['hostChannel', 'linkChannel']),
      },
    }),
    ...(Array.isArray(current.floors) && {
      floors: withoutNulls(current.floors, ['name', 'material', 'underlay']),
    }),
    rooms: withoutNulls(current.rooms, ['floor', 'dbPerMetre']),
    walls: withoutNulls(current.walls, ['floor']),
    points: withoutNulls(current.points, ['hosts', 'battery', 'floor']),
  };
  const plan: Plan = {
    ...parseWith(planSchema, withoutNulls(tidied, ['allocation', 'floors'])),
    version: FORMAT_VERSION,
  };
  checkIds(plan);
  checkFloors(plan);
  checkLosses(plan);
  const channels = channelProblem(simulationOf(plan));
  if (channels) throw new InputError(`simulation.backhaulChannels and simulation.hostChannels: ${channels}`);
  return withOlderFacts(plan);
}

const ownKitSchema = z.extend(wifiSchema, {
  tuning: z.optional(z.enum(['planned', 'automatic'])),
  currency: z.optional(z.string()),
  dataSheet: dataSheetSchema,
});

export const isOwnKit = (value: unknown): value is OwnKit => z.safeParse(ownKitSchema, value).success;

/** Any other `cabling` than ours was set aside on reading, which whoever asks for options should hear of. */
export function checkForeignCabling({ settings }: Plan): void {
  const foreign = foreignField(settings, 'cabling');
  if (foreign !== undefined && !settings.cabling)
    parseWith(z.object({ settings: z.object({ cabling: FACTS.cabling }) }), {
      settings: { cabling: foreign },
    });
}
