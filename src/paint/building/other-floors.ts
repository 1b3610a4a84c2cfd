import { boxAt, boxesOverlap } from '../../geometry/box';
import { endOf, startOf } from '../../geometry/segment';
import { distance, lerp, type Vec } from '../../geometry/vec';
import { OPEN } from '../../plan/catalogues/materials';
import { pointsById } from '../../plan/plan';
import type { ApView } from '../../scene/ap-views';
import { type Camera, toScreen, visibleBox } from '../../scene/camera';
import type { Drawn } from '../../scene/scene';
import { narrowDashOf } from '../layout/narrow';
import { markerRadius, paintLink } from '../layout/overlays';
import {
  faded,
  fill,
  type Surface,
  stroke,
  traceCircle,
  traceDiamond,
  traceLine,
  tracePolygon,
  writeTag,
  writeText,
} from '../surface';
import type { Tags } from '../tags';
import { dotRadius, eachVisible } from './points';
import { apsHere, isHere, nameFromHere, storeysUp } from './storeys';

const LEAST_SIGNED_PX_PER_METRE = 4;
const SIGN_HALF_HEIGHT = 9;
const MOST_SIGN_LETTERS = 36;

/** An AP on another floor that has a link to this one. */
export interface Exit {
  ap: ApView;
  /** Where it is, in pixels. */
  at: Vec;
  /** Left out where there is no room for it. */
  sign?: Vec & { text: string; halfWidth: number };
}

/** The links with one end on this floor, each from child to parent. */
function crossingLinks(scene: Drawn, children: Iterable<ApView> = scene.aps.values()): [ApView, ApView][] {
  return [...children].flatMap((child): [ApView, ApView][] => {
    const parent = scene.aps.get(child.parent ?? '');
    return parent && isHere(scene, child.place) !== isHere(scene, parent.place) ? [[child, parent]] : [];
  });
}

/** Laid out without a pen, so that a click finds the signs where a worker has painted them. */
export function exitsOf(scene: Drawn, camera: Camera): Exit[] {
  if (!scene.floors || !scene.overlays.tree) return [];
  const radius = markerRadius(camera);
  const far = new Set(crossingLinks(scene).map((ends) => ends[isHere(scene, ends[0].place) ? 1 : 0]));
  const taken = [...apsHere(scene), ...far].map(({ place }) => ({
    ...toScreen(camera, place),
    halfWidth: radius + 3,
    halfHeight: radius + 3,
  }));
  return [...far].map((ap): Exit => {
    const at = toScreen(camera, ap.place);
    if (camera.pxPerMetre < LEAST_SIGNED_PX_PER_METRE) return { ap, at };
    const letters = [...nameFromHere(scene, ap)];
    const text =
      letters.length > MOST_SIGN_LETTERS
        ? `${letters.slice(0, MOST_SIGN_LETTERS - 1).join('')}…`
        : letters.join('');
    const halfWidth = 3 * text.length + 4;
    const [rise, aside] = [Math.sign(storeysUp(scene, ap.place)) * (radius + 13), halfWidth + radius + 5];
    const place = [
      [0, -rise],
      [0, rise],
      [aside, 0],
      [-aside, 0],
      [0, -1.8 * rise],
      [0, 1.8 * rise],
    ]
      .map(([dx, dy]) => ({ x: at.x + dx, y: at.y + dy }))
      .find(({ x, y }) =>
        taken.every(
          (other) =>
            Math.abs(other.x - x) >= other.halfWidth + halfWidth ||
            Math.abs(other.y - y) >= other.halfHeight + SIGN_HALF_HEIGHT,
        ),
      );
    if (place) taken.push({ ...place, halfWidth, halfHeight: SIGN_HALF_HEIGHT });
    return { ap, at, sign: place && { ...place, text, halfWidth } };
  });
}

/** The AP whose sign is at this pixel. Where there was no room for a sign, its ring stands in. */
export function exitAt(scene: Drawn, camera: Camera, px: Vec): ApView | undefined {
  const radius = markerRadius(camera);
  const exits = exitsOf(scene, camera);
  const signed = exits.find(
    ({ sign }) =>
      sign && Math.abs(px.x - sign.x) <= sign.halfWidth && Math.abs(px.y - sign.y) <= SIGN_HALF_HEIGHT,
  );
  if (signed) return signed.ap;
  const ringed = exits.find(({ at }) => distance(at, px) <= radius + 1);
  // What is on this floor can still be picked up.
  const covers = (point: Vec): boolean => distance(toScreen(camera, point), px) <= radius + 1;
  return ringed && !scene.plan.points.some(covers) ? ringed.ap : undefined;
}

