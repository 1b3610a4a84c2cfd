import * as z from 'zod/mini';
import { segmentBetween } from '../geometry/segment';
import { InputError } from '../plan/input-error';
import { DEFAULT_MATERIAL } from '../plan/materials';
import { parseWith } from '../plan/schema';
import { indexOfMost, type Project, soundWalls } from './floors';
import { parseJson } from './plan-json';
import { underlayFrom, type Zip } from './zip';

const text = z.nullish(z.string());
const number = z.nullish(z.number());
const location = z.nullish(
  z.object({ floorPlanId: text, coord: z.nullish(z.object({ x: z.number(), y: z.number() })) }),
);

const FLOOR = z.object({
  id: z.string(),
  name: text,
  width: number,
  height: number,
  metersPerUnit: number,
  imageId: text,
  bitmapImageId: text,
});
const PLACED = z.object({ id: z.string(), name: text, location });
const SEGMENT = z.object({
  wallTypeId: text,
  point1Id: text,
  point2Id: text,
  wallPoints: z.nullish(z.array(z.string())),
});
const WALL_TYPE = z.object({
  id: z.string(),
  name: text,
  thickness: number,
  attenuationFactor: number,
  propagationProperties: z.nullish(z.array(z.object({ band: text, attenuationFactor: number }))),
});

const BUILDING = z.object({ id: z.string(), name: text });
const BUILDING_FLOOR = z.object({
  floorPlanId: text,
  buildingId: text,
  floorTypeId: text,
  floorNumber: number,
  height: number,
  thickness: number,
});
const REFERENCE_POINT = z.object({ projections: z.nullish(z.array(location)) });

const BAND_NAMES = { '2.4': 'TWO', '5': 'FIVE', '6': 'SIX' };

/** Each file holds one list under its own name, and any but the floors may be missing. */
function listIn<T>(zip: Zip, name: string, item: z.ZodMiniType<T>): T[] {
  const bytes = zip.file(`${name}.json`);
  if (!bytes) return [];
  return parseWith(
    z.object({ [name]: z.array(item) }),
    parseJson(bytes, `${name}.json`),
    `In ${name}.json, `,
  )[name];
}

/** The factor is in dB a metre. */
function lossOf(type: z.infer<typeof WALL_TYPE>, band: string): number | undefined {
  const properties = type.propagationProperties ?? [];
  const factor = (properties.find((each) => each.band === band) ?? properties[0] ?? type).attenuationFactor;
  return typeof factor === 'number' && typeof type.thickness === 'number'
    ? Math.round(factor * type.thickness * 100) / 100
    : undefined;
}

export const isEkahau = (zip: Zip): boolean => zip.names.includes('floorPlans.json');

