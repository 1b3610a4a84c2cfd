import { type MouseEvent, type ReactElement, useMemo, useState } from 'react';
import { showFloor } from '../../editor/document/floor';
import { currentScene } from '../../editor/view/scene';
import { goToPoint } from '../../editor/view/showing';
import { showDialog } from '../../editor/view/view';
import { apAt, paintStack, ROOMY_BAND, stackOf } from '../../paint/building/stack';
import { nameWithFloor } from '../../paint/building/storeys';
import type { Pen } from '../../paint/surface';
import { type Floor, labelOf } from '../../plan/plan';
import { counted } from '../../plan/words';
import { type ApView, routeOf } from '../../scene/ap-views';
import { Dialog } from '../kit/Dialog';
import { CheckField } from '../kit/fields';
import { SheetCanvas } from '../kit/SheetCanvas';
import { usePalette } from '../theme';
import { usePanelState } from '../use-editor';

const MOST_WIDTH = 900;
const LEAST_BAND = 12;
const LARGE_BAND = 90;

export default function StackDialog(): ReactElement {
  const scene = usePanelState(currentScene);
  const palette = usePalette();
  const [isLarge, setLarge] = useState(false);
  const [hovered, setHovered] = useState<ApView>();
  const width = Math.min(MOST_WIDTH, innerWidth - 90);
  const height = innerHeight - 200;
  const stack = useMemo(
    () => stackOf(scene, width, height, isLarge ? LARGE_BAND : LEAST_BAND),
    [scene, width, height, isLarge],
  );
  const route = hovered && routeOf(scene.aps, hovered);
  const paint = (pen: Pen): void => paintStack(pen, palette, stack, { floor: scene.floor, route });
  const apUnder = ({ clientX, clientY, currentTarget }: MouseEvent): ApView | undefined => {
    const { left, top } = (currentTarget.parentElement ?? currentTarget).getBoundingClientRect();
    return apAt(stack, { x: clientX - left, y: clientY - top });
  };
  const go = (event: MouseEvent, floor: Floor): void => {
    // A key's click has no position.
    const ap = event.detail > 0 ? apUnder(event) : undefined;
    showDialog(null);
    if (ap) goToPoint(ap.place);
    else showFloor(floor.id);
  };
  return (
    <Dialog title="The whole building" width={width + 58}>
      <div className="row spread stack-caption">
        <p className="hint">
          {hovered && route
            ? `${nameWithFloor(scene, hovered)} · ${counted(hovered.people, 'person', 'people')} · ${routeText(route)}`
            : `${scene.stale ? 'This layout is out of date. ' : ''}Links lead to the wired AP ◆. Choose an AP or a floor to go there.`}
        </p>
        {(isLarge || stack.band < 1.5 * ROOMY_BAND) && (
          <CheckField label="Larger" value={isLarge} onChange={setLarge} />
        )}
      </div>
      <div className="floor-stack" style={{ width, height: stack.height }}>
        <SheetCanvas
          className="floor-stack-picture"
          label={`${counted(stack.floors.length, 'floor')}, with ${counted(scene.aps.size, 'AP')} and their links`}
          sheet={{ width, height: stack.height, paint }}
        />
        {stack.floors.toReversed().map(({ floor, top, aps }) => (
          <button
            key={floor.id}
            type="button"
            style={{ top, height: stack.band }}
            aria-label={`${labelOf(floor)}, ${counted(aps.length, 'AP')}`}
            onClick={(event) => go(event, floor)}
            onPointerMove={(event) => setHovered(apUnder(event))}
            onPointerLeave={() => setHovered(undefined)}
          />
        ))}
      </div>
    </Dialog>
  );
}

function routeText(route: ApView[]): string {
  if (route[0].hops === undefined) return 'no route';
  return route.length === 1 ? 'wired' : `route ${route.map(({ number }) => number).join(' → ')}`;
}