/** An AP on another floor: a dashed ring, or diamond, with its number. */
export function paintGhost(
  { pen, palette }: Surface,
  at: Vec,
  radius: number,
  colour: string,
  isGateway: boolean,
  text: string,
): void {
  pen.beginPath();
  if (isGateway) traceDiamond(pen, at.x, at.y, radius * 1.25 + 2);
  else traceCircle(pen, at.x, at.y, radius);
  faded(pen, 0.7, () => fill(pen, palette.room));
  stroke(pen, colour, 1.5, [3, 2]);
  if (radius >= 7)
    writeText(pen, text, at.x, at.y + 0.5, {
      colour,
      size: radius * (text.length > 2 ? 0.8 : 1),
      weight: 600,
    });
}

function paintGhostOf(surface: Surface, { place, colour, hops, number }: ApView): void {
  const { camera, palette } = surface;
  paintGhost(
    surface,
    toScreen(camera, place),
    markerRadius(camera),
    palette.aps[colour],
    hops === 0,
    String(number),
  );
}

export function paintWallsBelow(surface: Surface, { below }: Drawn): void {
  const { pen, palette } = surface;
  if (!below) return;
  faded(pen, 0.22, () => {
    for (const { polygon, material } of below.rooms) {
      if (material === OPEN) continue;
      pen.beginPath();
      tracePolygon(surface, polygon);
      stroke(pen, palette.muted, 1.5);
    }
    for (const wall of below.walls) {
      pen.beginPath();
      traceLine(surface, startOf(wall), endOf(wall));
      stroke(pen, palette.muted, 1.5);
    }
  });
}

/** A small arrowhead over or under each host that another floor serves. */
export function paintServedFrom(
  { pen }: Surface,
  x: number,
  y: number,
  radius: number,
  isAbove: boolean,
  colour: string,
): void {
  const way = isAbove ? -1 : 1;
  pen.beginPath();
  pen.moveTo(x - radius, y + way * (radius + 1.5));
  pen.lineTo(x, y + way * (2 * radius + 1.5));
  pen.lineTo(x + radius, y + way * (radius + 1.5));
  stroke(pen, colour, 1.4);
}

/** The APs on other floors that serve hosts on this one. */
export const serversElsewhere = (scene: Drawn): ApView[] =>
  [...scene.aps.values()].filter(
    ({ place, serves }) => !isHere(scene, place) && serves.some((id) => pointsById(scene.plan).has(id)),
  );

/** Beneath this floor's points: the APs just below, and those that serve or link to this floor. */
export function paintApsElsewhere(surface: Surface, scene: Drawn, exits: Exit[]): void {
  const { pen, camera, palette } = surface;
  if (!scene.floors) return;
  const servers = serversElsewhere(scene);
  const involved = new Set([...servers, ...exits.map(({ ap }) => ap)]);
  const view = visibleBox(camera, 20);
  for (const ap of scene.overlays.aps ? scene.aps.values() : []) {
    const isShown = involved.has(ap) || (scene.below && storeysUp(scene, ap.place) === -1);
    if (isShown && boxesOverlap(view, boxAt(ap.place, 0)))
      faded(pen, involved.has(ap) ? 0.9 : 0.35, () => paintGhostOf(surface, ap));
  }
  const radius = dotRadius(camera);
  if (scene.overlays.hosts && radius >= 2)
    for (const { serves, place, colour } of servers)
      eachVisible(
        camera,
        serves.flatMap((id) => pointsById(scene.plan).get(id) ?? []),
        (x, y) => paintServedFrom(surface, x, y, radius, storeysUp(scene, place) > 0, palette.aps[colour]),
      );
}

export const CROSSING_DASH = [6, 4];

/** Dashed, and stopping short of the far AP's ring. */
export function paintCrossingLinks(
  surface: Surface,
  scene: Drawn,
  children: Iterable<ApView>,
  width: number,
): void {
  const { camera } = surface;
  const radius = markerRadius(camera);
  for (const ends of crossingLinks(scene, children)) {
    const [from, to] = ends.map(({ place }) => toScreen(camera, place));
    const length = distance(from, to);
    if (length > 2 * radius)
      paintLink(surface, lerp(from, to, radius / length), lerp(to, from, radius / length), {
        width,
        dash: narrowDashOf(ends[0]) ?? CROSSING_DASH,
      });
  }
}

export function reserveExits({ camera }: Surface, exits: Exit[], tags: Tags): void {
  for (const { at, sign } of exits) {
    tags.reserve(at, markerRadius(camera));
    if (sign) tags.reserve(sign, sign.halfWidth, SIGN_HALF_HEIGHT);
  }
}

export function paintSigns({ pen, palette }: Surface, exits: Exit[]): void {
  for (const { sign } of exits)
    if (sign)
      writeTag(pen, sign.text, sign.x, sign.y, palette.link, {
        colour: palette.room,
        size: 10.5,
        weight: 600,
      });
}
