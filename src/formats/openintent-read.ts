import * as z from 'zod/mini';
import { segmentBetween } from '../geometry/segment';
import type { Vec } from '../geometry/vec';
import { InputError } from '../plan/input-error';
import { DEFAULT_MATERIAL } from '../plan/materials';
import { parseWith } from '../plan/schema';
import { METRES_PER } from '../plan/units';
import { listed } from '../plan/words';
import { indexOfMost, type Project, type Standing, soundWalls } from './floors';
import { levelIn } from './levels';
import { underlayFrom, type Zip } from './zip';

const text = z.nullish(z.string());
const number = z.nullish(z.number());
const list = <T>(item: z.ZodMiniType<T>): z.ZodMiniType<T[]> =>
  z.pipe(
    z.nullish(z.array(item)),
    z.transform((items) => items ?? []),
  );
const unit = z.enum(['pixels', 'meters', 'feet']);
const place = z.object({ x: z.number(), y: z.number() });

const coordinate = z.object({ coordinate_xyz: z.nullish(z.object({ x: z.number(), y: z.number(), unit })) });

/** Read only when floors are stacked, so that a flaw in it keeps no single floor out. */
const STANDINGS = z.object({
  floorplans: z.array(
    z.object({
      floor_id: z.nullish(z.union([z.string(), z.number()])),
      dimensions: z.array(z.object({ height: number, unit })),
      meshplan_slab_material: text,
      reference_markers: list(z.object({ name: text, coordinate: z.nullish(coordinate) })),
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
      dot11_radios: list(z.object({ band: text, radio_function: text, transmit_power: number })),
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

/** Wall points carry no unit. They are taken to be in the unit whose floor size they fill best; pixels if it is a toss-up. */
function wallUnitOf({ wall_segments, dimensions }: Floor): Unit {
  const fillOf = ({ width, length }: Floor['dimensions'][number]): number =>
    wall_segments
      .flatMap((wall) => [wall.start_point, wall.end_point])
      .reduce((most, { x, y }) => Math.max(most, x / width, y / length), 0);
  const pixels = dimensions.find((each) => each.unit === 'pixels');
  if (pixels && fillOf(pixels) > 0.15) return 'pixels';
  return (
    dimensions.filter((each) => fillOf(each) <= 1.05).sort((a, b) => fillOf(b) - fillOf(a))[0] ??
    pixels ??
    dimensions[0]
  ).unit;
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

  const importFloor: Project['importFloor'] = (index, { band = '5', floor: wanted }, skipped) => {
    const floor = floorplans[index];
    const { width, length, metresPer } = scaleOf(floor);
    // The origin is at the lower left.
    const toPlan = ({ x, y }: Vec, scale = 1): Vec => ({ x: x * scale, y: length - y * scale });
    const wallUnit = wallUnitOf(floor);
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
    const existing = apsOn(floor).flatMap(({ name, coordinates, dot11_radios, connected_switch }) => {
      const at = coordinates.map((each) => each.coordinate_xyz).find((xyz) => xyz && metresPer[xyz.unit]);
      const radio =
        dot11_radios.find((each) => each.band === `FREQ_${band}GHZ` && each.radio_function !== 'DISABLED') ??
        dot11_radios[0];
      const battery = { cost: 1, ...(connected_switch ? { gateway: true } : {}) };
      if (!at) skipped.add('AP with no position');
      return at
        ? [
            {
              ...toPlan(at, metresPer[at.unit]),
              ...(name && { name }),
              battery,
              powerDbm: radio?.transmit_power ?? undefined,
            },
          ]
        : [];
    });
    if (wanted !== 'all') {
      skipped.add('AP on another floor', accesspoints.length - apsOn(floor).length);
      skipped.add(
        'wall on another floor',
        floorplans.reduce((sum, each) => sum + each.wall_segments.length, 0) - walls.length,
      );
    }
    skipped.add('attenuation area, which is no wall', floor.attenuation_areas.length);
    if (wanted !== 'all' || index === 0) skipped.add('switch', switches.length);
    // A picture is only ever looked for in the zip, whatever its address says.
    const picture = floor.map_uri
      ? (zip?.file(floor.map_uri) ?? zip?.file(floor.map_uri.replaceAll('%20', ' ')))
      : undefined;
    const underlay = floor.map_uri ? underlayFrom(picture, width, length, skipped) : undefined;
    const lossless = [...used].filter((material) => !losses.has(material));
    const notes = [
      ...(walls.length > 0 ? [`Wall positions were read in ${wallUnit}.`] : []),
      ...(lossless.length > 0
        ? [`The file gives no loss for ${listed(lossless)}; check it under Settings.`]
        : []),
    ];
    return {
      name: floor.name,
      walls: soundWalls(walls, skipped),
      points: [],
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
      marks: reference_markers.flatMap(({ name, coordinate: at }) =>
        name ? placesOf(at).map((p) => ({ ...p, id: name })) : [],
      ),
      voids: holes_in_floor
        .filter(({ inverted }) => !inverted)
        .map(({ area }) => area.coordinates.flatMap(placesOf)),
    };
  };
  const fullest = indexOfMost(floorplans.map((floor) => floor.wall_segments.length + apsOn(floor).length));
  return { floors: floorplans.map(({ name }) => name), fullest, importFloor, standingOf, atSixGhz };
}
