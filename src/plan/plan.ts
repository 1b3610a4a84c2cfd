import { type Box, boxAround } from '../geometry/box';
import { type Corner, cornersOf, edgesOf } from '../geometry/polygon';
import { endOf, type Segment, startOf } from '../geometry/segment';
import type { Simulation } from './simulation';
import type { Underlay } from './underlay';

/** The version of every plan in memory. A file gets the oldest version that can hold it: see `versions.ts`. */
export const FORMAT_VERSION = 3;

export type Units = 'm' | 'ft';

export interface Radio {
  model: 'wall-count' | 'multi-wall';
  exponent?: number;
  wallLossDb?: Record<string, number>;
  /** With the exponent, these turn a range into a transmit power and back. */
  band?: '2.4' | '5' | '6';
  /** The predicted signal at the edge of reach. */
  requiredDbm?: number;
  /** How much of `requiredDbm` is margin for the prediction's error: devices need only the rest. */
  marginDb?: number;
  /** Added to every loss. */
  offsetDb?: number;
  /** The walls on a line cost `wallScale` × (the sum of their dB) ^ `wallPower`. */
  wallScale?: number;
  wallPower?: number;
}

export interface Weights {
  alpha: number;
  beta: number;
  gamma: number;
}

export const BUILDING_KINDS = ['home', 'office', 'school', 'hotel', 'warehouse'] as const;
export type BuildingKind = (typeof BUILDING_KINDS)[number];

export const KIT_NAMES = ['older', 'dualBand', 'triBand', 'sixE', 'seven', 'multiRadio'] as const;
export type KitName = (typeof KIT_NAMES)[number];

/** So many APs in one box. */
export interface Pack {
  size: number;
  price: number;
}

/** What a kit's data sheet and its shop say, beyond its radios. */
export interface DataSheet {
  name: string;
  /** The most that it sends at, as EIRP. */
  eirpDbm: number;
  /** How many devices one AP can hold, busy or idle. */
  mostDevices: number;
  packs: Pack[];
}

/** The kit. `kitOf` fills in what is left out. */
export interface Wifi {
  /** The kind that was chosen, or `own` if the radios below are those of none. */
  kitKind?: KitName | 'own';
  /** Of a kit that the user entered. */
  dataSheet?: DataSheet;
  /** `planned`, the default: power, channels and parent are set for each AP. `automatic`: the kit sets itself up. */
  tuning?: 'planned' | 'automatic';
  standard?: 'n' | 'ac' | 'ax' | 'be';
  widthMhz?: number;
  streams?: number;
  /** `dedicated`: links have radios of their own. `shared`: one radio serves hosts and links. */
  backhaul?: 'dedicated' | 'shared';
  /** With `dedicated`: an AP has just one radio for all its links, as in most tri-band kits. */
  oneLinkRadio?: boolean;
  /** With `dedicated`: the band of the links, if it is not that of the hosts. */
  linkBand?: Radio['band'];
  /** Plan only on channels that need no radar check (DFS). */
  avoidRadar?: boolean;
  /** ISO 3166, two letters. */
  country?: string;
  /** Of one AP. It is no part of E. */
  price?: number;
  /** `typical`: our round guess for the kind of kit. */
  priceSource?: 'typical' | 'own';
  /** ISO 4217. Absent where the user has not named that of their own price. */
  currency?: string;
  /** How far the powers were lowered to be legal. They rise again when the limit does. */
  powerCutDb?: number;
  /** The width before a band or a country narrowed it. It comes back when there is room. */
  narrowedFromMhz?: number;
  /** A rule: every host can download this fast at once. */
  minMbps?: number;
}

/** A kit as the user entered it. */
export type OwnKit = Pick<
  Wifi,
  'tuning' | 'standard' | 'widthMhz' | 'streams' | 'backhaul' | 'oneLinkRadio' | 'linkBand' | 'currency'
> & { dataSheet: DataSheet };

export const WALL_KINDS = ['timber', 'block', 'brick', 'concrete'] as const;
export type WallKind = (typeof WALL_KINDS)[number];
export type WallKinds = Record<'outer' | 'inner', WallKind>;

/** Somebody else's radio, at the strongest that a scan has heard it. */
export interface Neighbour {
  /** Its BSSID or, with none, its network's name. */
  name: string;
  band: NonNullable<Radio['band']>;
  channel: number;
  widthMhz?: number;
  dbm?: number;
}

