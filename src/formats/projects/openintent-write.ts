import { strToU8, zipSync } from 'fflate';
import type { ApRadio, NamedAp } from '../../assess/assessment';
import { type Box, heightOf, widthOf } from '../../geometry/box';
import { cornersOf } from '../../geometry/polygon';
import { endOf, startOf } from '../../geometry/segment';
import type { Vec } from '../../geometry/vec';
import { materialsInUse, slabOf } from '../../plan/catalogues/materials';
import { realLossDb } from '../../plan/catalogues/wall-losses';
import { storeyHeight } from '../../plan/edits/floors';
import { floorViews, RADIO_HEIGHT, storeyOf } from '../../plan/floors';
import { holdsRacks, labelOf, type Plan, setsItselfUp } from '../../plan/plan';
import { BAND_MHZ, bandOf, powerForRange } from '../../plan/signal';
import { METRES_PER } from '../../plan/units';
import { kitOf } from '../../plan/wifi';
import { effectiveWalls } from '../../radio/effective-walls';

/** A PNG of each floor from the bottom up, and the part of the plan that they all show. */
export interface FloorPictures {
  pngs: Uint8Array[];
  box: Box;
  pxPerMetre: number;
}

const picturePath = ({ floors }: Plan, storey: number): string =>
  floors ? `images/floor-${storey + 1}.png` : 'images/floor.png';

/** The format refers to floors and APs by name, so a repeated name gains a number. */
function distinct(names: string[]): string[] {
  const taken = new Set(names);
  const seen = new Set<string>();
  return names.map((name, i) => {
    let free = name;
    if (seen.has(name)) for (let number = i + 1; taken.has(free); number++) free = `${name} (${number})`;
    seen.add(name);
    taken.add(free);
    return free;
  });
}

function dot11RadiosOf({ settings }: Plan, { radio: host, linkRadios, range }: NamedAp): object[] {
  // A link on the hosts' channel is sent by the hosts' radio.
  const isAutomatic = setsItselfUp(settings);
  const others = linkRadios.filter(({ band, channel }) =>
    isAutomatic ? kitOf(settings).backhaul === 'dedicated' : band !== host?.band || channel !== host.channel,
  );
  // Where walls are only counted, this power lets another planner come to the same range.
  const eirpOf = (radio?: ApRadio): number => radio?.powerDbm ?? powerForRange(settings.radio, range);
  return [host, ...others].map((radio, id) => ({
    id,
    radio_function: id === 0 ? 'CLIENT_ACCESS' : 'BACKHAUL',
    band: `FREQ_${radio?.band ?? bandOf(settings.radio)}GHZ`,
    ...(radio?.channel !== undefined && { channel: radio.channel, channel_width: `${radio.widthMhz}_MHz` }),
    ...(isAutomatic && { channel_assignment: 'AUTOMATIC' }),
    transmit_eirp: eirpOf(radio),
    transmit_power: Math.round(eirpOf(radio)),
  }));
}

/** Our powers are EIRP. With no gain, a planner that adds the antenna's to `transmit_power` comes to the same. */
const ISOTROPIC = {
  vendor: 'Generic',
  model: 'Isotropic',
  antenna_type: 'OMNIDIRECTIONAL',
  bands: Object.keys(BAND_MHZ)
    .sort()
    .map((band) => ({ band: `FREQ_${band}GHZ`, gain: 0 })),
};

export function openIntentOf(
  plan: Plan,
  aps: NamedAp[],
  { box, pxPerMetre }: Omit<FloorPictures, 'pngs'>,
): object {
  const perMetre = Object.entries({ pixels: pxPerMetre, meters: 1, feet: 1 / METRES_PER.ft });
  const tidy = (value: number): number => Number(value.toFixed(4));
  const placed = ({ x, y }: Vec, scale: number): Vec => ({
    x: tidy((x - box.minX) * scale),
    y: tidy((box.maxY - y) * scale),
  });
  const inMetres = (at: Vec): object => ({ coordinate_xyz: { ...placed(at, 1), unit: 'meters' } });
  const floorNames = distinct(plan.floors?.map(labelOf) ?? [plan.name || 'Floor']);
  const apNames = distinct(aps.map(({ name }) => name));
  const accesspoints = aps.map((ap, i) => ({
    name: apNames[i],
    floorplan_name: floorNames[storeyOf(plan, ap.place)],
    coordinates: perMetre.map(([unit, scale]) => ({
      coordinate_xyz: {
        ...placed(ap.place, scale),
        ...(plan.floors && { z: tidy(RADIO_HEIGHT * scale) }),
        unit,
      },
    })),
    ...(ap.connection === 'cable' && { connected_switch: { switch_name: 'Gateway uplink' } }),
    dot11_radios: dot11RadiosOf(plan, ap),
    antennas: [ISOTROPIC],
  }));
  // Every picture shows the same box, so its corners line the floors up.
  const reference_markers = Object.entries({
    'Lower left': { x: box.minX, y: box.maxY },
    'Lower right': { x: box.maxX, y: box.maxY },
    'Upper left': { x: box.minX, y: box.minY },
  }).map(([name, at]) => ({ name, coordinate: inMetres(at) }));
  const floorplans = floorViews(plan).map((view, storey) => {
    const walls = effectiveWalls(view).map((wall) => ({
      wall_type: wall.material,
      start_point: placed(startOf(wall), pxPerMetre),
      end_point: placed(endOf(wall), pxPerMetre),
    }));
    const holes = view.rooms
      .filter((room) => room.void)
      .map(({ polygon }) => ({ area: { coordinates: cornersOf(polygon).map(inMetres) } }));
    const racks = view.rooms.filter(holdsRacks).map(({ polygon, dbPerMetre }) => ({
      area: { coordinates: cornersOf(polygon).map(inMetres) },
      area_material: {
        name: `Racks, ${dbPerMetre} dB a metre`,
        rf_properties: { attenuation_per_m: dbPerMetre },
      },
    }));
    return {
      name: floorNames[storey],
      map_uri: `file://${picturePath(plan, storey)}`,
      dimensions: perMetre.map(([unit, scale]) => ({
        width: tidy(widthOf(box) * scale),
        length: tidy(heightOf(box) * scale),
        ...(plan.floors && { height: tidy(storeyHeight(plan.floors, storey) * scale) }),
        unit,
      })),
      ...(walls.length > 0 && { wall_segments: walls }),
      ...(racks.length > 0 && { attenuation_areas: racks }),
      ...(plan.floors && {
        project_name: plan.name,
        floor_id: String(storey + 1),
        reference_markers,
        // The format has no slabs, but allows keys that start with a product's name.
        ...(storey > 0 && { meshplan_slab_material: slabOf(plan.floors[storey]) }),
        ...(holes.length > 0 && { holes_in_floor: holes }),
      }),
    };
  });
  const wall_materials = materialsInUse(plan).map((name) => ({
    name,
    rf_properties: { attenuation_flat: realLossDb(plan, name) },
  }));
  return { openintent_version: '2.0.1', floorplans, accesspoints, wall_materials };
}

export const writeOpenIntent = (
  plan: Plan,
  aps: NamedAp[],
  pictures: FloorPictures,
): Uint8Array<ArrayBuffer> =>
  zipSync({
    'openintent.json': strToU8(JSON.stringify(openIntentOf(plan, aps, pictures), null, 1)),
    ...Object.fromEntries(
      pictures.pngs.map((png, storey) => [picturePath(plan, storey), [png, { level: 0 }]]),
    ),
  });
