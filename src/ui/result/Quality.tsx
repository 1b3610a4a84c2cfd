import type { ReactNode } from 'react';
import { figuresOf } from '../../allocate/figures';
import { isProvenOptimal } from '../../allocate/outcome';
import type { Result } from '../../editor/result';
import { counted, rounded } from '../../plan/words';

/** Says only what the bounds prove. */
export function verdictOf({ plan, allocation, bounds, proof }: Result): string | null {
  if (!bounds) return proof?.message ?? null;
  const { aps, installCost, hops, cost } = figuresOf(plan, allocation);
  if (isProvenOptimal(cost, bounds)) return 'Proven optimal: no valid allocation has a lower E.';
  if (proof && proof.kind !== 'optimal') return proof.message;
  const fewestHops = hops <= bounds.hops ? ' and hops' : '';
  const gap = `E is at most ${rounded(cost - bounds.cost, 3)} above the best possible.`;
  if (aps <= bounds.aps) return `Fewest possible APs${fewestHops}. ${gap}`;
  if (installCost <= bounds.installCost + 1e-9)
    return `Lowest possible installation cost${fewestHops}. ${gap}`;
  return `Any layout needs at least ${counted(bounds.aps, 'AP')} and ${counted(bounds.hops, 'hop')}. ${gap}`;
}

export function Quality({ result }: { result: Result }): ReactNode {
  const verdict = verdictOf(result);
  if (!verdict && result.faults.length > 0) return null;
  return (
    <p className="callout verdict" data-testid="verdict">
      {verdict ?? 'Working out how good this is…'}
    </p>
  );
}
