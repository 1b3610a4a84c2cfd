import type { Assessment } from '../assess/assessment';
import { writeOpenIntent } from '../formats/projects/openintent-write';
import { heightOf, widthOf } from '../geometry/box';
import { paintRoomNames } from '../paint/building/room-names';
import { paintWalls } from '../paint/building/walls';
import { paintUnderlay } from '../paint/maps/rasters';
import { LIGHT } from '../paint/palette';
import type { Pen } from '../paint/surface';
import { fitted } from '../scene/camera';
import type { Scene } from '../scene/scene';
import { sheetToPng } from './png';
import { drawnBox } from './sheet';

const PICTURE_SIDE = 3000;

/** Each floor as a plain picture, its walls, and the APs with their powers and channels. */
export async function openIntentZip(
  scenes: Scene[],
  assessment: Assessment,
): Promise<Uint8Array<ArrayBuffer>> {
  const [{ building }] = scenes;
  const extent = drawnBox(building);
  const pxPerMetre = PICTURE_SIDE / Math.max(widthOf(extent), heightOf(extent));
  const [width, height] = [widthOf(extent), heightOf(extent)].map((metres) => Math.ceil(metres * pxPerMetre));
  const box = { ...extent, maxX: extent.minX + width / pxPerMetre, maxY: extent.minY + height / pxPerMetre };
  const camera = fitted({ widthPx: width, heightPx: height }, box, { left: 0, right: 0, top: 0, bottom: 0 });
  const paintFloor = (pen: Pen, { plan, picture }: Scene): void => {
    const surface = { pen, camera, palette: LIGHT };
    pen.fillStyle = LIGHT.room;
    pen.fillRect(0, 0, width, height);
    if (plan.underlay && picture) paintUnderlay(surface, { ...plan.underlay, opacity: 1 }, picture);
    paintWalls(surface, plan);
    paintRoomNames(surface, plan);
  };

  const pngs: Uint8Array[] = [];
  for (const scene of scenes)
    pngs.push(await sheetToPng({ width, height, paint: (pen) => paintFloor(pen, scene) }, 1));
  return writeOpenIntent(building, assessment.aps, { box, pxPerMetre, pngs });
}
