import type { ReactNode } from 'react';
import { apPointsOf } from '../../assess/shopping';
import type { EditorScene } from '../../editor/view/scene';
import { showPoints } from '../../editor/view/showing';
import { NARROW_DB } from '../../plan/signal-grades';
import { counted } from '../../plan/words';
import { useHeld } from '../use-held';

export function NarrowLine({ scene }: { scene: EditorScene }): ReactNode {
  const links = apPointsOf([...scene.aps.values()].filter(({ link }) => link?.signal?.isNarrow));
  const hosts = useHeld(scene.assessment?.narrowHosts) ?? [];
  const count = links.length + hosts.length;
  if (count === 0) return null;
  const parts = [
    links.length > 0 && counted(links.length, 'link'),
    hosts.length > 0 && counted(hosts.length, 'host point'),
  ];
  return (
    <p className="hint" data-testid="narrow">
      {parts.filter(Boolean).join(' and ')} only just {count === 1 ? 'makes' : 'make'} it: within {NARROW_DB}{' '}
      dB of the required signal.{' '}
      <button type="button" className="link" onClick={() => showPoints([...links, ...hosts])}>
        Show
      </button>
    </p>
  );
}
