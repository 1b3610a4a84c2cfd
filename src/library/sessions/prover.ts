import { loadHighs } from '#host';
import { THOROUGH, tighterBounds } from '../../allocate/bounds/tighten';
import { type ProvedOutcome, prove } from '../../allocate/exact/prove';
import type { Figures } from '../../allocate/figures';
import type { Bounds, Outcome } from '../../allocate/outcome';
import { problemOf } from '../../allocate/state/problem';
import type { Plan } from '../../plan/plan';
import { buildReach } from '../../radio/reach';

// HiGHS cannot pause, so it has a worker of its own, which cancelling terminates.
export const prover = {
  async prove(
    plan: Plan,
    known: Outcome,
    seconds: number,
    onStage: (outcome: ProvedOutcome) => void,
  ): Promise<ProvedOutcome> {
    const highs = await loadHighs();
    return prove(highs, problemOf(buildReach(plan)), known, seconds, onStage);
  },

  tighten(plan: Plan, from: Bounds, known: Figures, onTighter: (bounds: Bounds) => void): Bounds {
    let bounds = from;
    for (bounds of tighterBounds(problemOf(buildReach(plan)), from, known, THOROUGH)) onTighter(bounds);
    return bounds;
  },
};

export type Prover = typeof prover;
