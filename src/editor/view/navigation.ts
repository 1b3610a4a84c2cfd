import { timesApart } from '../../base/ratios';
import { type Box, boxAround, boxContains, centreOf, growBox } from '../../geometry/box';
import { clamp, type Vec } from '../../geometry/vec';
import { extentOf, mainBoundsOf } from '../../plan/extent';
import { type Camera, fitted, type Insets, toPlan, toScreen } from '../../scene/camera';
import { currentPlan } from '../document/document';
import { currentFloor, floorBelow } from '../document/floor';
import { useView } from './view';

const LEAST_PX_PER_METRE = 0.1;
const MOST_PX_PER_METRE = 1000;
const FIT_PX_PER_METRE = 70;
const BLANK_VIEW: Box = { minX: 0, minY: 0, maxX: 22, maxY: 15 };

/** A side of the canvas that grows or shrinks by this factor, as when a tablet is turned, has the plan fitted again. */
const LARGE_RESIZE = 1.2;
const NARROW_PX = 600;
const FIT_MARGIN = 1.5;

/** The canvas's size at the last fit, so that a window that is dragged smaller bit by bit counts too. */
let lastFitted: Pick<Camera, 'widthPx' | 'heightPx'> | undefined;

/** Asks the page how much of the canvas its panels cover. */
let measureInsets = (): Insets => ({ left: 0, right: 0, top: 0, bottom: 0 });

export function setInsetSource(source: () => Insets): void {
  measureInsets = source;
}

export function panBy(px: Vec): void {
  useView.setState(({ camera }) => ({
    camera: {
      ...camera,
      left: camera.left - px.x / camera.pxPerMetre,
      top: camera.top - px.y / camera.pxPerMetre,
    },
  }));
}

/** The plan position under `px` stays there. */
export function zoomBy(factor: number, px?: Vec): void {
  const { camera } = useView.getState();
  const at = px ?? { x: camera.widthPx / 2, y: camera.heightPx / 2 };
  const anchor = toPlan(camera, at);
  const pxPerMetre = clamp(
    camera.pxPerMetre * factor,
    Math.min(LEAST_PX_PER_METRE, camera.pxPerMetre),
    MOST_PX_PER_METRE,
  );
  useView.setState({
    camera: { ...camera, pxPerMetre, left: anchor.x - at.x / pxPerMetre, top: anchor.y - at.y / pxPerMetre },
  });
}

let lastBox = BLANK_VIEW;

/** For when the panels have left another part of the canvas free. */
export const fitAgain = (): void => fitTo(lastBox);

export function fitTo(box: Box, mostPxPerMetre = FIT_PX_PER_METRE): void {
  lastBox = box;
  lastFitted = useView.getState().camera;
  useView.setState(({ camera }) => ({ camera: fitted(camera, box, measureInsets(), mostPxPerMetre) }));
}

export function fitPlan(): void {
  // A phone has no room for a traced picture's margins.
  const isTraced = useView.getState().camera.widthPx <= NARROW_PX && currentFloor().walls.length > 2;
  const bounds =
    (isTraced ? mainBoundsOf : extentOf)(currentFloor()) ?? extentOf(floorBelow() ?? currentPlan());
  fitTo(bounds ? growBox(bounds, FIT_MARGIN) : BLANK_VIEW);
}

export function resizeView(widthPx: number, heightPx: number): void {
  useView.setState(({ camera }) => ({ camera: { ...camera, widthPx, heightPx } }));
  const isFar = (now: number, then: number): boolean => timesApart(now, then) >= LARGE_RESIZE;
  if (lastFitted && (isFar(widthPx, lastFitted.widthPx) || isFar(heightPx, lastFitted.heightPx))) fitPlan();
}

/** The part of the canvas that no panel covers, in pixels. */
function clearing(): Box {
  const { widthPx, heightPx } = useView.getState().camera;
  const { left, right, top, bottom } = measureInsets();
  return { minX: left, minY: top, maxX: widthPx - right, maxY: heightPx - bottom };
}

export const middleOfView = (): Vec => toPlan(useView.getState().camera, centreOf(clearing()));

export const isInView = (p: Vec): boolean => boxContains(clearing(), toScreen(useView.getState().camera, p));

/** Shows the whole of a shape if its last corner, which was typed and not clicked, is out of view. */
export function showTyped(corners: Vec[]): void {
  const box = boxAround(corners);
  if (box && !corners.slice(-1).every(isInView))
    fitTo(growBox(box, FIT_MARGIN), useView.getState().camera.pxPerMetre);
}

/** Pans just far enough to bring a place clear of the panels. */
export function reveal(p: Vec): void {
  const { minX, minY, maxX, maxY } = growBox(clearing(), -30);
  const { x, y } = toScreen(useView.getState().camera, p);
  const by = { x: clamp(x, minX, maxX) - x, y: clamp(y, minY, maxY) - y };
  if (by.x !== 0 || by.y !== 0) panBy(by);
}
