import { Copy, Trash2 } from 'lucide-react';
import { lazy, type ReactElement, Suspense } from 'react';
import { actions } from '../../editor/actions';
import { TOOLS } from '../../editor/tools/toolbox';
import { currentScene, type EditorScene } from '../../editor/view/scene';
import { selected, type ToolName, useView } from '../../editor/view/view';
import { OPEN } from '../../plan/catalogues/materials';
import { isOpening } from '../../plan/edits/change';
import { isFloorArea } from '../../plan/edits/floor-area';
import type { Contents } from '../../plan/plan';
import { holdsRacks } from '../../plan/plan';
import { countOf, refsOf } from '../../plan/refs';
import { counted } from '../../plan/words';
import { IconButton } from '../kit/ActionButton';
import { usePanelState } from '../use-editor';
import { PlanOverview } from './PlanOverview';
import { RenumberOffer } from './RenumberOffer';

const FloorFields = lazy(() => import('./FloorFields'));
const ToolOptions = lazy(() => import('./ToolOptions'));
const PointPanel = lazy(() => import('./PointPanel'));

const ONLY_WORDS: ToolName[] = ['gateway', 'ap', 'outdoors'];

function titleOf(contents: Contents): string {
  const { rooms, walls, points } = contents;
  if (rooms.length === countOf(contents) && rooms.every(holdsRacks))
    return counted(rooms.length, 'row of racks', 'rows of racks');
  if (countOf(contents) > 1) {
    const counts = Object.entries({ room: rooms, wall: walls, point: points }).filter(
      ([, items]) => items.length > 0,
    );
    return counts.map(([noun, items]) => counted(items.length, noun)).join(', ');
  }
  if (rooms.length > 0) return isFloorArea(rooms[0]) ? 'Floor area' : 'Room';
  if (walls.length > 0) return walls[0].material === OPEN ? 'Opening' : isOpening(walls[0]) ? 'Door' : 'Wall';
  const [{ battery, hosts }] = points;
  if (battery) return battery.gateway ? 'Network cable' : 'Battery point';
  return hosts === undefined ? 'Point' : 'Host point';
}

function Selection({
  scene,
  contents,
  isNew,
}: {
  scene: EditorScene;
  contents: Contents;
  isNew: boolean;
}): ReactElement {
  const { rooms, walls, points } = contents;
  const ap = countOf(contents) === 1 ? scene.aps.get(points[0]?.id) : undefined;
  return (
    <>
      <div className="row heading">
        <h2 className="grow">
          {ap ? ap.name : isNew ? `Last: ${titleOf(contents).toLowerCase()}` : titleOf(contents)}
        </h2>
        <IconButton action={actions.duplicate} icon={Copy} />
        <IconButton action={actions.remove} icon={Trash2} />
      </div>
      <Suspense>{rooms.length + walls.length > 0 && <FloorFields contents={contents} />}</Suspense>
      <Suspense>{points.length > 0 && <PointPanel scene={scene} points={points} ap={ap} />}</Suspense>
      {ap && <RenumberOffer scene={scene} />}
    </>
  );
}

export function PropertiesPanel(): ReactElement {
  const tool = useView((view) => view.tool);
  const contents = usePanelState(selected);
  const scene = usePanelState(currentScene);
  const drawing = tool !== 'select' && tool !== 'hand';
  const hasSelection = countOf(contents) > 0;
  return (
    <section className="island panel stack" aria-label="Properties" data-keeps-drawing>
      {/* They stay on top after a use, so that a choice meant for the next room does not go to the last. */}
      {drawing && !(hasSelection && ONLY_WORDS.includes(tool)) && (
        <>
          <h2>{TOOLS[tool].label}</h2>
          <Suspense>
            <ToolOptions tool={tool} />
          </Suspense>
          {hasSelection && <hr />}
        </>
      )}
      {/* The key drops half-typed text when the selection changes. */}
      {hasSelection && (
        <Selection key={refsOf(contents)[0]} scene={scene} contents={contents} isNew={drawing} />
      )}
      {!drawing && !hasSelection && <PlanOverview />}
      {!drawing && !hasSelection && <RenumberOffer scene={scene} />}
    </section>
  );
}
