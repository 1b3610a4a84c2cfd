import { useMemo } from 'react';
import type { EditorScene } from '../editor/view/scene';
import { sameLevels } from '../plan/plan';
import type { PlainAnswer } from '../words/answer';
import { answerOf } from '../words/answer';

/** The layout on show in words. They are of the plan that it answers, in the units, floor names and pictures of the open one. */
export function useAnswer({ result, assessment, building }: EditorScene): PlainAnswer | null {
  return useMemo(() => {
    if (!result || !assessment) return null;
    const floors = sameLevels(result.plan.floors, building.floors) ? building.floors : result.plan.floors;
    return answerOf(
      { ...result.plan, units: building.units, underlay: building.underlay, floors },
      assessment,
    );
  }, [result, assessment, building]);
}
