import * as z from 'zod/mini';
import { segmentBetween } from '../../geometry/segment';
import type { Vec } from '../../geometry/vec';
import { DEFAULT_MATERIAL } from '../../plan/catalogues/materials';
import { MAX_FLOORS } from '../../plan/floors';
import { InputError } from '../../plan/input-error';
import { parseWith } from '../../plan/schema';
import type { Band } from '../../plan/signal';
import { METRES_PER } from '../../plan/units';
import { counted, listed } from '../../plan/words';
import type { Zip } from '../bytes/zip';
import { levelIn } from '../levels';
import { fromDataUrl } from '../pictures/picture';
import { bssidIn } from '../scans/heard';
import { type ProjectAp, sortAps } from './existing-aps';
import { isInTheWay } from './obstacles';
import { areasOn } from './openintent-areas';
import { coordinate, list, material, number, type PlacesOf, text, unit, xyz } from './openintent-shapes';
import { readingsOn } from './openintent-survey';
import { indexOfMost, type Project, type Standing, soundWalls } from './project';
import { underlayFrom } from './project-picture';

const place = z.object({ x: z.number(), y: z.number() });

/** Read only when floors are stacked, so that a flaw in it keeps no single floor out. */
const STANDINGS = z.object({
  floorplans: z.array(
    z.object({
      floor_id: z.nullish(z.union([z.string(), z.number()])),
      dimensions: z.array(z.object({ height: number, unit })),
      meshplan_slab_material: text,
      reference_markers: list(z.extend(coordinate, { name: text, coordinate: z.nullish(coordinate) })),
    }),
  ),
});

const PROJECT = z.object({
  floorplans: z.array(
    z.object({
      name: z.string(),
      map_uri: text,
      dimensions: z.array(z.object({ width: z.number(), length: z.number(), unit })),
      wall_segments: list(
        z.object({
          wall_type: text,
          start_point: place,
          end_point: place,
          height: number,
          bottom_height: number,
        }),
      ),
      attenuation_areas: list(z.unknown()),
      coverage_areas: list(z.unknown()),
      holes_in_floor: list(z.unknown()),
      survey_paths: list(z.unknown()),
    }),
  ),
  accesspoints: list(
    z.object({
      name: text,
      floorplan_name: text,
      mac_address: z.optional(z.unknown()),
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
  wall_materials: list(material),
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

/** The file's origin is at the lower left. */
function placingOn(floor: Floor): PlacesOf {
  const { length, metresPer } = scaleOf(floor);
  return (given) => {
    const at = given?.coordinate_xyz;
    const scale = at && metresPer[at.unit];
    return at && scale ? [{ x: at.x * scale, y: length - at.y * scale }] : [];
  };
}

/** Exporters may put an internal id there, so a number that no building has is no floor's. */
function levelOfId(id: unknown): number | undefined {
  const found = levelIn(String(id ?? ''));
  return found && (!found.bare || (found.rest === '' && Math.abs(found.level) <= MAX_FLOORS))
    ? found.level
    : undefined;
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

  const materials = new Map(wall_materials.map((each) => [each.name, each]));
  const addressOf = (ap: (typeof accesspoints)[number]): string | undefined =>
    bssidIn(String(ap.mac_address));
  const lost = accesspoints.length - new Set(floorplans.flatMap(apsOn)).size;
  const named = floorplans.map(({ name }) => levelIn(name));
  const areNamedByLevel =
    new Set(named.flatMap((found) => (found?.bare === false ? found.level : []))).size === floorplans.length;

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
    const standing = floor.wall_segments.filter(({ wall_type, height, bottom_height }) => {
      const type = materials.get(wall_type);
      return isInTheWay(
        'wall',
        { bottom: type?.bottom_height ?? bottom_height, top: type?.top_height ?? height },
        skipped,
      );
    });
    const walls = standing.map(({ wall_type, start_point, end_point }) => ({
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
      const address = addressOf(ap);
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
      return [
        {
          point: {
            ...toPlan(at, metresPer[at.unit]),
            ...(name && { name }),
            battery,
            ...(address && { heardAs: [address] }),
          },
          radios,
        },
      ];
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
      skipped.add('AP on another floor', accesspoints.length - lost - apsOn(floor).length);
      skipped.add(
        'wall on another floor',
        floorplans.reduce((sum, each) => sum + each.wall_segments.length, 0) - floor.wall_segments.length,
      );
    }
    if (wanted !== 'all' || index === 0) {
      skipped.add('switch', switches.length);
      skipped.add('AP on no floor of the file', lost);
    }
    const addresses = (wanted === 'all' ? accesspoints : apsOn(floor)).flatMap((ap) => addressOf(ap) ?? []);
    const underlay = floor.map_uri
      ? underlayFrom([pictureAt(floor.map_uri, zip)], { width, height: length }, skipped, canDraw)
      : undefined;
    const lossless = [...used].filter((material) => !losses.has(material));
    const notes = [
      ...apNotes,
      ...(walls.length > 0 ? [`Wall positions were read in ${wallUnit}.`] : []),
      ...(lossless.length > 0
        ? [`The file gives no loss for ${listed(lossless)}, so it goes by the name; check it under Settings.`]
        : []),
    ];
    return {
      name: floor.name,
      walls: soundWalls(walls, skipped),
      points,
      checks,
      existing,
      ...areasOn(floor, placingOn(floor), skipped),
      readings: readingsOn(floor.survey_paths, addresses, placingOn(floor), skipped),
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
    const { floor_id, dimensions, reference_markers, meshplan_slab_material } = standings.floorplans[index];
    const hasScale = floorplans[index].dimensions.some(
      (each) => each.unit !== 'pixels' && each.width > 0 && each.length > 0,
    );
    if (!hasScale) return { marks: [] };
    const { metresPer } = scaleOf(floorplans[index]);
    const placesOf = placingOn(floorplans[index]);
    const tall = dimensions.find((each) => each.unit !== 'pixels' && (each.height ?? 0) > 0);
    return {
      level: areNamedByLevel ? undefined : levelOfId(floor_id),
      slab: slabNamed(meshplan_slab_material),
      height: tall && (tall.height ?? 0) * (metresPer[tall.unit] ?? 1),
      marks: reference_markers.flatMap(({ name, coordinate: at, coordinate_xyz }) =>
        name ? placesOf(at ?? { coordinate_xyz }).map((p) => ({ ...p, id: name })) : [],
      ),
    };
  };
  const fullest = indexOfMost(floorplans.map((floor) => floor.wall_segments.length + apsOn(floor).length));
  return {
    floors: floorplans.map(({ name }) => name),
    fullest,
    importFloor,
    standingOf,
    atSixGhz,
    checks:
      lost > 0 ? [`${counted(lost, 'AP is', 'APs are')} on no floor of the file, and left out.`] : undefined,
  };
}
