import type { ReactElement } from 'react';
import type { EditorScene } from '../../editor/view/scene';
import { goToPoint } from '../../editor/view/showing';
import { isHere, nameWithFloor } from '../../paint/building/storeys';
import type { ApView } from '../../scene/ap-views';

/** Names an AP, with its floor if that is another, and goes to it. */
export function ApLink({ scene, ap }: { scene: EditorScene; ap: ApView }): ReactElement {
  return (
    <button type="button" className="link" onClick={() => goToPoint(ap.place)}>
      {isHere(scene, ap.place) ? ap.name : nameWithFloor(scene, ap)}
    </button>
  );
}