export interface Settings {
  neighbours?: Neighbour[];
  /** The kind whose preset the other settings began from, however they have changed since. */
  buildingKind?: BuildingKind | 'other';
  /** Nobody has chosen the kind yet, so it follows the drawing. */
  kindIsGuess?: boolean;
  /** What the walls are, where the drawing does not say. */
  wallKinds?: WallKinds & { isGiven?: boolean };
  /** What a new cable costs, and how many may be run. */
  cabling?: Cabling;
  /** The user chose to pay for this many APs, so the search makes the most of them instead of saving any. */
  chosenAps?: number;
  /** The user's prices for kinds of kit that an option has replaced. */
  ownPrices?: Partial<Record<KitName, { amount: number; currency?: string }>>;
  /** What it costs to mount and set up one AP. */
  labourPerAp?: number;
  /** The download speed of the internet line. Nobody is promised more. */
  lineMbps?: number;
  /** Devices that are joined but not busy. See `loadLimitOf`. */
  idleDevices?: number;
  hostLimit: number;
  /** Metres. */
  ranges: number[];
  weights: Weights;
  radio: Radio;
  maxHops?: number;
  maxGateways?: number;
  /** `planned`, the paper's and the default: any AP in reach may serve a point. `loudest`: only the strongest. */
  association?: 'planned' | 'loudest';
  /** The least share of the floor's spots that must have signal, from 0 to 1. */
  coverage?: number;
  /** Routes and reach must outlast the loss of any one link, or of any one AP that is no gateway. */
  surviveFault?: boolean;
  /** Exactly this many APs, which serve as many as they can. */
  apCount?: number;
  wifi?: Wifi;
}

export interface Floor {
  id: string;
  name?: string;
  /** Metres. */
  elevation: number;
  /** Of the slab under it. */
  material?: string;
  underlay?: Underlay;
  /** What an import guessed of how it stands on the floor below, and nobody has checked. */
  guessed?: FloorGuess[];
}

export const FLOOR_GUESSES = ['order', 'place'] as const;
export type FloorGuess = (typeof FLOOR_GUESSES)[number];

export interface OnFloor {
  /** The id of a floor; absent for the first. */
  floor?: string;
}

export interface OfMaterial {
  material: string;
  /** True: the user chose it. False: it follows `settings.wallKinds`. Absent: it is the drawing's, or the default. */
  materialGiven?: boolean;
}

export const GIVEN_USES = ['ordinary', 'passage', 'service', 'outdoors', 'outdoors-powered'] as const;
export type GivenUse = (typeof GIVEN_USES)[number];

export interface Room extends OnFloor, OfMaterial {
  id: string;
  name?: string;
  /** False for a name that Meshplan made up, such as "Room 4". Any other name was given. */
  nameGiven?: boolean;
  polygon: Corner[];
  /** Needs no signal. */
  unused?: boolean;
  /** A stairwell or atrium: it has no floor, and so needs no signal either. */
  void?: boolean;
  /** Racks or stacks up to the ceiling: the loss for each metre of a line that lies in it. */
  dbPerMetre?: number;
  /** What the user says it is for. See `roomUseOf`. */
  use?: GivenUse;
  /** All of it must have signal, and the best that the APs can give. */
  mattersMost?: boolean;
}

export interface MaterialSegment extends Segment {
  material: string;
}

export interface Wall extends Segment, OfMaterial, OnFloor {
  id: string;
  /** It lies over a room's outer edge to give that another material, and is made anew when the rooms change. */
  isFacing?: boolean;
}

/** `lead` is a loose one within the router's room. The last two use the building's own wires, through adapters. */
export const CABLE_KINDS = ['ethernet', 'lead', 'powerline', 'coax'] as const;
export type CableKind = (typeof CABLE_KINDS)[number];

export interface Cabling {
  perRun: number;
  perMetre: number;
  most: number;
  /** What else may carry the network. */
  powerline?: boolean;
  coax?: boolean;
}

export interface Battery {
  /** Its network cable is still to be run. */
  newCable?: CableKind;
  /** Its floor gets no signal without that cable, so every option has it. */
  isRiser?: boolean;
  /** It is a place on the ceiling, with no power but what its cable brings. */
  ceiling?: boolean;
  cost?: number;
  gateway?: boolean;
  pinned?: boolean;
  /** A guess that there is a socket here. See `isAssumedSocket`. */
  assumed?: boolean;
  /** It was made to hold an AP, and goes when that does. */
  madeForAp?: boolean;
}

export interface PlanPoint extends OnFloor {
  id: string;
  name?: string;
  x: number;
  y: number;
  /** Absent: needs no coverage. Zero: must be covered, adds no load. */
  hosts?: number;
  /** Its hosts are a share of the head count, and go when that is spread again. */
  spread?: boolean;
  battery?: Battery;
  /** The names and BSSIDs that the user has said are this point's AP. */
  heardAs?: string[];
}

