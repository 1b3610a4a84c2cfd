import { createPortal } from 'react-dom';
import type { ModelMbps } from '../../plan/mbps';
import { transmittersOf } from '../../radio/heat';
import './probe.css';
import { type ReactElement, type ReactNode, useMemo } from 'react';
import { useDocument } from '../../editor/document/document';
import { useProbe } from '../../editor/view/probe';
import { type EditorScene, sceneToDraw } from '../../editor/view/scene';
import { useView } from '../../editor/view/view';
import type { Result } from '../../editor/workers/result';
import type { Vec } from '../../geometry/vec';
import { onFloorOf } from '../../plan/floors';
import { signalAt } from '../../radio/signal-at';
import { toScreen } from '../../scene/camera';
import { speedFinder } from '../../speed/rooms';
import { useEditor } from '../use-editor';
import { ProbeCard } from './ProbeCard';
import { ProbeLine } from './ProbeLine';

/** The model's Mbit/s for one person there, once the speed of this very layout is known. */
function speedAt({ assessment, floor }: EditorScene, { plan, allocation }: Result, place: Vec): ModelMbps {
  if (!assessment?.estimate) return 0;
  return speedFinder(plan, allocation.aps, assessment.estimate)(onFloorOf({ floor: floor?.id }, place)).alone;
}

/** It answers for the plan that the map shows, which is that of the last result. */
function Answer({
  scene,
  result,
  place,
}: {
  scene: EditorScene;
  result: Result;
  place: Vec;
}): ReactElement | null {
  const camera = useView((view) => view.camera);
  const { signal, mbps } = useMemo(() => {
    const routed = [...scene.aps.values()].filter(({ hops }) => hops !== undefined);
    const senders = routed.map((view) => ({
      ...view.place,
      range: view.range,
      correction: transmittersOf(result.plan, [view])[0]?.correction,
      view,
    }));
    return {
      signal: signalAt(result.plan, senders, onFloorOf({ floor: scene.floor?.id }, place)),
      mbps: speedAt(scene, result, place),
    };
  }, [scene, result, place]);
  const at = toScreen(camera, place);
  const card = (
    <ProbeCard scene={scene} radio={result.plan.settings.radio} at={at} signal={signal} mbps={mbps} />
  );
  // On a phone it would cover the plan.
  const inSheet = document.querySelector('.sheet-probe');
  if (at.x < 0 || at.y < 0 || at.x > camera.widthPx || at.y > camera.heightPx) return null;
  return (
    <>
      <ProbeLine scene={scene} camera={camera} at={at} signal={signal} />
      {inSheet ? createPortal(card, inSheet) : card}
    </>
  );
}

/** The signal at the place last clicked. It steps aside for the length of a drag. */
export default function Probe(): ReactNode {
  const place = useProbe((probe) => probe.place);
  const isDragging = useDocument(({ gestureStart }) => gestureStart !== null);
  const isFraming = useView(({ draft }) => draft.box !== undefined);
  const scene = useEditor(sceneToDraw);
  if (!place || !scene.result || isDragging || isFraming) return null;
  return <Answer scene={scene} result={scene.result} place={place} />;
}
