import * as z from 'zod/mini';
import { segmentBetween } from '../../geometry/segment';
import type { Vec } from '../../geometry/vec';
import { DEFAULT_MATERIAL } from '../../plan/catalogues/materials';
import { InputError } from '../../plan/input-error';
import { parseWith } from '../../plan/schema';
import type { Band } from '../../plan/signal';
import { METRES_PER } from '../../plan/units';
import { listed } from '../../plan/words';
import type { Zip } from '../bytes/zip';
import { levelIn } from '../levels';
import { fromDataUrl } from '../pictures/picture';
import { type ProjectAp, sortAps } from './existing-aps';
import { indexOfMost, type Project, type Standing, soundWalls } from './project';
import { underlayFrom } from './project-picture';

const text = z.nullish(z.string());
const number = z.nullish(z.number());
const list = <T>(item: z.ZodMiniType<T>): z.ZodMiniType<T[]> =>
  z.pipe(
    z.nullish(z.array(item)),
    z.transform((items) => items ?? []),
  );
const unit = z.enum(['pixels', 'meters', 'feet']);
const place = z.object({ x: z.number(), y: z.number() });

const xyz = z.object({ x: z.number(), y: z.number(), unit });
const coordinate = z.object({ coordinate_xyz: z.nullish(xyz) });

/** Read only when floors are stacked, so that a flaw in it keeps no single floor out. */
const STANDINGS = z.object({
  floorplans: z.array(
    z.object({
      floor_id: z.nullish(z.union([z.string(), z.number()])),
      dimensions: z.array(z.object({ height: number, unit })),
      meshplan_slab_material: text,
      reference_markers: list(z.extend(coordinate, { name: text, coordinate: z.nullish(coordinate) })),
      holes_in_floor: list(
        z.object({ area: z.object({ coordinates: list(coordinate) }), inverted: z.nullish(z.boolean()) }),
      ),
    }),
  ),
});

const PROJECT = z.object({
  floorplans: z.array(
    z.object({
      name: z.string(),
      map_uri: text,
      dimensions: z.array(z.object({ width: z.number(), length: z.number(), unit })),
      wall_segments: list(z.object({ wall_type: text, start_point: place, end_point: place })),
      attenuation_areas: list(z.unknown()),
    }),
  ),
  accesspoints: list(
    z.object({
      name: text,
      floorplan_name: text,
      coordinates: list(coordinate),
      // The two forms of version 1.
      coordinate_xyz: z.nullish(xyz),
      coordinates_xyz: list(xyz),
      dot11_radios: list(
        z.object({ band: text, radio_function: text, transmit_power: number, transmit_eirp: number }),
      ),
      antennas: list(z.object({ bands: list(z.object({ band: text, gain: number })) })),
      connected_switch: z.optional(z.unknown()),
    }),
  ),
  wall_materials: list(
    z.object({
      name: text,
      thickness_m: number,
      rf_properties: z.nullish(z.object({ attenuation_flat: number, attenuation_per_m: number })),
    }),
  ),
  switches: list(z.unknown()),
});

type Floor = z.infer<typeof PROJECT>['floorplans'][number];
type Unit = z.infer<typeof unit>;

/** The floor's size in metres, and the metres in each unit that it uses. */
function scaleOf({ name, dimensions }: Floor): {
  width: number;
  length: number;
  metresPer: Partial<Record<Unit, number>>;
} {
  const metresPer: Partial<Record<Unit, number>> = { meters: 1, feet: METRES_PER.ft };
  const [metres, feet, pixels] = ['meters', 'feet', 'pixels'].map((wanted) =>
    dimensions.find((each) => each.unit === wanted && each.width > 0 && each.length > 0),
  );
  const real = metres ?? feet;
  if (!real)
    throw new InputError(`The floor "${name}" has no size in metres or feet, so its scale is not known.`);
  const factor = metres ? 1 : METRES_PER.ft;
  if (pixels) metresPer.pixels = (real.width * factor) / pixels.width;
  return { width: real.width * factor, length: real.length * factor, metresPer };
}

/**
 * Wall points carry no unit. Planners write pixels, so those are taken unless the walls would then huddle in a corner
 * and fit the floor in a real unit. `doubt` is another unit that they may be in.
 */
