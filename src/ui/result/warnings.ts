import { isSlow } from '../../assess/assessment';
import type { Finding } from '../../assess/findings';
import type { EditorScene } from '../../editor/view/scene';

/** A few words for each thing that makes the headline less good than it sounds. An owner's headline says it itself. */
export function warningsOf({ result, assessment, speed }: EditorScene): string[] {
  if (!result || result.draft.isOwned) return [];
  if (result.faults.length > 0) return ['Falls short'];
  const has = (kind: Finding['kind']): boolean =>
    assessment?.findings.some((each) => each.kind === kind) === true;
  return [
    (isSlow(speed) || has('line-too-slow')) && 'Slow when all are busy',
    has('weak-link') && 'A weak link',
    has('too-many-devices') && 'Too many devices',
  ].filter((warning) => warning !== false);
}