export interface Ap {
  point: string;
  range: number;
  /** Null marks a gateway. In a manual layout that is not valid, an AP with no route is its own parent. */
  parent: string | null;
  serves: string[];
  /** Primary channels: for its hosts, and of its link to its parent. */
  hostChannel?: number;
  linkChannel?: number;
}

export interface Allocation {
  aps: Ap[];
  cost: number;
  lowerBound?: number;
}

export type ManualAp = Pick<Ap, 'point' | 'range'>;

export const NODE_KINDS = ['router5', 'router6', 'extender', ...KIT_NAMES] as const;
export type NodeKind = (typeof NODE_KINDS)[number];

/** The further fields count only in a layout that somebody owns. */
export interface LayoutAp extends ManualAp {
  /** Absent for the plan's own kit. */
  kind?: NodeKind;
  /** It is still to be bought. */
  isNew?: boolean;
  /** A new cable is to be run to it. */
  getsCable?: boolean;
  /** The id of the point that it stands on in the layout that this one is based on. */
  movedFrom?: string;
}

/** APs placed by hand. Their hosts and routes are worked out, so they follow edits. */
export interface ManualLayout {
  id: string;
  name: string;
  aps: LayoutAp[];
  /** Somebody has these already, so they are judged as they are and not held to the plan's rules. */
  isOwned?: boolean;
  /** The id of the layout that steps were applied to. */
  basedOn?: string;
}

/** What tells an AP from the others, on screen and on site. */
export interface ApLabel {
  point: string;
  number: number;
  /** An index into the palette. */
  colour: number;
  /** The id of its manual layout; absent for the automatic one. */
  layout?: string;
}

/** A signal measured on site. */
export interface SignalReading extends OnFloor {
  /** The id of the point where the AP stood. */
  ap: string;
  /** Where that was, if the point has since been moved or deleted. */
  apAt?: { x: number; y: number; floor?: string };
  x: number;
  y: number;
  dbm: number;
  /** Absent for the plan's own. */
  band?: Radio['band'];
  /** What the AP was sending at. Absent: its power in the allocation or, with none, the plan's highest. */
  powerDbm?: number;
}

/** Any object in a plan may carry fields that this release does not know: spread it, never rebuild it. */
export interface Plan {
  format: 'meshplan';
  version: typeof FORMAT_VERSION;
  name: string;
  settings: Settings;
  /** From the bottom up. Absent in a plan of one floor. */
  floors?: Floor[];
  rooms: Room[];
  walls: Wall[];
  points: PlanPoint[];
  allocation?: Allocation;
  layouts?: ManualLayout[];
  /** The id of the manual layout on show; absent for the automatic one. */
  activeLayout?: string;
  /** In the editor, only where the numbering began: see `editor/document/numbering.ts`. */
  apLabels?: ApLabel[];
  simulation?: Partial<Simulation>;
  signalReadings?: SignalReading[];
  underlay?: Underlay;
  /** Whom the report is for, and from, and whether the editor's sets the options side by side. */
  quote?: { client?: string; installer?: string; withOptions?: boolean };
  /** How lengths are shown. The file is always in metres. */
  units?: Units;
}

export type Contents = Pick<Plan, 'rooms' | 'walls' | 'points'>;

export const defaultSettings = (): Settings => ({
  hostLimit: 25,
  ranges: [30, 50, 70, 90],
  weights: { alpha: 1, beta: 0.25, gamma: 0.001 },
  radio: { model: 'wall-count' },
});

export const blankPlan = (name = 'Untitled plan'): Plan => ({
  format: 'meshplan',
  version: FORMAT_VERSION,
  name,
  settings: defaultSettings(),
  rooms: [],
  walls: [],
  points: [],
});

/** The names of the settings that ask for more than the paper's rules. */
export const buildingRulesOf = ({ association, coverage, surviveFault, apCount, wifi }: Settings): string[] =>
  Object.entries({
    association: association === 'loudest',
    coverage: coverage !== undefined,
    surviveFault: surviveFault === true,
    apCount: apCount !== undefined,
    minMbps: wifi?.minMbps !== undefined,
    tuning: wifi?.tuning === 'automatic',
  }).flatMap(([name, isSet]) => (isSet ? [name] : []));

export const hasBuildingRules = (settings: Settings): boolean => buildingRulesOf(settings).length > 0;

export const setsItselfUp = ({ wifi }: Settings): boolean => wifi?.tuning === 'automatic';