function wallUnitOf({ wall_segments, dimensions }: Floor): { unit: Unit; doubt?: Unit } {
  const ends = wall_segments.flatMap((wall) => [wall.start_point, wall.end_point]);
  const fillOf = ({ width, length }: Floor['dimensions'][number]): number =>
    ends.reduce((most, { x, y }) => Math.max(most, x / width, y / length), 0);
  const pixels = dimensions.find((each) => each.unit === 'pixels' && each.width > 0 && each.length > 0);
  const real = dimensions.filter((each) => each.unit !== 'pixels').sort((a, b) => fillOf(a) - fillOf(b));
  const best = real.findLast((each) => fillOf(each) <= 1.05);
  if (!pixels) return { unit: (best ?? real[0]).unit, doubt: best ? undefined : 'pixels' };
  if (!best || fillOf(pixels) > 0.5) return { unit: 'pixels' };
  const areWhole = ends.every(({ x, y }) => Number.isInteger(x) && Number.isInteger(y));
  // In a real unit, walls that are a whole floor's reach most of the way across it both ways.
  const reach = (axis: 'x' | 'y'): number => ends.reduce((most, end) => Math.max(most, end[axis]), 0);
  const spread = (axis: 'x' | 'y'): number =>
    reach(axis) - ends.reduce((least, end) => Math.min(least, end[axis]), reach(axis));
  const share = Math.min(spread('x') / best.width, spread('y') / best.length);
  if (share > 0.75) return { unit: best.unit };
  if (fillOf(pixels) > 0.15) return { unit: 'pixels' };
  return best.unit === 'feet' && areWhole
    ? { unit: 'pixels', doubt: 'feet' }
    : { unit: best.unit, doubt: 'pixels' };
}

const BANDS: Record<string, Band> = { 'FREQ_2.4GHZ': '2.4', FREQ_5GHZ: '5', FREQ_6GHZ: '6' };

