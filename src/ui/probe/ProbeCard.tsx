import { X } from 'lucide-react';
import { type ReactElement, useLayoutEffect, useRef } from 'react';
import { handlesOf } from '../../editor/tools/handles';
import { closeProbe } from '../../editor/view/probe';
import type { EditorScene } from '../../editor/view/scene';
import { selected, useView } from '../../editor/view/view';
import type { Vec } from '../../geometry/vec';
import { nameFromHere } from '../../paint/building/storeys';
import type { ModelMbps } from '../../plan/mbps';
import { promisedIn } from '../../plan/mbps';
import type { Radio } from '../../plan/plan';
import { requiredDbmOf } from '../../plan/signal';
import { type Grade, gradesOf, isCovered } from '../../plan/signal-grades';
import { formatLength } from '../../plan/units';
import type { Obstacle } from '../../radio/signal-at';
import { toScreen } from '../../scene/camera';
import { dbmText, levelText } from '../../words/signal-words';
import { promisedText } from '../../words/speed-words';
import { focusCanvas } from '../keyboard';
import { type Fact, Facts } from '../kit/Facts';
import { cardPlace } from './card-place';
import type { ProbedSignal } from './ProbeLine';

const MOST_OBSTACLES = 5;

interface Props {
  scene: EditorScene;
  radio: Radio;
  /** In pixels. */
  at: Vec;
  signal: ProbedSignal | null;
  mbps: ModelMbps;
}

function verdictOf(radio: Radio, grade: Grade): string {
  const aim = `required ${dbmText(requiredDbmOf(radio))}`;
  if (isCovered(grade)) return `Meets the ${aim}.`;
  return grade === 'marginal' ? `May work, but is under the ${aim}.` : `Under the ${aim}.`;
}

function obstacleFacts(obstacles: Obstacle[]): Fact[] {
  const worstFirst = obstacles.toSorted((a, b) => (b.lossDb ?? b.count) - (a.lossDb ?? a.count));
  const rest = obstacles.length > MOST_OBSTACLES ? worstFirst.splice(MOST_OBSTACLES - 1) : [];
  const factOf = (name: string, some: Obstacle[]): Fact => {
    const count = some.reduce((sum, each) => sum + each.count, 0);
    const db = some.reduce((sum, each) => sum + (each.lossDb ?? 0), 0);
    return [`${count} × ${name}`, some[0].lossDb === undefined ? '' : `${levelText(-db)} dB`];
  };
  const nameOf = ({ material, isSlab }: Obstacle): string =>
    isSlab && !material.includes('floor') ? `${material} (floor)` : material;
  return [
    ...worstFirst.map((each) => factOf(nameOf(each), [each])),
    ...(rest.length > 0 ? [factOf('other', rest)] : []),
  ];
}

function Signal({ scene, radio, signal, mbps }: Props & { signal: ProbedSignal }): ReactElement {
  const { ap, dbm, metres, racksDb } = signal;
  const racks: Fact[] = racksDb ? [['Racks', `${levelText(-racksDb)} dB`]] : [];
  const obstacles = [...racks, ...obstacleFacts(signal.obstacles)];
  const grade = gradesOf(radio).find(({ leastDbm }) => dbm >= leastDbm)?.grade ?? 'too weak';
  const facts: Fact[] = [
    ['From', nameFromHere(scene, ap.view)],
    ['Distance', formatLength(metres, scene.plan.units, 1)],
  ];
  if (mbps > 0) facts.push(['One person gets', promisedText(promisedIn(scene.building, mbps, 'alone'))]);
  return (
    <>
      <div>
        <p className="row">
          {/* Rounded down, so that a signal just short of the requirement never looks equal to it. */}
          <strong>{dbmText(Math.floor(dbm))}</strong>
          <span className={`badge ${isCovered(grade) ? 'good' : 'bad'}`}>{grade}</span>
        </p>
        <p className="hint">{verdictOf(radio, grade)}</p>
      </div>
      <Facts facts={facts} />
      <div className="obstacles">
        <h3>{obstacles.length > 0 ? 'In the way' : 'No walls in the way'}</h3>
        {obstacles.length > 0 && <Facts facts={obstacles} />}
        {radio.model === 'wall-count' && (
          <p className="hint">This plan only counts walls, so its dBm are a rough guide.</p>
        )}
      </div>
    </>
  );
}

function NoSignal({ scene }: { scene: EditorScene }): ReactElement {
  const isAnyRouted = [...scene.aps.values()].some(({ hops }) => hops !== undefined);
  return (
    <div>
      <strong>No signal</strong>
      <p className="hint">
        {isAnyRouted ? 'No AP is heard here.' : 'No AP is connected to a network cable.'}
      </p>
    </div>
  );
}

export function ProbeCard(props: Props): ReactElement {
  const { scene, at, signal } = props;
  const card = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const clear = document.querySelector('.clearing')?.getBoundingClientRect();
    if (!card.current || !clear) return;
    const { offsetWidth, offsetHeight, style } = card.current;
    const { camera } = useView.getState();
    const handles = handlesOf(selected(), camera.pxPerMetre).map((handle) => toScreen(camera, handle.at));
    const within = { minX: clear.left, minY: clear.top, maxX: clear.right, maxY: clear.bottom };
    const ap = signal ? toScreen(camera, signal.ap) : at;
    const { x, y } = cardPlace({ x: offsetWidth, y: offsetHeight }, within, at, ap, handles);
    Object.assign(style, { left: `${x}px`, top: `${y}px` });
  });
  const close = (): void => {
    closeProbe();
    focusCanvas();
  };
  return (
    <section
      ref={card}
      className={`island stack probe ${scene.faint ? 'stale' : ''}`}
      aria-label="Signal here"
      aria-live="polite"
    >
      {signal ? <Signal {...props} signal={signal} /> : <NoSignal scene={scene} />}
      {scene.faint && <p className="hint">Out of date: the plan has changed since.</p>}
      <button type="button" className="button quiet" aria-label="Hide the signal" onClick={close}>
        <X size={14} aria-hidden />
      </button>
    </section>
  );
}
