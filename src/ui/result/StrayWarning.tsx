import type { ReactNode } from 'react';
import { edit, useDocument } from '../../editor/document/document';
import { fitTo } from '../../editor/view/navigation';
import { showFloorOf } from '../../editor/view/showing';
import { growBox } from '../../geometry/box';
import { removeContents } from '../../plan/edits/change';
import { straysOf } from '../../plan/extent';
import { boundsOf } from '../../plan/plan';
import { straysText } from '../../words/floor-words';

export function StrayWarning(): ReactNode {
  const plan = useDocument(({ plan, gestureStart }) => gestureStart ?? plan);
  const strays = straysOf(plan);
  if (!strays) return null;
  const show = (): void => {
    showFloorOf([...strays.rooms, ...strays.walls, ...strays.points]);
    const box = boundsOf(strays);
    if (box) fitTo(growBox(box, 5));
  };
  return (
    <div className="callout bad stack" data-testid="strays">
      <p>{straysText(plan)}</p>
      <div className="row">
        <button type="button" className="button" onClick={() => edit((now) => removeContents(now, strays))}>
          Delete what is far off
        </button>
        <button type="button" className="button quiet" onClick={show}>
          Show
        </button>
      </div>
    </div>
  );
}