/** A picture is in the address itself or in the zip, and is never fetched. */
function pictureAt(uri: string, zip?: Zip): Uint8Array | undefined {
  try {
    if (/^data:[^,]*;base64,/.test(uri)) return fromDataUrl(uri);
    return zip?.picture(uri) ?? zip?.picture(decodeURIComponent(uri.replace(/[?#].*/, '')));
  } catch (error) {
    if (error instanceof InputError) throw error;
    return undefined;
  }
}

export function readOpenIntent(json: unknown, zip?: Zip): Project {
  const { floorplans, accesspoints, wall_materials, switches } = parseWith(
    PROJECT,
    json,
    'In the OpenIntent file, ',
  );
  const apsOn = ({ name }: Floor): typeof accesspoints =>
    accesspoints.filter((ap) => (ap.floorplan_name ?? floorplans[0].name) === name);

  const radios = accesspoints
    .flatMap((ap) => ap.dot11_radios)
    .filter((each) => each.radio_function !== 'DISABLED');
  const areAllAtSixGhz = (isLink: boolean): boolean => {
    const own = radios.filter((each) => (each.radio_function === 'BACKHAUL') === isLink);
    return own.length > 0 && own.every((each) => each.band === 'FREQ_6GHZ');
  };
  const atSixGhz = areAllAtSixGhz(false) ? 'hosts' : areAllAtSixGhz(true) ? 'links' : undefined;

  const importFloor: Project['importFloor'] = (index, { band = '5', floor: wanted, canDraw }, skipped) => {
    const floor = floorplans[index];
    const { width, length, metresPer } = scaleOf(floor);
    // The origin is at the lower left.
    const toPlan = ({ x, y }: Vec, scale = 1): Vec => ({ x: x * scale, y: length - y * scale });
    const { unit: wallUnit, doubt } = wallUnitOf(floor);
    const walls = floor.wall_segments.map(({ wall_type, start_point, end_point }) => ({
      ...segmentBetween(toPlan(start_point, metresPer[wallUnit]), toPlan(end_point, metresPer[wallUnit])),
      material: wall_type || DEFAULT_MATERIAL,
    }));
    const used = new Set(walls.map(({ material }) => material));
    const losses = new Map<string, number>();
    for (const { name, thickness_m, rf_properties: rf } of wall_materials) {
      const loss =
        rf?.attenuation_flat ?? (rf?.attenuation_per_m ?? Number.NaN) * (thickness_m ?? Number.NaN);
      if (name && used.has(name) && loss >= 0) losses.set(name, Math.round(loss * 100) / 100);
    }
    const placed = apsOn(floor).flatMap((ap): ProjectAp[] => {
      const { name, coordinates, coordinate_xyz, coordinates_xyz, dot11_radios, antennas, connected_switch } =
        ap;
      const at = [...coordinates.map((each) => each.coordinate_xyz), coordinate_xyz, ...coordinates_xyz].find(
        (each) => each && metresPer[each.unit],
      );
      if (!at) {
        skipped.add('AP with no position');
        return [];
      }
      const battery = { cost: 1, ...(connected_switch ? { gateway: true } : {}) };
      const serving = dot11_radios.filter((each) => each.radio_function !== 'BACKHAUL');
      const gains = antennas.flatMap(({ bands }) => bands);
      const eirpOf = ({
        band,
        transmit_eirp,
        transmit_power,
      }: (typeof dot11_radios)[number]): number | undefined =>
        transmit_eirp ??
        (typeof transmit_power === 'number'
          ? transmit_power + (gains.find((each) => each.band === band)?.gain ?? 0)
          : undefined);
      const radios = (serving.length > 0 ? serving : dot11_radios).map((each) => ({
        band: BANDS[each.band ?? ''],
        isOn: each.radio_function !== 'DISABLED' && each.radio_function !== 'MONITORING',
        dbm: eirpOf(each),
      }));
      return [{ point: { ...toPlan(at, metresPer[at.unit]), ...(name && { name }), battery }, radios }];
    });
    const {
      existing,
      points,
      checks,
      notes: apNotes,
    } = sortAps(placed, atSixGhz === 'hosts' ? '6' : band, skipped);
    if (doubt && walls.length > 0)
      checks.push(
        `The file names no unit for its walls. They were read in ${wallUnit}, but may be in ${doubt}.`,
      );
    if (wanted !== 'all') {
      skipped.add('AP on another floor', accesspoints.length - apsOn(floor).length);
      skipped.add(
        'wall on another floor',
        floorplans.reduce((sum, each) => sum + each.wall_segments.length, 0) - walls.length,
      );
    }
    skipped.add('attenuation area, which is no wall', floor.attenuation_areas.length);
    if (wanted !== 'all' || index === 0) skipped.add('switch', switches.length);
    const underlay = floor.map_uri
      ? underlayFrom([pictureAt(floor.map_uri, zip)], { width, height: length }, skipped, canDraw)
      : undefined;
    const lossless = [...used].filter((material) => !losses.has(material));
    const notes = [
      ...apNotes,
      ...(walls.length > 0 ? [`Wall positions were read in ${wallUnit}.`] : []),
      ...(lossless.length > 0
        ? [`The file gives no loss for ${listed(lossless)}; check it under Settings.`]
        : []),
    ];
    return {
      name: floor.name,
      walls: soundWalls(walls, skipped),
      points,
      checks,
      existing,
      underlay,
      wallLossDb: Object.fromEntries(losses),
      atSixGhz,
      skipped: skipped.list(),
      notes,
    };
  };
  const slabNamed = (name?: string | null): Standing['slab'] => {
    const lossDb = wall_materials.find((each) => each.name === name)?.rf_properties?.attenuation_flat;
    return name && typeof lossDb === 'number' && lossDb >= 0 ? { name, lossDb } : undefined;
  };
  let standings: z.infer<typeof STANDINGS> | undefined;
  const standingOf: Project['standingOf'] = (index) => {
    standings ??= parseWith(STANDINGS, json, 'In the OpenIntent file, ');
    const { floor_id, dimensions, reference_markers, holes_in_floor, meshplan_slab_material } =
      standings.floorplans[index];
    const hasScale = floorplans[index].dimensions.some(
      (each) => each.unit !== 'pixels' && each.width > 0 && each.length > 0,
    );
    if (!hasScale) return { marks: [] };
    const { length, metresPer } = scaleOf(floorplans[index]);
    const placesOf = (given?: z.infer<typeof coordinate> | null): Vec[] => {
      const at = given?.coordinate_xyz;
      const scale = at && metresPer[at.unit];
      return at && scale ? [{ x: at.x * scale, y: length - at.y * scale }] : [];
    };
    const tall = dimensions.find((each) => each.unit !== 'pixels' && (each.height ?? 0) > 0);
    return {
      level: levelIn(String(floor_id ?? ''))?.level,
      slab: slabNamed(meshplan_slab_material),
      height: tall && (tall.height ?? 0) * (metresPer[tall.unit] ?? 1),
      marks: reference_markers.flatMap(({ name, coordinate: at, coordinate_xyz }) =>
        name ? placesOf(at ?? { coordinate_xyz }).map((p) => ({ ...p, id: name })) : [],
      ),
      voids: holes_in_floor
        .filter(({ inverted }) => !inverted)
        .map(({ area }) => area.coordinates.flatMap(placesOf)),
    };
  };
  const fullest = indexOfMost(floorplans.map((floor) => floor.wall_segments.length + apsOn(floor).length));
  return { floors: floorplans.map(({ name }) => name), fullest, importFloor, standingOf, atSixGhz };
}
