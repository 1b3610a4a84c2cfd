import './floors.css';
import { ArrowDown, ArrowUp, Copy, Plus, Trash2 } from 'lucide-react';
import { type KeyboardEvent, type ReactElement, useEffect, useMemo, useRef } from 'react';
import { actions } from '../../editor/actions';
import { currentPlan } from '../../editor/document/document';
import { currentStorey, showFloor } from '../../editor/document/floor';
import { useResult } from '../../editor/workers/result';
import { clamp } from '../../geometry/vec';
import { floorOf } from '../../plan/floors';
import { type Floor, labelOf, pointsById } from '../../plan/plan';
import { counted } from '../../plan/words';
import { focusCanvas } from '../keyboard';
import { IconButton } from '../kit/ActionButton';
import { useEditor } from '../use-editor';

/** By floor id. Null while there is no layout. */
function useApCounts(): Map<string | undefined, number> | null {
  const result = useResult((state) => state.result);
  return useMemo(() => {
    if (!result || result.allocation.aps.length === 0) return null;
    const counts = new Map<string | undefined, number>();
    for (const ap of result.allocation.aps) {
      const point = pointsById(result.plan).get(ap.point);
      const id = point && floorOf(result.plan.floors ? result.plan : currentPlan(), point)?.id;
      counts.set(id, (counts.get(id) ?? 0) + 1);
    }
    return counts;
  }, [result]);
}

function Rows({ floors }: { floors: Floor[] }): ReactElement {
  const storey = useEditor(currentStorey);
  const counts = useApCounts();
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const box = list.current;
    const row = box?.children[floors.length - 1 - storey];
    if (!box || !(row instanceof HTMLElement)) return;
    if (box.contains(document.activeElement)) row.focus();
    // Only the list scrolls, not a phone's column round it. The observer first calls once the page is laid out.
    const observer = new ResizeObserver(() => {
      box.scrollTop = clamp(
        box.scrollTop,
        row.offsetTop + row.offsetHeight - box.clientHeight,
        row.offsetTop,
      );
    });
    observer.observe(box);
    return () => observer.disconnect();
  }, [storey, floors.length]);
  const onKeyDown = (event: KeyboardEvent): void => {
    const to = { ArrowUp: storey + 1, ArrowDown: storey - 1, Home: floors.length - 1, End: 0 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    if (floors[to]) showFloor(floors[to].id);
  };
  const rows = floors.map((floor, index) => (
    <button
      key={floor.id}
      type="button"
      role="option"
      className="floor-row"
      aria-selected={index === storey}
      tabIndex={index === storey ? 0 : -1}
      onClick={(event) => {
        if (event.detail > 0) focusCanvas();
        showFloor(floor.id);
      }}
    >
      <span className="floor-name">{labelOf(floor)}</span>{' '}
      {counts && <span className="floor-aps">{counted(counts.get(floor.id) ?? 0, 'AP')}</span>}
    </button>
  ));
  return (
    <div ref={list} className="floor-rows" role="listbox" aria-label="Floor on show" onKeyDown={onKeyDown}>
      {rows.reverse()}
    </div>
  );
}

/** Top floor first, as in a lift. */
export default function FloorsPanel({ floors }: { floors: Floor[] }): ReactElement {
  return (
    <section className="island floor-list" aria-label="Floors">
      <div className="floor-actions">
        <h2 className="grow">Floors</h2>
        <IconButton action={actions.addFloor} icon={Plus} />
        <IconButton action={actions.duplicateFloor} icon={Copy} />
        <IconButton action={actions.raiseFloor} icon={ArrowUp} />
        <IconButton action={actions.lowerFloor} icon={ArrowDown} />
        <IconButton action={actions.removeFloor} icon={Trash2} />
      </div>
      <Rows floors={floors} />
    </section>
  );
}
