import type { ReactNode } from 'react';
import { edit } from '../../editor/document/document';
import { pickTool } from '../../editor/tools/toolbox';
import { showPoints } from '../../editor/view/showing';
import { useView } from '../../editor/view/view';
import type { Tip } from '../../paint/words/answer';
import { changeSettings } from '../../plan/edits/change';
import { activeLayoutOf, type Plan } from '../../plan/plan';

async function findBestCable(): Promise<void> {
  useView.setState({ tab: 'Speed' });
  const { askAdvice } = await import('../../editor/workers/speed-advice');
  await askAdvice('cable');
}

function remedyFor({ kind, points }: Tip, plan: Plan): [label: string, perform: () => void] {
  switch (kind) {
    case 'slow':
      return ['Find where', findBestCable];
    case 'dark':
      return activeLayoutOf(plan) || plan.settings.apCount !== undefined
        ? ['Place one', () => pickTool('ap')]
        : ['Cover everything', () => edit((now) => changeSettings(now, { coverage: 1 }))];
    case 'narrow-link':
      return ['Show', () => showPoints(points)];
    case 'assumed-sockets':
      return ['Mark real sockets', () => pickTool('battery')];
  }
}

export function Tips({ tips, plan }: { tips: Tip[]; plan: Plan }): ReactNode {
  if (tips.length === 0) return null;
  return (
    <section className="tips" aria-label="What to do">
      <h3>What to do</h3>
      <ul>
        {tips.map((tip) => {
          const [label, perform] = remedyFor(tip, plan);
          return (
            <li key={tip.kind}>
              {tip.text}{' '}
              <button type="button" className="link" onClick={perform}>
                {label}
              </button>
            </li>
          );
        })}
      </ul>
    </section>
  );
}
