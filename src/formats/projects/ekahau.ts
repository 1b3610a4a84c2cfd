import * as z from 'zod/mini';
import { segmentBetween } from '../../geometry/segment';
import type { Vec } from '../../geometry/vec';
import { DEFAULT_MATERIAL } from '../../plan/catalogues/materials';
import { InputError } from '../../plan/input-error';
import { parseWith } from '../../plan/schema';
import type { Band } from '../../plan/signal';
import { croppedTo } from '../../plan/underlay';
import { isRecord } from '../../plan/versions';
import type { Zip } from '../bytes/zip';
import type { ImportedArea, Skipped } from '../imported';
import { parseJson } from '../plan-files/plan-json';
import { type ProjectAp, type ProjectRadio, sortAps } from './existing-aps';
import { attenuatingArea, excludedArea, isInTheWay, soundAreas } from './obstacles';
import { indexOfMost, type Project, soundWalls } from './project';
import { underlayFrom } from './project-picture';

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
  cropMinX: number,
  cropMinY: number,
  cropMaxX: number,
  cropMaxY: number,
  rotateUpDirection: text,
});
const PLACED = z.object({ id: z.string(), name: text, location });
const AP = z.extend(PLACED, { mine: z.nullish(z.boolean()), status: text });
const channels = z.nullish(z.union([z.array(z.number()), z.number()]));
const RADIO = z.object({
  accessPointId: text,
  radioTechnology: text,
  enabled: z.nullish(z.boolean()),
  transmitPower: number,
  antennaTypeId: text,
  channel: channels,
  channelByCenterFrequencyDefinedNarrowChannels: channels,
});
const ANTENNA = z.object({ id: z.string(), maxGain: number });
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
  lowerEdge: number,
  upperEdge: number,
  attenuationFactor: number,
  totalAttenuation: number,
  propagationProperties: z.nullish(
    z.array(z.object({ band: text, attenuationFactor: number, totalAttenuation: number })),
  ),
});

