import type { Drawn } from '../editor/view/scene';
import { clamp } from '../geometry/vec';
import type { Plan } from '../plan/plan';
import { paintGrid, paintRoomFloors, paintRoomNames, paintWalls } from './building/floor';
import {
  exitsOf,
  paintApsElsewhere,
  paintCrossingLinks,
  paintSigns,
  paintWallsBelow,
  reserveExits,
} from './building/other-floors';
import { paintFaults, paintPoints, paintProposed } from './building/points';
import { isHere } from './building/storeys';
import { channelLinksOf, paintBottleneck, paintBottleneckLinks, paintChannelLinks } from './layout/channels';
import { paintNarrowHosts } from './layout/narrow';
import { paintAps, paintContours, paintLinks, paintSpokes } from './layout/overlays';
import {
  paintCells,
  paintDarkFloor,
  paintDeadAps,
  paintRerouting,
  paintUnserved,
  signalShown,
} from './maps/cells';
import { paintHeat, paintUnderlay } from './maps/rasters';
import { paintSpeedMap } from './maps/speed-map';
import { faded, type Surface } from './surface';
import { Tags } from './tags';

const STALE_OPACITY = 0.3;

export function paintBackdrop(surface: Surface, plan: Plan, showGrid: boolean): void {
  const { pen, camera, palette } = surface;
  pen.fillStyle = palette.paper;
  pen.fillRect(0, 0, camera.widthPx, camera.heightPx);
  if (showGrid) paintGrid(surface, plan);
}

/** The plan with its overlays, back to front. */
export function paintScene(surface: Surface, scene: Drawn): void {
  const { pen, camera } = surface;
  const { plan, overlays, aps, heat, speedMap, picture, cells, outage } = scene;
  const shown = signalShown(scene);
  const channelLinks = channelLinksOf(scene);
  const opacity = scene.faint ? STALE_OPACITY : 1;
  // From far off the detail steps back, so that the APs and their routes can be seen.
  const detail = aps.size > 0 ? clamp(camera.pxPerMetre / 7, 0.3, 1) : 1;
  paintRoomFloors(surface, plan);
  if (plan.underlay && picture) paintUnderlay(surface, plan.underlay, picture);
  if (heat) faded(pen, opacity, () => paintHeat(surface, heat));
  if (speedMap) faded(pen, opacity, () => paintSpeedMap(surface, speedMap));
  if (cells && shown.cells) faded(pen, opacity, () => paintCells(surface, cells));
  if (cells && shown.dark) faded(pen, opacity, () => paintDarkFloor(surface, cells));
  if (shown.contours) faded(pen, opacity * detail, () => paintContours(surface, scene));
  paintWallsBelow(surface, scene);
  faded(pen, detail, () => paintWalls(surface, plan));
  const tags = new Tags(surface);
  paintRoomNames(surface, plan, tags);
  const exits = exitsOf(scene, camera);
  reserveExits(surface, exits, tags);
  faded(pen, opacity, () => paintApsElsewhere(surface, scene, exits));
  if (overlays.spokes)
    for (const ap of aps.values()) faded(pen, opacity, () => paintSpokes(surface, plan, ap));
  if (outage) paintRerouting(surface, scene, outage);
  faded(pen, detail, () => paintPoints(surface, scene));
  if (overlays.hosts) faded(pen, opacity * detail, () => paintNarrowHosts(surface, scene));
  faded(pen, opacity, () => paintUnserved(surface, scene));
  paintFaults(surface, scene);
  faded(pen, opacity, () => {
    paintAps(surface, scene, overlays.aps ? aps.values() : [], tags, () => {
      paintBottleneckLinks(surface, scene);
      if (channelLinks) paintChannelLinks(surface, scene, channelLinks, tags);
      else if (overlays.tree) {
        const width = clamp(camera.pxPerMetre / 8, 1, 2);
        paintLinks(surface, scene, aps.values(), width, tags);
        paintCrossingLinks(surface, scene, aps.values(), 0.75 * width);
      }
      paintSigns(surface, exits);
    });
    paintBottleneck(surface, scene);
  });
  if (outage) paintDeadAps(surface, scene, outage);
  paintProposed(surface, scene.proposed?.filter((place) => isHere(scene, place)) ?? []);
}
