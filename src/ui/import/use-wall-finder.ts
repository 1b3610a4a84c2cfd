import { proxy } from 'comlink';
import { useMemo, useState } from 'react';
import { timesApart } from '../../base/ratios';
import type { FoundScale } from '../../formats/pictures/picture-reader';
import type { Sheet } from '../../formats/pictures/sheet';
import type { TouchUp } from '../../formats/pictures/touch-ups';
import { hasGuessedScale, type Underlay, withKnownScale } from '../../plan/underlay';
import type { FloorPick } from '../../trace/floor/picks';
import type { TextLine } from '../../trace/text/read-text';
import { useAsync } from '../use-async';
import { useTracer } from './use-tracer';

const FAR_OFF = 1.15;
const NO_TEXTS: TextLine[] = [];
const NOTHING: Sheet = {
  walls: [],
  outlines: [],
  holes: [],
  takenAway: [],
  rooms: [],
  gaps: [],
  doubts: [],
  floors: null,
};

interface Choices {
  keenness: number;
  /** In the order in which they were made, so that the last can be undone. */
  changes: (TouchUp | FloorPick | { metresPerPx: number })[];
  splits: boolean;
  isCancelled: boolean;
}

export interface WallFinder extends Choices {
  metresPerPx: number;
  /** The picture at that scale. */
  scaled: Underlay;
  /** Whether the scale is the user's own, or was read beyond doubt. */
  isScaled: boolean;
  /** What the scale rests on, unless it is the user's. */
  found?: FoundScale;
  /** What the picture's print says of its scale, if the user's is far from that. */
  overruled?: FoundScale;
  /** In the underlay's pixels. */
  sheet: Sheet;
  lacksWords: boolean;
  busy?: { doing: string; progress: number };
  problem?: string;
  choose: (change: Partial<Choices>) => void;
  add: (change: Choices['changes'][number]) => void;
}

/** Reads a picture in a worker: its words, a scale if it `needsScale`, and then its walls and floor. */
export function useWallFinder(underlay: Underlay, needsScale: boolean, texts = NO_TEXTS): WallFinder {
  const [choices, setChoices] = useState<Choices>({
    keenness: 0.5,
    changes: [],
    splits: true,
    isCancelled: false,
  });
  const { keenness, changes, isCancelled } = choices;
  const given =
    changes.findLast((each) => 'metresPerPx' in each)?.metresPerPx ??
    (hasGuessedScale(underlay) ? undefined : underlay.metresPerPx);
  const [progress, setProgress] = useState(0);
  const { link, isOpen, ...opened } = useTracer(underlay, !isCancelled);
  const words = useAsync(
    useMemo(
      () => (isOpen ? () => link.call((tracer) => tracer.read(texts, proxy(setProgress))) : null),
      [link, isOpen, texts],
    ),
  );
  const isRead = isOpen && !words.pending;
  const suggests = needsScale && given === undefined;
  const suggested = useAsync(
    useMemo(
      () => (isRead && suggests ? () => link.call((tracer) => tracer.scale(proxy(setProgress))) : null),
      [link, isRead, suggests],
    ),
  );
  const found = (suggests && suggested.value) || undefined;
  const metresPerPx = given ?? found?.metresPerPx ?? underlay.metresPerPx;
  const isScaled = given !== undefined || found?.isSure === true;
  const printed = suggested.value?.voters.length ? suggested.value : undefined;
  const canTrace = isRead && (!suggests || !suggested.pending);
  const traced = useAsync(
    useMemo(() => {
      const mending = {
        keenness,
        picks: changes.filter((each) => 'isFloor' in each),
        touchUps: changes.filter((each) => 'added' in each || 'rubbed' in each),
      };
      return canTrace
        ? () => link.call((tracer) => tracer.sheet(metresPerPx, mending, proxy(setProgress)))
        : null;
    }, [link, canTrace, metresPerPx, keenness, changes]),
  );
  const problem = isCancelled ? undefined : (opened.problem ?? traced.problem);
  const isBusy = !isCancelled && !problem && (!canTrace || traced.pending);
  return {
    ...choices,
    metresPerPx,
    scaled: useMemo(
      () => ({ ...(isScaled ? withKnownScale(underlay) : underlay), metresPerPx }),
      [underlay, isScaled, metresPerPx],
    ),
    isScaled,
    found,
    overruled: printed && timesApart(metresPerPx, printed.metresPerPx) > FAR_OFF ? printed : undefined,
    sheet: traced.value ?? NOTHING,
    lacksWords: words.value === false || words.problem !== undefined,
    busy: isBusy
      ? { doing: canTrace ? 'Finding walls' : isRead ? 'Finding the scale' : 'Reading the words', progress }
      : undefined,
    problem,
    choose: (change) => setChoices((now) => ({ ...now, ...change })),
    add: (change) => setChoices((now) => ({ ...now, changes: [...now.changes, change] })),
  };
}
