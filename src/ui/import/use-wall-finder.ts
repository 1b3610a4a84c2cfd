import { proxy } from 'comlink';
import { useEffect, useMemo, useState } from 'react';
import { type TouchUp, touchedUp } from '../../formats/pictures/touch-ups';
import { WorkerLink } from '../../editor/workers/worker-link';
import type { Tracer } from '../../library/sessions/tracer';
import type { MaterialSegment } from '../../plan/plan';
import { hasGuessedScale, type Underlay, withKnownScale } from '../../plan/underlay';
import type { ScaleGuess } from '../../trace/scale';
import { useAsync } from '../use-async';

/** In metres: walls this near each other are the same wall. */
const SAME_WALL = 0.12;
/** A scale that changes by no more than this share resizes the walls on show, which the user may have checked. */
const MODEST_CORRECTION = 1 / 3;

interface Choices {
  /** Once the user has given it. */
  metresPerPx?: number;
  keenness: number;
  touchUps: TouchUp[];
  isCancelled: boolean;
}

export interface WallFinder extends Choices {
  metresPerPx: number;
  /** The picture at that scale. */
  scaled: Underlay;
  /** Whether the scale is the user's own. */
  isScaled: boolean;
  guess?: ScaleGuess;
  /** In the underlay's pixels, touched up. */
  walls: MaterialSegment[];
  busy?: { doing: string; progress: number };
  problem?: string;
  choose: (change: Partial<Choices>) => void;
}

/** Finds a picture's walls in a worker, and first a scale if it `needsScale`. */
export function useWallFinder(underlay: Underlay, needsScale: boolean): WallFinder {
  const [link] = useState(
    () =>
      new WorkerLink<Tracer>(
        () => new Worker(new URL('../../worker/trace.worker.ts', import.meta.url), { type: 'module' }),
      ),
  );
  const [choices, setChoices] = useState<Choices>({
    metresPerPx: hasGuessedScale(underlay) ? undefined : underlay.metresPerPx,
    keenness: 0.5,
    touchUps: [],
    isCancelled: false,
  });
  const { keenness, touchUps, isCancelled } = choices;
  const [progress, setProgress] = useState(0);
  useEffect(() => (isCancelled ? undefined : () => link.stop()), [link, isCancelled]);
  const opened = useAsync(
    useMemo(
      () => (isCancelled ? null : () => link.call((tracer) => tracer.open(underlay))),
      [link, underlay, isCancelled],
    ),
  );
  const isOpen = !isCancelled && !opened.pending && !opened.problem;
  const isScaled = choices.metresPerPx !== undefined;
  const suggests = needsScale && !isScaled;
  const suggested = useAsync(
    useMemo(
      () => (isOpen && suggests ? () => link.call((tracer) => tracer.suggest(proxy(setProgress))) : null),
      [link, isOpen, suggests],
    ),
  );
  const guess = (!isScaled && suggested.value) || undefined;
  const metresPerPx = choices.metresPerPx ?? guess?.metresPerPx ?? underlay.metresPerPx;
  const [keptScale, keepScale] = useState<number>();
  const tracedAt = keptScale ?? metresPerPx;
  const canTrace = isOpen && (!suggests || !suggested.pending);
  const found = useAsync(
    useMemo(
      () =>
        canTrace ? () => link.call((tracer) => tracer.walls(tracedAt, keenness, proxy(setProgress))) : null,
      [link, canTrace, tracedAt, keenness],
    ),
  );
  const problem = isCancelled ? undefined : (opened.problem ?? found.problem);
  const isBusy = !isCancelled && !problem && (!canTrace || found.pending);
  const choose = (change: Partial<Choices>): void => {
    if (change.metresPerPx !== undefined) {
      const isModest = Math.abs(change.metresPerPx / tracedAt - 1) <= MODEST_CORRECTION;
      keepScale(isModest && !isBusy && found.value?.length ? tracedAt : undefined);
    }
    setChoices((now) => ({ ...now, ...change }));
  };
  return {
    ...choices,
    metresPerPx,
    scaled: useMemo(
      () => ({ ...(isScaled ? withKnownScale(underlay) : underlay), metresPerPx }),
      [underlay, isScaled, metresPerPx],
    ),
    isScaled,
    guess,
    walls: useMemo(
      () => touchedUp(found.value ?? [], touchUps, SAME_WALL / tracedAt),
      [found.value, touchUps, tracedAt],
    ),
    busy: isBusy
      ? { doing: canTrace || !suggests ? 'Finding walls' : 'Measuring doors', progress }
      : undefined,
    problem,
    choose,
  };
}
