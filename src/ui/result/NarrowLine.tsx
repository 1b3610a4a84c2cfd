import type { ReactNode } from 'react';
import type { Scene } from '../../editor/view/scene';
import { showPoints } from '../../editor/view/showing';
import { counted } from '../../plan/words';
import { NARROW_DB } from '../../worker/narrow';

/** It keeps the last figures until the next come, so that the panel does not jump at each edit. */
export function NarrowLine({ scene }: { scene: Scene }): ReactNode {
  if (!scene.survey) return null;
  const { links, hosts } = scene.survey.narrow;
  const count = links.size + hosts.size;
  if (count === 0) return null;
  const parts = [
    links.size > 0 && counted(links.size, 'link'),
    hosts.size > 0 && counted(hosts.size, 'host point'),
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
