import { type ReactNode, useState } from 'react';
import { actions } from '../../editor/actions';
import { useDocument } from '../../editor/document/document';
import type { EditorScene } from '../../editor/view/scene';
import { useResult } from '../../editor/workers/result';
import { counted } from '../../plan/words';
import type { PlainAnswer } from '../../words/answer';

interface Settled {
  opened: object;
  /** How many undo steps lead to it. */
  step: number;
  aps: number;
  speed: string | undefined;
}

/** An edit can cost an AP or much speed, and the new figures alone would not show it. */
export function LastChange({ scene, answer }: { scene: EditorScene; answer: PlainAnswer }): ReactNode {
  const opened = useDocument((document) => document.opened);
  const step = useDocument(({ past }) => past.length);
  const isSettled = useResult(({ task }) => task === null) && !scene.stale;
  const now: Settled = {
    opened,
    step,
    aps: scene.aps.size,
    speed: answer.served ? undefined : answer.speed?.each,
  };
  const [[before, last], remember] = useState<[Settled | null, Settled | null]>([null, null]);
  if (isSettled && (last?.opened !== opened || last.step !== step))
    remember([last?.opened === opened && last.step === step - 1 ? last : null, now]);
  // On a large plan the speed comes later.
  else if (isSettled && (last?.speed !== now.speed || last?.aps !== now.aps)) remember([before, now]);
  if (!before || !isSettled || (before.aps === now.aps && before.speed === now.speed)) return null;
  return (
    <p className="hint" data-testid="last-change">
      Before your last change: {counted(before.aps, 'AP')}
      {before.speed && `, ${before.speed} each`}.{' '}
      <button type="button" className="link" onClick={actions.undo.perform}>
        Go back
      </button>
    </p>
  );
}
