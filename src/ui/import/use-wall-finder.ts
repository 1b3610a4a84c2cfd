import { proxy } from 'comlink';
import { useEffect, useMemo, useState } from 'react';
import { type TouchUp, touchedUp } from '../../editor/files/touch-ups';
import { WorkerLink } from '../../editor/workers/worker-link';
import type { MaterialSegment } from '../../plan/plan';
import type { Underlay } from '../../plan/underlay';
import type { ScaleGuess } from '../../trace/scale';
import type { Tracer } from '../../worker/trace.worker';
import { useStep } from '../use-step';

/** In metres: walls this near each other are the same wall. */
const SAME_WALL = 0.12;

interface Choices {
  /** Once the user has given it. */
  metresPerPx?: number;
  keenness: number;
  touchUps: TouchUp[];
  isCancelled: boolean;
}

export interface WallFinder extends Choices {
  metresPerPx: number;
  /** Whether the scale is the user's own. */
  isScaled: boolean;
  guess?: ScaleGuess;
  /** In the underlay's pixels, touched up. */
  walls: MaterialSegment[];
  busy?: { doing: string; progress: number };
  problem?: string;
  choose: (change: Partial<Choices>) => void;
}

/** Finds a picture's walls in a worker, and first its scale unless that is known. */
export function useWallFinder(underlay: Underlay, knownScale?: number): WallFinder {
  const [link] = useState(
    () =>
      new WorkerLink<Tracer>(
        () => new Worker(new URL('../../worker/trace.worker.ts', import.meta.url), { type: 'module' }),
      ),
  );
  const [choices, setChoices] = useState<Choices>({
    metresPerPx: knownScale,
    keenness: 0.5,
    touchUps: [],
    isCancelled: false,
  });
  const { keenness, touchUps, isCancelled } = choices;
  const [progress, setProgress] = useState(0);
  useEffect(() => (isCancelled ? undefined : () => link.stop()), [link, isCancelled]);
  const opened = useStep(
    useMemo(
      () => (isCancelled ? null : () => link.call((tracer) => tracer.open(underlay))),
      [link, underlay, isCancelled],
    ),
  );
  const isOpen = !isCancelled && !opened.pending && !opened.problem;
  const isScaled = choices.metresPerPx !== undefined;
  const suggested = useStep(
    useMemo(
      () => (isOpen && !isScaled ? () => link.call((tracer) => tracer.suggest(proxy(setProgress))) : null),
      [link, isOpen, isScaled],
    ),
  );
  const guess = (!isScaled && suggested.value) || undefined;
  const metresPerPx = choices.metresPerPx ?? guess?.metresPerPx ?? underlay.metresPerPx;
  const canTrace = isOpen && (isScaled || !suggested.pending);
  const found = useStep(
    useMemo(
      () =>
        canTrace
          ? () => link.call((tracer) => tracer.walls(metresPerPx, keenness, proxy(setProgress)))
          : null,
      [link, canTrace, metresPerPx, keenness],
    ),
  );
  const problem = isCancelled ? undefined : (opened.problem ?? found.problem);
  const isBusy = !isCancelled && !problem && (!canTrace || found.pending);
  return {
    ...choices,
    metresPerPx,
    isScaled,
    guess,
    walls: useMemo(
      () => touchedUp(found.value ?? [], touchUps, SAME_WALL / metresPerPx),
      [found.value, touchUps, metresPerPx],
    ),
    busy: isBusy
      ? { doing: canTrace || isScaled ? 'Finding walls' : 'Measuring doors', progress }
      : undefined,
    problem,
    choose: (change) => setChoices((now) => ({ ...now, ...change })),
  };
}