const AREA = z.object({
  floorPlanId: text,
  attenuationAreaTypeId: text,
  area: z.catch(z.array(z.object({ x: z.number(), y: z.number() })), []),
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

const isDeleted = (entry: unknown): boolean => isRecord(entry) && entry.status === 'DELETED';

/** Each file holds one list under its own name, and any but the floors may be missing. Deleted entries stay in it. */
function listIn<T>(zip: Zip, name: string, item: z.ZodMiniType<T>): T[] {
  const bytes = zip.file(`${name}.json`);
  if (!bytes) return [];
  const json = parseJson(bytes, `${name}.json`);
  const all = isRecord(json) ? json[name] : undefined;
  const kept = Array.isArray(all) ? { [name]: all.filter((entry) => !isDeleted(entry)) } : json;
  return parseWith(z.object({ [name]: z.array(item) }), kept, `In ${name}.json, `)[name];
}

/** The factor is in dB a metre, and the total in dB. A band's own figure comes first. */
function lossOf(type: z.infer<typeof WALL_TYPE>, band: string): number | undefined {
  const properties = type.propagationProperties ?? [];
  const loss = [...properties.filter((each) => each.band === band), ...properties, type]
    .map(
      (each) =>
        each.totalAttenuation ?? (each.attenuationFactor ?? Number.NaN) * (type.thickness ?? Number.NaN),
    )
    .find((each) => each >= 0);
  return loss === undefined ? undefined : Math.round(loss * 100) / 100;
}

/** Newer projects give MHz, and older ones channel numbers, from before there was a 6 GHz band. */
function bandOfRadio(radio: z.infer<typeof RADIO>): Band | undefined {
  const [first] = [radio.channelByCenterFrequencyDefinedNarrowChannels ?? [], radio.channel ?? []].flat();
  if (!first) return undefined;
  if (first > 5925) return '6';
  return first <= 14 || (first > 2400 && first < 2500) ? '2.4' : '5';
}

function radiosByAp(zip: Zip): Map<string, ProjectRadio[]> {
  const radios = new Map<string, ProjectRadio[]>();
  const gains = new Map(listIn(zip, 'antennaTypes', ANTENNA).map(({ id, maxGain }) => [id, maxGain]));
  for (const radio of listIn(zip, 'simulatedRadios', RADIO)) {
    const { accessPointId: ap, radioTechnology, enabled, transmitPower } = radio;
    if (!ap) continue;
    // A Bluetooth beacon serves no device.
    const isWifi = !radioTechnology || radioTechnology.includes('802_11');
    // Ekahau gives the power before the antenna, and ours are EIRP.
    const dbm =
      typeof transmitPower === 'number'
        ? transmitPower + (gains.get(radio.antennaTypeId ?? '') ?? 0)
        : undefined;
    const own = isWifi ? { band: bandOfRadio(radio), isOn: enabled !== false, dbm } : { isOn: false };
    radios.set(ap, [...(radios.get(ap) ?? []), own]);
  }
  return radios;
}

/** Places are stored on the unturned picture. They come out as Ekahau shows them, with the picture still at the origin. */
function frameOf(floor: z.infer<typeof FLOOR>): { rotationDeg: number; inMetres: (place: Vec) => Vec } {
  const quarters = Math.max(0, ['UP', 'RIGHT', 'DOWN', 'LEFT'].indexOf(floor.rotateUpDirection ?? ''));
  const [scale, width, height] = [floor.metersPerUnit ?? 1, floor.width ?? 0, floor.height ?? 0];
  return {
    rotationDeg: 90 * quarters,
    inMetres: ({ x, y }) => {
      const around = [x, height - y, width - x, y];
      return { x: around[quarters] * scale, y: around[(quarters + 3) % 4] * scale };
    },
  };
}

function areasOn(
  zip: Zip,
  floorId: string,
  band: string,
  inMetres: (place: Vec) => Vec,
  skipped: Skipped,
): ImportedArea[] {
  const types = listIn(zip, 'attenuationAreaTypes', WALL_TYPE);
  const own = (name: string): z.infer<typeof AREA>[] =>
    listIn(zip, name, AREA).filter(({ floorPlanId }) => (floorPlanId ?? floorId) === floorId);
  const obstacles = own('attenuationAreas').flatMap(({ area, attenuationAreaTypeId }) => {
    const type = types.find(({ id }) => id === attenuationAreaTypeId);
    const dbPerMetre = type && lossOf({ ...type, thickness: 1 }, band);
    return attenuatingArea(
      area.map(inMetres),
      { name: type?.name, dbPerMetre, bottom: type?.lowerEdge, top: type?.upperEdge },
      skipped,
    );
  });
  return soundAreas(
    [...obstacles, ...own('exclusionAreas').map(({ area }) => excludedArea(area.map(inMetres)))],
    skipped,
  );
}

export const isEkahau = (zip: Zip): boolean => zip.has('floorPlans.json');

export function readEkahau(zip: Zip): Project {
  const floors = listIn(zip, 'floorPlans', FLOOR);
  const aps = listIn(zip, 'accessPoints', AP);
  const radios = radiosByAp(zip);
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
  const importFloor: Project['importFloor'] = (index, { band = '5', floor, canDraw }, skipped) => {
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
    const { inMetres, rotationDeg } = frameOf(floors[index]);
    const notes: string[] = [];
    const walls = segments.flatMap(({ type, from, to, floorId }) => {
      if (!from || !to || floorId !== id) {
        if (from && to) skipped.add('wall on another floor', takesAll ? 0 : 1);
        else if (countsStrays) skipped.add('wall with an end missing');
        return [];
      }
      if (!isInTheWay('wall', { bottom: type?.lowerEdge, top: type?.upperEdge }, skipped)) return [];
      const loss = type && lossOf(type, BAND_NAMES[band]);
      let material = type?.name || DEFAULT_MATERIAL;
      if (loss !== undefined && (losses.get(material) ?? loss) !== loss) material += ` (${loss} dB)`;
      if (loss !== undefined) losses.set(material, loss);
      else
        notes[0] = `Some walls have no loss in the project, so it goes by their name, or is that of ${DEFAULT_MATERIAL}.`;
      return [{ ...segmentBetween(inMetres(from), inMetres(to)), material }];
    });
    const placed = aps.flatMap(({ id: apId, name, location: at, mine, status }): ProjectAp[] => {
      if (at?.coord && at.floorPlanId === id) {
        const point = { ...inMetres(at.coord), ...(name && { name }), battery: { cost: 1 } };
        if (mine !== false)
          return [{ point, radios: radios.get(apId) ?? [], isPlanned: status === 'PLANNED' }];
        skipped.add('AP of a neighbour, not marked as yours');
        return [];
      }
      if (at?.coord) skipped.add('AP on another floor', takesAll ? 0 : 1);
      else if (countsStrays) skipped.add('AP with no position');
      return [];
    });
    if (countsStrays)
      skipped.add(
        'survey, whose readings are in a closed format',
        zip.paths.filter((path) => /survey-[^/]*\.json$/.test(path)).length,
      );
    const areas = areasOn(zip, id, BAND_NAMES[band], inMetres, skipped);
    const { existing, points, checks, notes: apNotes } = sortAps(placed, band, skipped);
    if (aps.every(({ mine }) => mine === false) && aps.some((ap) => ap.location?.floorPlanId === id))
      checks.push('No AP is marked as yours, so none was taken. Tick "My" for yours in Ekahau.');
    const pictures = [bitmapImageId, imageId].map((each) =>
      each ? (zip.picture(`image-${each}`) ?? zip.picture(each)) : undefined,
    );
    const whole =
      width && height
        ? underlayFrom(pictures, { width: width * scale, height: height * scale }, skipped, canDraw)
        : undefined;
    const { cropMinX, cropMinY, cropMaxX, cropMaxY } = floors[index];
    const from = { x: cropMinX ?? 0, y: cropMinY ?? 0 };
    const to = { x: cropMaxX ?? width ?? 0, y: cropMaxY ?? height ?? 0 };
    const isCropped = from.x > 0 || from.y > 0 || to.x < (width ?? 0) || to.y < (height ?? 0);
    const turned = whole && { ...whole, ...inMetres({ x: 0, y: 0 }), rotationDeg };
    const underlay = turned && isCropped ? croppedTo(turned, [from, to].map(inMetres)) : turned;
    notes.push(...apNotes);
    if (losses.size > 0) notes.push(`Wall losses are those for ${band} GHz.`);
    return {
      name: names[index],
      walls: soundWalls(walls, skipped),
      points,
      checks,
      existing,
      areas,
      underlay,
      wallLossDb: Object.fromEntries(losses),
      skipped: skipped.list(),
      notes,
    };
  };
  const standingOf: Project['standingOf'] = (index, { band = '5' }) => {
    const { id } = floors[index];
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
        return at ? [{ id: String(i), ...frameOf(floors[index]).inMetres(at) }] : [];
      }),
    };
  };
  const countOn = (id: string): number =>
    segments.filter((s) => s.floorId === id).length +
    aps.filter((ap) => ap.mine !== false && ap.location?.floorPlanId === id).length;
  return {
    floors: names,
    fullest: indexOfMost(floors.map(({ id }) => countOn(id))),
    importFloor,
    standingOf,
  };
}
