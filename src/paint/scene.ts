import { clamp } from '../geometry/vec';
import type { Plan } from '../plan/plan';
import type { Drawn } from '../scene/scene';
import { paintGrid, paintRoomFloors } from './building/floor';
import {
  exitsOf,
  paintApsElsewhere,
  paintCrossingLinks,
  paintSigns,
  paintWallsBelow,
} from './building/other-floors';
import { coloursHosts, paintFaults, paintPoints, paintProposed } from './building/points';
import { isHere } from './building/storeys';
import { paintWalls } from './building/walls';
import { paintArrows } from './layout/arrows';
import { paintCables } from './layout/cables';
import { channelLinksOf, paintBottleneck, paintBottleneckLinks, paintChannelLinks } from './layout/channels';
import { paintContours } from './layout/contours';
import { labelsOf } from './layout/labels';
import { paintNarrowHosts } from './layout/narrow';
import { paintAps, paintLinks, paintSpokes } from './layout/overlays';
import { paintCells, paintDeadAps, paintRerouting, paintUnserved } from './maps/cells';
import { paintUnderlay } from './maps/rasters';
import { mapsShown } from './maps/shown';
import { paintDarkFloor, paintSignalMap } from './maps/signal-map';
import { paintSpeedMap } from './maps/speed-map';
import { faded, type Surface } from './surface';
import type { Tags } from './tags';

const STALE_OPACITY = 0.3;

export function paintBackdrop(surface: Surface, plan: Plan, showGrid: boolean): void {
  const { pen, camera, palette } = surface;
  pen.fillStyle = palette.paper;
  pen.fillRect(0, 0, camera.widthPx, camera.heightPx);
  if (showGrid) paintGrid(surface, plan);
}

function paintMaps(surface: Surface, scene: Drawn): void {
  const { heat, speedMap, cells, dark, contours } = mapsShown(scene);
  if (heat) paintSignalMap(surface, heat);
  if (speedMap) paintSpeedMap(surface, speedMap);
  if (cells) paintCells(surface, cells);
  if (dark) paintDarkFloor(surface, dark);
  if (contours) paintContours(surface, scene);
}

function paintRoutes(surface: Surface, scene: Drawn, tags: Tags): void {
  const channelLinks = channelLinksOf(scene);
  paintCables(surface, scene, scene.overlays.aps ? tags : undefined);
  paintBottleneckLinks(surface, scene);
  if (channelLinks) paintChannelLinks(surface, scene, channelLinks, tags);
  else if (scene.overlays.tree) {
    const width = clamp(surface.camera.pxPerMetre / 8, 1, 2);
    paintLinks(surface, scene, scene.aps.values(), width);
    paintCrossingLinks(surface, scene, scene.aps.values(), 0.75 * width);
  }
}

/** The plan with its overlays, back to front. */
export function paintScene(surface: Surface, scene: Drawn): void {
  const { pen, camera } = surface;
  const { plan, overlays, aps, picture, outage } = scene;
  const opacity = scene.faint ? STALE_OPACITY : 1;
  // From far off the detail steps back, so that the APs and their routes can be seen.
  const detail = aps.size > 0 ? clamp(camera.pxPerMetre / 7, 0.3, 1) : 1;
  paintRoomFloors(surface, plan);
  if (plan.underlay && picture) paintUnderlay(surface, plan.underlay, picture);
  faded(pen, opacity, () => paintMaps(surface, scene));
  paintWallsBelow(surface, scene);
  faded(pen, detail, () => paintWalls(surface, plan));
  const exits = exitsOf(scene, camera);
  const tags = labelsOf(surface, scene, exits);
  faded(pen, opacity, () => paintApsElsewhere(surface, scene, exits));
  if (overlays.spokes)
    for (const ap of aps.values()) faded(pen, opacity, () => paintSpokes(surface, plan, ap));
  if (outage) paintRerouting(surface, scene, outage);
  faded(pen, detail, () => paintPoints(surface, scene));
  if (coloursHosts(scene)) faded(pen, opacity * detail, () => paintNarrowHosts(surface, scene));
  faded(pen, opacity, () => paintUnserved(surface, scene));
  paintFaults(surface, scene);
  faded(pen, opacity, () => paintRoutes(surface, scene, tags));
  tags.paintNames();
  faded(pen, opacity, () => {
    paintSigns(surface, exits);
    paintBottleneck(surface, scene);
    tags.paint();
    if (overlays.aps) paintAps(surface, scene, aps.values());
  });
  paintArrows(surface, scene);
  if (outage) paintDeadAps(surface, scene, outage);
  paintProposed(surface, scene.proposed?.filter((place) => isHere(scene, place)) ?? []);
}
