import type { ReactElement } from 'react';
import type { Scene } from '../../editor/scene';
import { TrafficPanel } from '../traffic/TrafficPanel';

export default function SpeedPanel({ scene }: { scene: Scene }): ReactElement {
  return (
    <details>
      <summary>The paper's simulator</summary>
      <div className="stack">
        <TrafficPanel scene={scene} />
      </div>
    </details>
  );
}
