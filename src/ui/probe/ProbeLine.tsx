import type { ReactElement } from 'react';
import type { EditorScene } from '../../editor/view/scene';
import { distance, lerp, type Vec } from '../../geometry/vec';
import { isHere } from '../../paint/building/storeys';
import { markerRadius } from '../../paint/layout/overlays';
import type { Transmitter } from '../../radio/heat';
import type { SignalAt } from '../../radio/signal-at';
import type { ApView } from '../../scene/ap-views';
import { type Camera, toScreen } from '../../scene/camera';

export type ProbedSignal = SignalAt<Transmitter & { view: ApView }>;

interface Props {
  scene: EditorScene;
  camera: Camera;
  /** In pixels. */
  at: Vec;
  signal: ProbedSignal | null;
}

function PathToAp({ scene, camera, at, signal }: Props & { signal: ProbedSignal }): ReactElement {
  const ap = toScreen(camera, signal.ap);
  const radius = markerRadius(camera) * (signal.ap.view.hops === 0 ? 1.7 : 1) + 4;
  const end = lerp(ap, at, Math.min(1, radius / distance(ap, at)));
  const line = `M${at.x} ${at.y}L${end.x} ${end.y}`;
  const marks = signal.crossings.map(({ at: place, storey }) => ({ ...toScreen(camera, place), storey }));
  return (
    <>
      <path className="halo" d={line} />
      <path d={line} strokeDasharray={isHere(scene, signal.ap) ? undefined : '5 4'} />
      <circle cx={ap.x} cy={ap.y} r={radius} />
      {marks.map(({ x, y, storey }, i) => (
        <rect
          // biome-ignore lint/suspicious/noArrayIndexKey: two walls may be met at one place
          key={i}
          className={storey === scene.storey ? 'crossing' : 'crossing elsewhere'}
          x={-4}
          y={-4}
          width={8}
          height={8}
          transform={`translate(${x} ${y}) rotate(45)`}
        />
      ))}
    </>
  );
}

/** From the place to its AP, with a mark on each wall that counts. */
export function ProbeLine({ signal, ...props }: Props): ReactElement {
  return (
    <svg className="probe-line" aria-hidden>
      {signal && <PathToAp {...props} signal={signal} />}
      <circle className="place" cx={props.at.x} cy={props.at.y} r={5} />
    </svg>
  );
}
