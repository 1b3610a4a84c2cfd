import { Copy, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { actions } from '../../editor/actions';
import { TOOLS } from '../../editor/tools/toolbox';
import { currentScene, type Scene } from '../../editor/view/scene';
import { selected, useView } from '../../editor/view/view';
import { isOpening } from '../../plan/edits/change';
import { isFloorArea } from '../../plan/edits/floor-area';
import { OPEN } from '../../plan/materials';
import { activeLayoutOf, type Contents } from '../../plan/plan';
import { countOf, refsOf } from '../../plan/refs';
import { counted } from '../../plan/words';
import { IconButton } from '../kit/ActionButton';
import { usePanelState } from '../use-editor';
import { ApDetails, HostDetails } from './ApDetails';
import { ApImpact } from './ApImpact';
import { FloorFields } from './FloorFields';
import { ManualApField } from './ManualApField';
import { WiredSocketOffer } from './Offers';
import { PlanOverview } from './PlanOverview';
import { PointFields } from './PointFields';
import { ToolOptions } from './ToolOptions';

function titleOf(contents: Contents): string {
  const { rooms, walls, points } = contents;
  if (countOf(contents) > 1) {
    const counts = Object.entries({ room: rooms, wall: walls, point: points }).filter(
      ([, items]) => items.length > 0,
    );
    return counts.map(([noun, items]) => counted(items.length, noun)).join(', ');
  }
  if (rooms.length > 0) return isFloorArea(rooms[0]) ? 'Floor area' : 'Room';
  if (walls.length > 0) return walls[0].material === OPEN ? 'Opening' : isOpening(walls[0]) ? 'Door' : 'Wall';
  const [{ battery, hosts }] = points;
  if (battery) return battery.gateway ? 'Gateway candidate' : 'Battery point';
  return hosts === undefined ? 'Point' : 'Host point';
}

function Selection({ scene, contents }: { scene: Scene; contents: Contents }): ReactElement {
  const { rooms, walls, points } = contents;
  const sites = points.filter((point) => point.battery);
  const ap = countOf(contents) === 1 ? scene.aps.get(points[0]?.id) : undefined;
  return (
    <>
      <div className="row heading">
        <h2 className="grow">{ap ? ap.name : titleOf(contents)}</h2>
        <IconButton action={actions.duplicate} icon={Copy} />
        <IconButton action={actions.remove} icon={Trash2} />
      </div>
      {activeLayoutOf(scene.plan) && sites.length > 0 && <ManualApField scene={scene} sites={sites} />}
      {ap && (
        <div className={`stack ${scene.faint ? 'stale' : ''}`}>
          <ApDetails scene={scene} ap={ap} />
          <ApImpact scene={scene} ap={ap} />
        </div>
      )}
      {rooms.length + walls.length > 0 && <FloorFields contents={contents} />}
      {points.length > 0 && <PointFields points={points} />}
      {sites.some((site) => site.battery?.gateway) && <WiredSocketOffer />}
      {points.length === 1 && points[0].hosts !== undefined && !scene.faint && (
        <HostDetails scene={scene} point={points[0]} />
      )}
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
    <section className="island panel stack" aria-label="Properties">
      {drawing && !hasSelection && (
        <>
          <h2>{TOOLS[tool].label}</h2>
          <ToolOptions tool={tool} />
        </>
      )}
      {/* The key drops half-typed text when the selection changes. */}
      {hasSelection && <Selection key={refsOf(contents)[0]} scene={scene} contents={contents} />}
      {!drawing && !hasSelection && <PlanOverview />}
    </section>
  );
}
