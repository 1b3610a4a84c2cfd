import type { Run } from '../plan/cables';
import type { Price } from '../plan/kit-facts';
import type { ModelMbps, PromisedMbps } from '../plan/mbps';
import type { PlanPoint } from '../plan/plan';
import type { Band } from '../plan/signal';
import type { RoomSignal } from '../radio/floor-signal';
import type { Obstacles } from '../radio/tracer';
import type { Bottleneck, Speed } from '../speed/estimate';
import type { Finding } from './findings';
import type { Placement } from './places/placement';

/** How one radio is to be set up. */
export interface ApRadio {
  band: Band;
  widthMhz: number;
  /** The primary channel. Absent until channels are planned, and for kit that sets itself up. */
  channel?: number;
  /** It must listen for radar (DFS). */
  needsRadarCheck: boolean;
  /** It shares the channel with weather radar, so in Europe that check takes ten minutes. */
  hasWeatherRadar: boolean;
  /** EIRP. Absent where walls are only counted. */
  powerDbm?: number;
}

/** In whole dB, of the link's weaker direction in its own band. */
export interface LinkSignal {
  dbm: number;
  /** What must be measured on site for the link to pass. */
  leastDbm: number;
  /** Over what devices need; under it if negative. */
  spareDb: number;
  /** It is within 3 dB of the required signal, or under it. */
  isNarrow: boolean;
}

/** An AP's wireless link towards its cable. */
export interface Link extends Obstacles {
  metres: number;

  /** At this AP's end. */
  radio?: ApRadio;
  /** Absent where walls are only counted. */
  signal?: LinkSignal;
}

/** `supposed-cable`: the plan marks no cable, so the layout was made as if one came here. */
export type Connection = 'cable' | 'supposed-cable' | 'wireless' | 'none';

export interface ApFacts {
  /** The id of the point that it stands on. */
  point: string;
  /** The id of the innermost room round it. */
  room?: string;
  range: number;
  connection: Connection;
  /** The point of the AP that a wireless one joins. */
  parent: string | null;
  /** Wireless links to its cable. Absent with no route. */
  hops?: number;
  /** The ids of its host points, and how many people those hold. An AP with no route serves nobody. */
  serves: string[];
  people: number;
  /** For each of its people, with everyone busy. */
  busyMbps?: PromisedMbps;
  /** The one that serves devices. */
  radio?: ApRadio;
  link?: Link;
  /** One for each channel that its links use, the link to its parent first. */
  linkRadios: ApRadio[];
}

export interface NamedAp extends ApFacts {
  /** It stays with the AP from one layout to the next, so there may be gaps. */
  number: number;
  name: string;
  /** An index into the palette. */
  colour: number;
  place: PlanPoint;
}

export interface PlacedAp extends NamedAp {
  /** When to switch it on, from 1. Absent with no route. */
  order?: number;
  placement: Placement;
}

export interface SpeedFacts {
  /** The greatest download rate that everyone who is served can have at once. */
  perHostMbps: ModelMbps;
  eachMbps: PromisedMbps;
  /** The internet line gives less than the Wi-Fi could, and so sets `eachMbps`. */
  isLineLimited: boolean;
  /** What such a building needs for each person. */
  neededMbps: number;
  bottleneck: Bottleneck;
}

export interface Coverage {
  /** The floor that needs signal and the part that has it, in square metres. */
  floorArea: number;
  coveredArea: number;
  /** How many rooms have floor without signal. */
  darkRooms: number;
  /** The room with the greatest share of such floor or, failing that, with the weakest signal. */
  weakest?: RoomSignal;
  /** Of each room that matters most. */
  keyRooms: RoomSignal[];
  rooms: RoomSignal[];
}

/** What takes a look at every square metre. */
export interface FloorFacts {
  /** Null in a plan with no floor to cover. */
  coverage: Coverage | null;
  /** Half of a room has at least these speeds; slowest first. */
  roomSpeeds: { room: string; busyMbps: PromisedMbps; aloneMbps: PromisedMbps }[];
  /** For one person while nobody else is busy, where there is signal. */
  aloneMbps?: Record<'least' | 'typical' | 'most', PromisedMbps>;
  /** Host points that their AP only just reaches. */
  narrowHosts: string[];
  /** Each AP's people if all joined the loudest, as real devices do. */
  loudestLoads: { point: string; people: number }[];
}

export interface PackPurchase {
  /** APs in one pack. */
  size: number;
  count: number;
  each: Price;
  total: Price;
}

export interface Purchase {
  kind:
    | 'aps'
    | 'patch-cable'
    | 'switch'
    | 'extension-lead'
    | 'cable-run'
    | 'lead'
    | 'powerline'
    | 'coax'
    | 'injector'
    | 'labour';
  count: number;
  /** Of the APs that it is for. */
  points: string[];
  /** It may turn out not to be needed. */
  isOptional: boolean;
  /** Absent where we have no price. APs that come in packs have `packs` in place of `each`. */
  each?: Price;
  packs?: PackPurchase[];
  /** Of a cable. */
  metres?: number;
  total?: Price;
}

export interface ShoppingList {
  purchases: Purchase[];
  /** Of all that has a price. */
  total?: Price;
  /** The prices are our round guesses, and not the user's own. */
  isTypical: boolean;
}

/** All that there is to say of one layout. Every screen and every export only formats this. */
export interface Assessment<A extends ApFacts = PlacedAp> extends Partial<FloorFacts> {
  /** It meets every rule of the plan. */
  isValid: boolean;
  isByHand: boolean;
  /** Somebody has it already, so it is judged as it is, and its faults are its troubles. */
  isOwned: boolean;
  aps: A[];
  hops: number;
  people: { total: number; served: number };
  /** The ids of the host points that no AP with a route serves. */
  unserved: string[];
  /** Absent where walls are only counted, the kit is impossible, or nobody is served. */
  speed?: SpeedFacts;
  /** Those that are still to be run. */
  cables: Run[];
  shopping: ShoppingList;
  /** The weightiest first. */
  findings: Finding[];
}

/** An assessment on its way, with the model's workings that the speed at any place follows from. */
export type Draft<A extends ApFacts = ApFacts> = Assessment<A> & { estimate?: Speed };

export const hasRoute = ({ hops }: Pick<ApFacts, 'hops'>): boolean => hops !== undefined;

export const isWired = ({ hops }: Pick<ApFacts, 'hops'>): boolean => hops === 0;

export const isSlow = (speed: SpeedFacts | undefined): boolean =>
  speed !== undefined && speed.eachMbps < speed.neededMbps;
