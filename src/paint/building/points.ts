import { clamp, type Vec } from '../../geometry/vec';
import { isAssumedSocket, type PlanPoint, pointsById } from '../../plan/plan';
import { type Camera, screenX, screenY, toScreen } from '../../scene/camera';
import type { Drawn } from '../../scene/scene';
import {
  faded,
  fill,
  type Pen,
  type Surface,
  stroke,
  traceCircle,
  traceDiamond,
  traceRect,
  writeText,
} from '../surface';

const LEAST_COUNTED_PX_PER_METRE = 14;

export const dotRadius = (camera: Camera): number => clamp(Math.sqrt(camera.pxPerMetre) * 0.68, 1, 4.5);

export function eachVisible(
  camera: Camera,
  points: Iterable<PlanPoint>,
  paint: (x: number, y: number, point: PlanPoint) => void,
): void {
  for (const point of points) {
    const x = screenX(camera, point.x);
    const y = screenY(camera, point.y);
    if (x > -20 && y > -20 && x < camera.widthPx + 20 && y < camera.heightPx + 20) paint(x, y, point);
  }
}

/** A dot; hollow when the point must be covered but holds no hosts. */
export function paintHost(pen: Pen, x: number, y: number, radius: number, colour: string, hosts = 1): void {
  if (radius < 2) {
    pen.fillRect(x - radius, y - radius, 2 * radius, 2 * radius);
    return;
  }
  pen.beginPath();
  pen.arc(x, y, hosts > 0 ? radius : radius - 0.6, 0, 2 * Math.PI);
  if (hosts > 0) pen.fill();
  else stroke(pen, colour, 1.2);
}

export function paintHosts(
  { pen, camera }: Surface,
  points: Iterable<PlanPoint>,
  colour: string,
  grow = 0,
  withCounts = true,
): void {
  const radius = Math.max(0.8, dotRadius(camera) + grow);
  pen.fillStyle = colour;
  eachVisible(camera, points, (x, y, { hosts = 0 }) => {
    paintHost(pen, x, y, radius, colour, hosts);
    if (withCounts && hosts > 1 && camera.pxPerMetre >= LEAST_COUNTED_PX_PER_METRE)
      writeText(pen, String(hosts), x + radius + 4, y, { colour, size: 10, weight: 600, align: 'left' });
  });
}

/** A square; a diamond for a gateway candidate; doubled when pinned. */
export function paintBattery(
  { pen, palette }: Surface,
  x: number,
  y: number,
  radius: number,
  battery: PlanPoint['battery'],
): void {
  const half = radius + Math.min(2, radius);
  pen.beginPath();
  if (battery?.gateway) traceDiamond(pen, x, y, half * 1.2 + 3);
  else traceRect(pen, x - half, y - half, 2 * half, 2 * half);
  if (battery?.gateway) fill(pen, palette.room);
  if (battery?.pinned) traceRect(pen, x - half - 2.5, y - half - 2.5, 2 * half + 5, 2 * half + 5);
  stroke(
    pen,
    battery?.gateway ? palette.ink : palette.battery,
    battery?.gateway ? 1.8 : Math.min(1.3, radius * 0.7),
  );
}

/** A ring with a cross, which reads without its colour. */
export function paintFault({ pen, palette }: Surface, x: number, y: number, radius: number): void {
  const arm = radius * 0.7;
  pen.beginPath();
  traceCircle(pen, x, y, radius);
  for (const sign of [-1, 1]) {
    pen.moveTo(x - arm, y - sign * arm);
    pen.lineTo(x + arm, y + sign * arm);
  }
  stroke(pen, palette.danger, 1.6);
}

const colourings = new WeakMap<Drawn['aps'], Map<string, number>>();

/** The colour of the AP that serves each point. */
function colouringOf(aps: Drawn['aps']): Map<string, number> {
  let colouring = colourings.get(aps);
  if (!colouring) {
    colouring = new Map();
    for (const { serves, colour } of aps.values()) for (const id of serves) colouring.set(id, colour);
    colourings.set(aps, colouring);
  }
  return colouring;
}

/** A guess, of which there may be hundreds. */
export function paintAssumedSocket({ pen, palette }: Surface, x: number, y: number, radius: number): void {
  pen.fillStyle = palette.battery;
  faded(pen, 0.3, () => pen.fillRect(x - radius, y - radius, 2 * radius, 2 * radius));
}

/** Once there are APs the points step back, unless they are being worked on. */
const pointsRecede = ({ aps, work }: Drawn): boolean => aps.size > 0 && work !== 'points';

export const showsHostCounts = (scene: Drawn, camera: Camera): boolean =>
  !pointsRecede(scene) && camera.pxPerMetre >= LEAST_COUNTED_PX_PER_METRE;

/** On a map whose colours mean something else, those of the APs would only confuse. */
export const coloursHosts = ({ overlays }: Drawn): boolean =>
  overlays.hosts && !overlays.heat && !overlays.speed;

export function paintPoints(surface: Surface, scene: Drawn): void {
  const { pen, camera, palette } = surface;
  const { plan, aps, overlays } = scene;
  const recede = pointsRecede(scene);
  const radius = dotRadius(camera);
  const shrink = recede ? 0.3 * radius : 0;
  const colours = [...palette.aps, recede ? palette.ink : palette.muted];
  const groups = colours.map((): PlanPoint[] => []);
  const colouring = coloursHosts(scene) ? colouringOf(aps) : undefined;
  eachVisible(camera, plan.points, (x, y, point) => {
    const { battery } = point;
    // A point with no role still has to be seen, to be selected.
    if (point.hosts !== undefined || !battery)
      groups[colouring?.get(point.id) ?? colours.length - 1].push(point);
    if (!battery || (overlays.aps && aps.has(point.id) && !battery.pinned)) return;
    if (isAssumedSocket(point)) paintAssumedSocket(surface, x, y, (recede ? 0.5 : 0.8) * radius);
    else if (!recede || battery.gateway || battery.pinned) paintBattery(surface, x, y, radius, battery);
    else faded(pen, 0.65, () => paintBattery(surface, x, y, 0.5 * radius, battery));
  });
  groups.forEach((group, i) => {
    const opacity = !recede ? 1 : i < palette.aps.length ? 0.8 : 0.4;
    faded(pen, opacity, () => paintHosts(surface, group, colours[i], -shrink, !recede));
  });
}

export function paintFaults(surface: Surface, { plan, faults }: Drawn): void {
  const { camera } = surface;
  const radius = dotRadius(camera);
  const atFault = [...faults].flatMap((id) => pointsById(plan).get(id) ?? []);
  eachVisible(camera, atFault, (x, y) => paintFault(surface, x, y, radius + 4));
}

/** Where new battery points would mend the plan. */
export function paintProposed({ pen, camera, palette }: Surface, places: readonly Vec[]): void {
  for (const { x, y } of places.map((place) => toScreen(camera, place))) {
    pen.beginPath();
    traceRect(pen, x - 10, y - 10, 20, 20);
    fill(pen, palette.room);
    stroke(pen, palette.accent, 2, [4, 2]);
    writeText(pen, '+', x, y + 1, { colour: palette.accent, size: 18, weight: 700 });
  }
}