/** Kit that sets itself up cannot be turned down. */
export const rangesOnOffer = (settings: Settings): number[] =>
  setsItselfUp(settings) ? [Math.max(...settings.ranges)] : settings.ranges;

export const holdsRacks = ({ dbPerMetre = 0 }: Room): boolean => dbPerMetre > 0;

export const installCostOf = (point: PlanPoint): number => point.battery?.cost ?? 1;

/** Having its cable, or an AP pinned to it, makes a socket the user's own. */
export const isAssumedSocket = ({ battery }: Pick<PlanPoint, 'battery'>): boolean =>
  battery?.assumed === true && !battery.gateway && !battery.pinned;

export const givenNameOf = ({ name, nameGiven }: Room): string | undefined =>
  (nameGiven !== false && name?.trim()) || undefined;

export const buildingKindOf = ({ settings: { buildingKind } }: Plan): BuildingKind | undefined =>
  buildingKind === 'other' ? undefined : buildingKind;

export const labelOf = (thing: { id: string; name?: string }): string => thing.name || thing.id;

/** Room edges, then walls: where segments coincide, the later one counts. */
export function segmentsOf(plan: Pick<Plan, 'rooms' | 'walls'>): MaterialSegment[] {
  const edges = plan.rooms.flatMap(({ polygon, material }) =>
    edgesOf(polygon).map((edge) => ({ ...edge, material })),
  );
  return [...edges, ...plan.walls];
}

/** Null for an empty plan. */
export function boundsOf(plan: Contents): Box | null {
  return boxAround([
    ...plan.rooms.flatMap((room) => cornersOf(room.polygon)),
    ...plan.walls.flatMap((wall) => [startOf(wall), endOf(wall)]),
    ...plan.points,
  ]);
}

export const activeLayoutOf = (plan: Plan): ManualLayout | undefined =>
  plan.layouts?.find(({ id }) => id === plan.activeLayout);

/** The layout on show, if somebody has it already. Where walls are only counted there is no signal to judge it by. */
export function ownedLayoutOf(plan: Plan): ManualLayout | undefined {
  const layout = activeLayoutOf(plan);
  return layout?.isOwned && plan.settings.radio.model === 'multi-wall' ? layout : undefined;
}

/** Only a layout that somebody has is judged by the readings. */
export const judgedReadingsOf = (plan: Plan): SignalReading[] | undefined =>
  ownedLayoutOf(plan) && plan.signalReadings;

/** Whether radio waves find the floors the same: names and pictures do not matter. */
export const sameLevels = (a: Floor[] | undefined, b: Floor[] | undefined): boolean =>
  a === b ||
  (a?.length === b?.length &&
    (a ?? []).every(
      ({ id, elevation, material }, i) =>
        id === b?.[i].id && elevation === b[i].elevation && material === b[i].material,
    ));

/** Edits keep what they do not touch, so identity tells whether an allocation of `a` still answers `b`. */
export const sameProblem = (a: Plan, b: Plan): boolean =>
  a.rooms === b.rooms &&
  a.walls === b.walls &&
  a.points === b.points &&
  a.settings === b.settings &&
  sameLevels(a.floors, b.floors) &&
  activeLayoutOf(a)?.aps === activeLayoutOf(b)?.aps &&
  ownedLayoutOf(a)?.aps === ownedLayoutOf(b)?.aps &&
  judgedReadingsOf(a) === judgedReadingsOf(b);

const pointIndexes = new WeakMap<PlanPoint[], ReadonlyMap<string, PlanPoint>>();

export function pointsById({ points }: Pick<Plan, 'points'>): ReadonlyMap<string, PlanPoint> {
  const index = pointIndexes.get(points) ?? new Map(points.map((point) => [point.id, point]));
  pointIndexes.set(points, index);
  return index;
}

export const isBlank = ({ rooms, walls, points, underlay, floors }: Plan): boolean =>
  rooms.length + walls.length + points.length === 0 && !underlay && !floors;

/** Items beyond which copying or checking a whole plan holds up the page. */
export const LARGE_PLAN = 4000;

export const isLarge = ({ rooms, walls, points, signalReadings = [] }: Plan): boolean =>
  rooms.length + walls.length + points.length + signalReadings.length > LARGE_PLAN;

export const hasPower = ({ points }: Plan): boolean => points.some((point) => point.battery);

export const hasHosts = ({ points }: Plan): boolean => points.some((point) => point.hosts !== undefined);

export const cablesIn = ({ points }: Plan): number => points.filter(({ battery }) => battery?.gateway).length;
