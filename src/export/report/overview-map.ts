import { type Box, heightOf, widthOf } from '../../geometry/box';
import { clamp } from '../../geometry/vec';
import type { LegendEntry } from '../../paint/legend';
import { LIGHT } from '../../paint/palette';
import { paintScene } from '../../paint/scene';
import type { Pen } from '../../paint/surface';
import { counted } from '../../plan/words';
import { fitted, toScreen } from '../../scene/camera';
import { NO_OVERLAYS } from '../../scene/overlays';
import type { Scene } from '../../scene/scene';
import { paintAt, type Sheet, sharedLegend } from '../sheet';
import { type Block, stack } from './blocks';
import { addRoomNames } from './floor-plan';
import { framed } from './frame';
import { Labels } from './labels';
import { BADGE_RADIUS, legend, markEntries, paintBadge, paintUplinks } from './marks';
import { apsOn, buildingBox, floorNameOf, type ReportData } from './report-data';
import { clipped, oneLine, SMALL, write } from './text';

const CAPTION_HEIGHT = 16;
const PADDING = 9;
const ROOM_NAME = { size: 10 };

/** The signal map alone: no names or sockets, and of the hosts only those that the layout fails. */
function mapOnly(scene: Scene): Scene {
  const { plan, faults } = scene;
  const points = plan.points
    .filter(({ id }) => faults.has(id))
    .map((point) => ({ ...point, battery: undefined }));
  return {
    ...scene,
    plan: { ...plan, rooms: plan.rooms.map((room) => ({ ...room, name: undefined })), points },
    overlays: { ...NO_OVERLAYS, heat: true },
    cells: null,
    speedMap: null,

    marksBottleneck: false,
  };
}

/** Where walls are only counted, the grades stand for no real signal, and go without their figures. */
function mapKey(scenes: Scene[]): LegendEntry[] {
  const isReal = scenes[0].building.settings.radio.model === 'multi-wall';
  return sharedLegend(scenes).map((entry) => ({
    ...entry,
    label: clipped((!isReal && entry.withoutDbm) || entry.label, 80),
  }));
}

interface Grid {
  columns: number;
  pxPerMetre: number;
}

/** The number of columns at which the floors come out largest. */
function gridFor(count: number, box: Box, width: number, height: number): Grid {
  const caption = count > 1 ? CAPTION_HEIGHT : 0;
  return Array.from({ length: count }, (_, i) => {
    const [across, down] = [width / (i + 1), height / Math.ceil(count / (i + 1)) - caption];
    const pxPerMetre = Math.min((across - 2 * PADDING) / widthOf(box), (down - 2 * PADDING) / heightOf(box));
    return { columns: i + 1, pxPerMetre: Math.max(pxPerMetre, 1e-6) };
  }).reduce((best, grid) => (grid.pxPerMetre > best.pxPerMetre ? grid : best));
}

/** Every floor's signal map with its APs, in no more than this height, over one legend. */
export const overviewMap =
  (data: ReportData, mostHeight: number): Block =>
  (width) => {
    const { plan } = data;
    const aps = data.assessment.aps;
    const scenes = data.scenes.map(mapOnly);
    const key = legend([...markEntries(aps), ...mapKey(scenes)]);
    const box = buildingBox(plan);
    const { columns, pxPerMetre } = gridFor(scenes.length, box, width, mostHeight - key(width).height);
    const caption = scenes.length > 1 ? CAPTION_HEIGHT : 0;
    const size = { widthPx: width / columns, heightPx: heightOf(box) * pxPerMetre + 2 * PADDING };
    const camera = fitted(size, box, { left: 0, right: 0, top: 0, bottom: 0 }, pxPerMetre);
    const left = (size.widthPx - widthOf(box) * pxPerMetre) / 2;
    const panel = (scene: Scene): Sheet => {
      const here = apsOn(data, scene.storey);
      const spacing = pxPerMetre * Math.sqrt((widthOf(box) * heightOf(box)) / Math.max(1, here.length));
      const radius = clamp(Math.min(spacing / 5, size.heightPx / 10), 2, BADGE_RADIUS);
      const map = framed(camera, (pen) => {
        paintScene({ pen, camera, palette: LIGHT }, scene);
        paintUplinks(pen, camera, here, radius / 8);
        const labels = new Labels(camera);
        for (const ap of here) labels.reserve(toScreen(camera, ap.place), radius + 1);
        addRoomNames(camera, data.scenes[scene.storey].plan, labels, ROOM_NAME);
        labels.paint(pen, 0);
        for (const ap of here.toReversed())
          paintBadge(pen, toScreen(camera, ap.place), ap, String(ap.number), radius);
      });
      const name = floorNameOf(plan, { floor: scene.floor?.id });
      const paint = (pen: Pen): void => {
        paintAt(pen, map, 0, caption);
        const label = `${name}: ${here.length > 0 ? counted(here.length, 'AP') : 'no AP'}`;
        const type = { ...SMALL, colour: LIGHT.ink, bold: true };
        if (name) write(pen, oneLine(label, type, size.widthPx - left), left, caption - 4, type);
      };
      return { ...map, paint };
    };
    const pitch = size.heightPx + caption;
    const panels: Block = () => ({
      width,
      height: Math.ceil(scenes.length / columns) * pitch,
      paint: (pen) => {
        for (const [i, scene] of scenes.entries())
          paintAt(pen, panel(scene), (i % columns) * size.widthPx, Math.floor(i / columns) * pitch);
      },
    });
    return stack([panels, key])(width);
  };
