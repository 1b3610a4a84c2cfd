import { Check } from 'lucide-react';
import type { ReactElement } from 'react';
import { actions } from '../../editor/actions';
import { useDocument } from '../../editor/document/document';
import { activeTool, finishDrawing, pickTool, TOOLS } from '../../editor/tools/toolbox';
import { currentScene } from '../../editor/view/scene';
import { select, type ToolName, useView } from '../../editor/view/view';
import { type TaskName, useResult } from '../../editor/workers/result';
import { activeLayoutOf, isBlank, ownedLayoutOf } from '../../plan/plan';
import { formatLength } from '../../plan/units';
import { useUnits } from '../kit/LengthField';
import { useEditor } from '../use-editor';
import { useIsTouch, useWording } from '../use-screen';

const TASK_LABELS: Record<TaskName, string> = {
  following: 'Following…',
  allocating: 'Working…',
  restoring: 'Working…',
  improving: 'Improving…',
  proving: 'Proving…',
  charting: 'Charting…',
  simulating: 'Simulating…',
  comparing: 'Comparing…',
};

/** Where a finger works otherwise than a mouse. */
const TOUCH_HINTS: Partial<Record<ToolName, string>> = {
  select: 'Tap anywhere for the signal there.',
  hand: 'Drag to pan.',
  room: 'Drag a rectangle for each room.',
  wall: 'Tap each corner, then Done.',
  polygon: 'Tap each corner, then Done.',
  reading: 'Tap where you stand.',
};

function statusNow(): string {
  const [{ task }, { plan, result, stale }] = [useResult.getState(), currentScene()];
  if (task) return TASK_LABELS[task];
  if (!result) return 'Not run';
  if (stale) return 'Out of date';
  if (result.allocation.aps.length === 0 && !activeLayoutOf(plan)) return 'No layout yet';
  return result.faults.length > 0 ? 'Falls short' : 'Ready';
}

/** At rest it is only for screen readers: the answer itself says more. */
function Work(): ReactElement {
  const status = useEditor(statusNow);
  const isAtWork = useResult(({ task }) => task !== null && task !== 'following');
  const progress = useResult((state) => state.progress);
  return (
    <div className={isAtWork ? 'island row work' : 'unseen'}>
      <output data-testid="status">{status}</output>
      {isAtWork && <progress value={progress ?? undefined} aria-label="Progress" />}
      {isAtWork && (
        <button type="button" className="link" onClick={actions.stop.perform}>
          {actions.stop.label}
        </button>
      )}
    </div>
  );
}

/** First it ends the wall or room in hand, and then it puts the tool down. */
function finish(): void {
  if (activeTool().isBusy() && activeTool().leave) finishDrawing();
  else {
    pickTool('select');
    select([]);
  }
}

export function StatusLine(): ReactElement {
  const [units, isTouch, worded] = [useUnits(), useIsTouch(), useWording()];
  const isEmpty = useDocument(({ plan }) => isBlank(plan));
  const isOwned = useDocument(({ plan }) => ownedLayoutOf(plan) !== undefined);
  const tool = useView((view) => view.tool);
  const hasPath = useView(({ draft }) => draft.path !== undefined && (tool === 'wall' || tool === 'polygon'));
  const hint = useView(({ keyCursor, draft }) => {
    if (keyCursor)
      return `x ${formatLength(keyCursor.x, units)}, y ${formatLength(keyCursor.y, units)}. Space clicks here.`;
    if (isOwned && tool === 'ap') return worded('Click where each of your other nodes or extenders stands.');
    const text = draft.hint ?? ((isTouch && TOUCH_HINTS[tool]) || TOOLS[tool].hint);
    // No tooltip has named the tool.
    if (isTouch) return tool === 'select' ? text : `${TOOLS[tool].label}. ${worded(text)}`;
    return isEmpty && tool === 'select' ? 'Drop a floor plan here, or draw one.' : text;
  });
  return (
    <div className="status-line">
      <div className={tool === 'select' ? 'row at-rest' : 'row'}>
        <p className="status hint" aria-live="polite">
          {hint}
        </p>
        {(hasPath || (isTouch && tool !== 'select')) && (
          <button type="button" className="button primary done" data-keeps-drawing onClick={finish}>
            <Check size={15} aria-hidden /> Done
          </button>
        )}
      </div>
      <Work />
    </div>
  );
}
