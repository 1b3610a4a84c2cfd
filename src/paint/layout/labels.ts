import type { Vec } from '../../geometry/vec';
import { counted } from '../../plan/words';
import type { ApView } from '../../scene/ap-views';
import { screenX, toScreen } from '../../scene/camera';
import type { Drawn } from '../../scene/scene';
import { CONNECTION_WORDS, channelTag } from '../../words/ap-words';
import { type Exit, reserveExits } from '../building/other-floors';
import { showsHostCounts } from '../building/points';
import { placeRoomNames } from '../building/room-names';
import type { Surface } from '../surface';
import { Tags } from '../tags';
import { bottleneckOf } from './channels';
import { apsInView, markerRadius } from './overlays';

const LEAST_LABELLED_PX_PER_METRE = 8;

interface Label {
  ap: ApView;
  text: string;
  /** A warning gets first pick of the places. */
  isWarning: boolean;
}

/** Undefined while the Channels overlay is off. */
function hostChannelText({ overlays, speed, traffic }: Drawn, { point, radio }: ApView): string | undefined {
  if (speed) return overlays.planned && radio?.channel !== undefined ? channelTag(radio) : undefined;
  const simulated = overlays.channels && traffic?.aps.find((ap) => ap.point === point);
  return simulated ? `ch ${simulated.hostChannel}` : undefined;
}

function labelOf(scene: Drawn, ap: ApView): Label {
  const { outage, loadLimit } = scene;
  const warning = (text: string): Label => ({ ap, text, isWarning: true });
  if (ap === outage?.off) return warning('Off');
  if (ap.hops === undefined || outage?.cutOff.includes(ap)) return warning(CONNECTION_WORDS.none);
  if (ap.connection === 'supposed-cable') return warning(CONNECTION_WORDS[ap.connection]);
  const people = counted(ap.people, 'person', 'people');
  if (ap.people > loadLimit) return warning(`${people}: too many`);
  const channel = hostChannelText(scene, ap);
  const wired = ap.people > 0 ? `Wired · ${people}` : 'Wired';
  return { ap, text: channel ?? (ap.hops === 0 ? wired : ap.people > 0 ? people : ''), isWarning: false };
}

/** Below, above, beside, and then at the corners. */
function placesRound({ x, y }: Vec, radius: number, halfWidth: number): Vec[] {
  const [down, across] = [radius + 9, radius + halfWidth + 1];
  return [
    [0, down],
    [0, -down],
    [across, 0],
    [-across, 0],
    ...[halfWidth, -halfWidth].flatMap((aside) => [
      [aside, down],
      [aside, -down],
    ]),
    [0, down + 16],
    [0, -down - 16],
  ].map(([dx, dy]) => ({ x: x + dx, y: y + dy }));
}

/**
 * Lays out markers, warnings, room names and the APs' labels, in that order, so that none covers another. With `only`,
 * just those APs' labels will be drawn.
 */
export function labelsOf(surface: Surface, scene: Drawn, exits: Exit[], only?: ApView[]): Tags {
  const { camera, palette } = surface;
  const { outage, overlays, rim } = scene;
  const tags = new Tags(surface);
  const dead = outage ? [outage.off, ...outage.cutOff] : [];
  const aps = apsInView(scene, camera, [...dead, ...(overlays.aps ? scene.aps.values() : (only ?? []))]);
  const bottleneck = bottleneckOf(scene);
  const radiusOf = ({ point, hops }: ApView): number =>
    point === bottleneck?.point
      ? markerRadius(camera) * 1.25 + 8
      : hops === 0
        ? markerRadius(camera) * 1.25 + 4
        : markerRadius(camera);
  // Beyond the plan's sides a label may end under a panel, or off the page.
  const sticksOut = ({ x }: Vec, halfWidth: number): boolean =>
    rim !== null && (x - halfWidth < screenX(camera, rim.minX) || x + halfWidth > screenX(camera, rim.maxX));
  const place = ({ ap, text, isWarning }: Label): void => {
    const style = {
      colour: isWarning ? palette.room : palette.ink,
      size: 10.5,
      weight: isWarning ? 600 : 500,
    };
    const halfWidth = tags.halfWidthOf(text, style);
    const places = placesRound(toScreen(camera, ap.place), radiusOf(ap), halfWidth).sort(
      (a, b) => Number(sticksOut(a, halfWidth)) - Number(sticksOut(b, halfWidth)),
    );
    const plate = !isWarning ? palette.room : ap === outage?.off ? palette.ink : palette.danger;
    tags.place(text, places, style, only && !only.includes(ap) ? null : plate);
  };
  for (const ap of aps) tags.reserve(toScreen(camera, ap.place), radiusOf(ap));
  reserveExits(surface, exits, tags);
  const labels = aps.map((ap) => labelOf(scene, ap)).filter(({ text }) => text);
  const narrowest = aps.find(({ point }) => point === bottleneck?.point);
  if (bottleneck && narrowest) place({ ap: narrowest, text: bottleneck.label, isWarning: true });
  // From far off, a crowd of warnings would hide the plan.
  for (const label of labels)
    if (label.isWarning && (markerRadius(camera) >= 7 || label.ap === outage?.off)) place(label);
  placeRoomNames(surface, scene.plan, tags, showsHostCounts(scene, camera));
  const isNear = camera.pxPerMetre >= LEAST_LABELLED_PX_PER_METRE;
  for (const label of labels) if (!label.isWarning && (isNear || only?.includes(label.ap))) place(label);
  return tags;
}
