import { strToU8, zipSync } from 'fflate';
import { type Box, heightOf, widthOf } from '../geometry/box';
import { endOf, startOf } from '../geometry/segment';
import type { Vec } from '../geometry/vec';
import { materialsInUse, wallLossDb } from '../plan/materials';
import type { Plan } from '../plan/plan';
import { powerForRange } from '../plan/signal';
import { METRES_PER } from '../plan/units';
import { effectiveWalls } from '../radio/effective-walls';
import type { Radios } from '../simulate/simulate';

export interface ExportedAp extends Vec, Radios {
  name: string;
  range: number;
  isGateway: boolean;
}

/** A PNG of the floor, and the part of the plan that it shows. */
export interface FloorPicture {
  png: Uint8Array;
  box: Box;
  pxPerMetre: number;
}

const PICTURE_PATH = 'images/floor.png';

export function openIntentOf(
  plan: Plan,
  aps: ExportedAp[],
  { box, pxPerMetre }: Omit<FloorPicture, 'png'>,
): object {
  const { radio } = plan.settings;
  const perMetre = Object.entries({ pixels: pxPerMetre, meters: 1, feet: 1 / METRES_PER.ft });
  const tidy = (value: number): number => Number(value.toFixed(4));
  const placed = ({ x, y }: Vec, scale: number): Vec => ({
    x: tidy((x - box.minX) * scale),
    y: tidy((box.maxY - y) * scale),
  });
  const walls = effectiveWalls(plan).map((wall) => ({
    wall_type: wall.material,
    start_point: placed(startOf(wall), pxPerMetre),
    end_point: placed(endOf(wall), pxPerMetre),
  }));
  const floorName = plan.name || 'Floor';
  const accesspoints = aps.map((ap, i) => ({
    name: aps.findIndex(({ name }) => name === ap.name) === i ? ap.name : `${ap.name} (${i + 1})`,
    floorplan_name: floorName,
    coordinates: perMetre.map(([unit, scale]) => ({ coordinate_xyz: { ...placed(ap, scale), unit } })),
    ...(ap.isGateway && { connected_switch: { switch_name: 'Gateway uplink' } }),
    dot11_radios: [ap.hostChannel, ...ap.backhaulChannels].map((channel, id) => ({
      id,
      radio_function: id === 0 ? 'CLIENT_ACCESS' : 'BACKHAUL',
      band: channel <= 14 ? 'FREQ_2.4GHZ' : 'FREQ_5GHZ',
      channel,
      channel_width: '20_MHz',
      transmit_power: Math.round(powerForRange(radio, ap.range)),
    })),
  }));
  const floor = {
    name: floorName,
    map_uri: `file://${PICTURE_PATH}`,
    dimensions: perMetre.map(([unit, scale]) => ({
      width: tidy(widthOf(box) * scale),
      length: tidy(heightOf(box) * scale),
      unit,
    })),
    ...(walls.length > 0 && { wall_segments: walls }),
  };
  const wall_materials = materialsInUse(plan).map((name) => ({
    name,
    rf_properties: { attenuation_flat: wallLossDb(radio, name) },
  }));
  return { openintent_version: '2.0.1', floorplans: [floor], accesspoints, wall_materials };
}

export const writeOpenIntent = (
  plan: Plan,
  aps: ExportedAp[],
  picture: FloorPicture,
): Uint8Array<ArrayBuffer> =>
  zipSync({
    'openintent.json': strToU8(JSON.stringify(openIntentOf(plan, aps, picture), null, 1)),
    [PICTURE_PATH]: [picture.png, { level: 0 }],
  });
