import { boxAt } from '../../geometry/box';
import { clipOutline } from '../../geometry/polygon';
import { type PlanPoint, pointsById } from '../../plan/plan';
import { contourOf } from '../../radio/contour';
import { tracerOf } from '../../radio/tracer';
import { wallsOf } from '../../radio/walls';
import { type ApView, routeOf } from '../../scene/ap-views';
import { overlayBox } from '../../scene/contours';
import type { Scene } from '../../scene/scene';
import { exitsOf, paintCrossingLinks, paintSigns } from '../building/other-floors';
import { paintHosts } from '../building/points';
import { faded, type Surface } from '../surface';
import { contourIn, paintContour } from './contours';
import { keptIndoors } from './indoors';
import { labelsOf } from './labels';
import { paintAps, paintLinks, paintSpokes } from './overlays';

function veil({ pen, camera, palette }: Surface): void {
  pen.fillStyle = palette.paper;
  faded(pen, 0.62, () => pen.fillRect(0, 0, camera.widthPx, camera.heightPx));
}

/** Brings out one AP: its contour, its hosts and its route to the gateway. */
export function paintApFocus(surface: Surface, scene: Scene, ap: ApView, withVeil: boolean): void {
  const colour = surface.palette.aps[ap.colour];
  const hosts = ap.serves.flatMap((id) => pointsById(scene.plan).get(id) ?? []);
  const route = routeOf(scene.aps, ap);
  if (withVeil) veil(surface);
  if (ap.hops !== undefined)
    keptIndoors(surface, scene, boxAt(ap.place, ap.range), () =>
      paintContour(surface, scene.rim, contourIn(scene, ap), {
        colour,
        tint: scene.heat || scene.speedMap ? 0 : 0.13,
        outline: 1,
        width: 2,
      }),
    );
  paintSpokes(surface, scene.plan, ap);
  paintHosts(surface, hosts, colour, 0, false);
  const exits = exitsOf(scene, surface.camera);
  // All are laid out as they are beneath, so that the route's land on their twins.
  const tags = labelsOf(surface, scene, exits, route);
  paintLinks(surface, scene, route, 3, withVeil ? tags : undefined);
  paintCrossingLinks(surface, scene, route, 3);
  paintSigns(
    surface,
    exits.filter((exit) => route.includes(exit.ap)),
  );
  tags.paint();
  paintAps(surface, scene, route);
}

/** What an AP at this battery point would cover at the greatest range. */
export function paintCoveragePreview(surface: Surface, scene: Scene, site: PlanPoint): void {
  const { plan } = scene;
  const range = Math.max(...plan.settings.ranges);
  const tracer = tracerOf(plan);
  const box = overlayBox(plan);
  if (!box) return;
  const { accent } = surface.palette;
  keptIndoors(surface, scene, boxAt(site, range), () =>
    paintContour(surface, box, clipOutline(contourOf(wallsOf(plan), site, range), box), {
      colour: accent,
      tint: 0.12,
      outline: 1,
      width: 1.5,
    }),
  );
  paintHosts(
    surface,
    plan.points.filter((p) => p.hosts !== undefined && tracer.distance(site, p, range) < Infinity),
    accent,
    0.5,
  );
}
