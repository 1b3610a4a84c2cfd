import { type ReactElement, useEffect, useState } from 'react';
import { figuresOf } from '../../allocate/figures';
import type { Alternative } from '../../allocate/trade-off';
import { useDocument } from '../../editor/document/document';
import { adopt } from '../../editor/workers/allocator';
import { chartTradeOff } from '../../editor/workers/refine';
import { type Result, useResult } from '../../editor/workers/result';
import { counted, rounded } from '../../plan/words';

/** Spreads values over a span of percentages; a lone value sits in the middle. */
function spread(values: number[], from: number, to: number): (value: number) => number {
  const least = Math.min(...values);
  const extent = Math.max(...values) - least;
  return (value) => from + (to - from) * (extent > 0 ? (value - least) / extent : 0.5);
}

function Chart({ result, alternatives }: { result: Result; alternatives: Alternative[] }): ReactElement {
  const now = figuresOf(result.plan, result.allocation);
  const x = spread(
    alternatives.map(({ hops }) => hops),
    12,
    88,
  );
  const y = spread(
    alternatives.map(({ installCost }) => installCost),
    78,
    24,
  );
  return (
    <>
      <div className="trade-off">
        <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
          <polyline
            points={alternatives.map(({ hops, installCost }) => `${x(hops)},${y(installCost)}`).join(' ')}
          />
        </svg>
        {alternatives.map(({ hops, installCost, allocation }) => (
          <div key={hops} style={{ left: `${x(hops)}%` }}>
            <button
              type="button"
              style={{ top: `${y(installCost)}%` }}
              aria-label={`Use the layout with installation cost ${rounded(installCost)} and ${counted(hops, 'hop')}`}
              aria-pressed={hops === now.hops && Math.abs(installCost - now.installCost) < 1e-9}
              onClick={() => adopt(allocation, { alternatives, bounds: result.bounds })}
            >
              {rounded(installCost)}
            </button>
            <span>{hops}</span>
          </div>
        ))}
      </div>
      <p className="hint">
        Installation cost against the most hops.{' '}
        {alternatives.length > 1
          ? 'Click a point to use it.'
          : 'No layout was found that is cheaper or has fewer hops.'}
      </p>
    </>
  );
}

export function TradeOff({ result, stale }: { result: Result; stale: boolean }): ReactElement {
  const [open, setOpen] = useState(false);
  const [triedFor, setTriedFor] = useState<Result['plan'] | null>(null);
  const task = useResult((state) => state.task);
  const dragging = useDocument((document) => document.gestureStart !== null);
  const { alternatives, plan } = result;
  useEffect(() => {
    if (alternatives || !open) setTriedFor(null);
    // Once for each plan, so that Cancel holds.
    else if (!stale && !dragging && task === null && triedFor !== plan) {
      setTriedFor(plan);
      chartTradeOff();
    }
  }, [open, alternatives, stale, dragging, task, plan, triedFor]);
  return (
    <details onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>Trade cost for hops</summary>
      {alternatives && !stale ? (
        <Chart result={result} alternatives={alternatives} />
      ) : (
        <p className="hint">{task ? 'Searching at each hop limit…' : 'Not worked out for this plan.'}</p>
      )}
    </details>
  );
}