export function readEkahau(zip: Zip): Project {
  const floors = listIn(zip, 'floorPlans', FLOOR);
  const aps = listIn(zip, 'accessPoints', PLACED);
  const types = new Map(listIn(zip, 'wallTypes', WALL_TYPE).map((type) => [type.id, type]));
  const corners = new Map(listIn(zip, 'wallPoints', PLACED).map(({ id, location: at }) => [id, at]));
  const segments = listIn(zip, 'wallSegments', SEGMENT).map(
    ({ wallTypeId, point1Id, point2Id, wallPoints }) => {
      const [from, to] = (wallPoints ?? [point1Id, point2Id]).map((id) => corners.get(id ?? ''));
      return {
        type: types.get(wallTypeId ?? ''),
        from: from?.coord,
        to: to?.coord,
        floorId: (from ?? to)?.floorPlanId,
      };
    },
  );
  const names = floors.map(({ name }, i) => name || `Floor ${i + 1}`);

  const straysCounted = new WeakSet<object>();
  const importFloor: Project['importFloor'] = (index, { band = '5', floor }, skipped) => {
    const { id, metersPerUnit: scale, width, height, imageId, bitmapImageId } = floors[index];
    if (!scale || scale < 0)
      throw new InputError(
        `The floor "${names[index]}" has no scale. Set one in Ekahau and save the project again.`,
      );
    const takesAll = floor === 'all';
    // Of several floors, the first read counts what belongs to none.
    const countsStrays = !takesAll || !straysCounted.has(skipped);
    straysCounted.add(skipped);
    const losses = new Map<string, number>();
    const inMetres = ({ x, y }: { x: number; y: number }): { x: number; y: number } => ({
      x: x * scale,
      y: y * scale,
    });
    const notes: string[] = [];
    const walls = segments.flatMap(({ type, from, to, floorId }) => {
      if (!from || !to || floorId !== id) {
        if (from && to) skipped.add('wall on another floor', takesAll ? 0 : 1);
        else if (countsStrays) skipped.add('wall with an end missing');
        return [];
      }
      const loss = type && lossOf(type, BAND_NAMES[band]);
      let material = type?.name || DEFAULT_MATERIAL;
      if (loss !== undefined && (losses.get(material) ?? loss) !== loss) material += ` (${loss} dB)`;
      if (loss !== undefined) losses.set(material, loss);
      else notes[0] = `Some walls have no loss in the project, and count as ${DEFAULT_MATERIAL}.`;
      return [{ ...segmentBetween(inMetres(from), inMetres(to)), material }];
    });
    const existing = aps.flatMap(({ name, location: at }) => {
      if (at?.coord && at.floorPlanId === id)
        return [{ ...inMetres(at.coord), ...(name && { name }), battery: { cost: 1 } }];
      if (at?.coord) skipped.add('AP on another floor', takesAll ? 0 : 1);
      else if (countsStrays) skipped.add('AP with no position');
      return [];
    });
    if (countsStrays)
      skipped.add('attenuation area, which is no wall', listIn(zip, 'attenuationAreas', z.unknown()).length);
    const underlay =
      width && height
        ? underlayFrom(zip.file(`image-${bitmapImageId ?? imageId}`), width * scale, height * scale, skipped)
        : undefined;
    if (losses.size > 0) notes.push(`Wall losses are those for ${band} GHz.`);
    return {
      name: names[index],
      walls: soundWalls(walls, skipped),
      points: [],
      existing,
      underlay,
      wallLossDb: Object.fromEntries(losses),
      skipped: skipped.list(),
      notes,
    };
  };
  const standingOf: Project['standingOf'] = (index, { band = '5' }) => {
    const { id, metersPerUnit } = floors[index];
    const scale = metersPerUnit ?? 1;
    const entry = listIn(zip, 'buildingFloors', BUILDING_FLOOR).find((each) => each.floorPlanId === id);
    const building = listIn(zip, 'buildings', BUILDING).find((each) => each.id === entry?.buildingId);
    const type = listIn(zip, 'floorTypes', WALL_TYPE).find((each) => each.id === entry?.floorTypeId);
    const thickness = entry?.thickness ?? type?.thickness ?? undefined;
    const lossDb = type && lossOf({ ...type, thickness }, BAND_NAMES[band]);
    return {
      building: entry?.buildingId ? { id: entry.buildingId, name: building?.name ?? '' } : undefined,
      level: entry?.floorNumber ?? undefined,
      height: entry?.height && entry.height > 0 ? entry.height : undefined,
      slab:
        lossDb === undefined
          ? undefined
          : { name: type?.name ? `${type.name} floor` : undefined, lossDb, thickness },
      marks: listIn(zip, 'referencePoints', REFERENCE_POINT).flatMap(({ projections }, i) => {
        const at = projections?.find((each) => each?.floorPlanId === id)?.coord;
        return at ? [{ id: String(i), x: at.x * scale, y: at.y * scale }] : [];
      }),
    };
  };
  const countOn = (id: string): number =>
    segments.filter((s) => s.floorId === id).length +
    aps.filter((ap) => ap.location?.floorPlanId === id).length;
  return {
    floors: names,
    fullest: indexOfMost(floors.map(({ id }) => countOn(id))),
    importFloor,
    standingOf,
  };
}
