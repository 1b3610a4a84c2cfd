import { Layers } from 'lucide-react';
import { lazy, type ReactElement, type ReactNode, Suspense } from 'react';
import { isSlow } from '../../assess/assessment';
import type { EditorScene } from '../../editor/view/scene';
import { showPoints, showRoom, showSignalAt } from '../../editor/view/showing';
import { showDialog, useView } from '../../editor/view/view';
import { useResult } from '../../editor/workers/result';
import { floorCountOf } from '../../plan/floors';
import { kitLabelOf } from '../../plan/kit-facts';
import { needsSignal } from '../../plan/spots';
import { counted } from '../../plan/words';
import type { PlainAnswer } from '../../words/answer';
import { useHeld } from '../use-held';
import { Doubts } from './Doubts';
import { LastChange } from './LastChange';
import { ReportButton } from './ReportButton';
import { Tips } from './Tips';

const RealDevices = lazy(() => import('./RealDevices'));
const BetterBuy = lazy(() => import('../options/BetterBuy'));

/** A pending figure is the last layout's, and is faded until this one's is known. */
function Figure(props: {
  label: ReactNode;
  value: ReactNode;
  isPending?: boolean;
  children?: ReactNode;
}): ReactElement {
  return (
    <div className={props.isPending ? 'stale' : undefined}>
      <dt>{props.label}</dt>
      <dd className="value">{props.value}</dd>
      {props.children && <dd className="hint">{props.children}</dd>}
    </div>
  );
}

export function Figures({ scene, answer }: { scene: EditorScene; answer: PlainAnswer }): ReactElement {
  const { price, served } = answer;
  const isFollowing = useResult(({ task }) => task === 'following');
  const lastSpeed = useHeld(answer.speed);
  const speed = isFollowing ? lastSpeed : answer.speed;
  const { building, assessment, unserved } = scene;
  const isPending = assessment?.coverage === undefined;
  const held = useHeld(isPending ? undefined : answer);
  const { covered, weakest, onePerson, keyRooms } = held ?? answer;
  const alone = onePerson && (
    <Figure label="Speed, one person" isPending={isPending} value={onePerson.typical}>
      {onePerson.meaning}
    </Figure>
  );
  const show = (id: string): void => {
    const room = building.rooms.find((each) => each.id === id);
    if (room) showRoom(room);
  };
  const hasFloor = building.rooms.some(needsSignal) && (!held || covered !== undefined);
  return (
    <dl className="figures" data-testid="figures">
      {price && !assessment?.isOwned && (
        <Figure label="Cost" value={price.isTypical ? `about ${price.total}` : price.total}>
          {kitLabelOf(building)}, {price.packs ?? `${price.each} each`}.{' '}
          <button type="button" className="link" onClick={() => useView.setState({ tab: 'Speed' })}>
            Change
          </button>
        </Figure>
      )}
      {served && (
        <Figure label="People served" value={<span className="over-limit">{served}</span>}>
          {unserved.length > 0 && (
            <button type="button" className="link" onClick={() => showPoints(unserved.map(({ id }) => id))}>
              Show {counted(unserved.length, 'place')} left unserved
            </button>
          )}
        </Figure>
      )}
      {hasFloor && (
        <Figure
          label="Floor covered"
          isPending={isPending}
          value={<span data-testid="covered">{covered ?? '…'}</span>}
        >
          {answer.leftOut}
        </Figure>
      )}
      {onePerson?.comesFirst && alone}
      {speed && (
        <Figure
          label="Speed, all busy"
          isPending={!answer.speed}
          value={<span className={isSlow(scene.speed) ? 'over-limit' : undefined}>{speed.each}</span>}
        >
          {speed.meaning}{' '}
        </Figure>
      )}
      {!onePerson?.comesFirst && alone}
      {keyRooms.map(({ room, name, verdict }) => (
        <Figure
          key={room}
          label={
            <button type="button" className="link" title="Matters most" onClick={() => show(room)}>
              ★ {name}
            </button>
          }
          isPending={isPending}
          value={verdict}
        />
      ))}
      {hasFloor && (
        <Figure
          label="Weakest spot"
          isPending={isPending}
          value={
            weakest ? (
              <button type="button" className="link" onClick={() => showSignalAt(weakest.place)}>
                {weakest.name}
              </button>
            ) : (
              '…'
            )
          }
        >
          {weakest?.meaning}
        </Figure>
      )}
    </dl>
  );
}

/** What a buyer asks, in the order in which they ask it. `children` are the layout's faults. */
export function Answer({
  scene,
  answer,
  children,
}: {
  scene: EditorScene;
  answer: PlainAnswer;
  children: ReactNode;
}): ReactNode {
  const { building } = scene;
  const routerAlone = answer.findings.find(({ kind }) => kind === 'router-alone');
  if (scene.aps.size === 0) return children;
  return (
    <>
      <div>
        <h2 className="lead" data-testid="headline">
          {answer.headline}
        </h2>
        <p className="hint">{answer.wiring}</p>
      </div>
      {routerAlone && <p className="callout">{routerAlone.text}</p>}
      {children}
      <LastChange scene={scene} answer={answer} />
      <Figures scene={scene} answer={answer} />
      <Doubts plan={building} findings={answer.findings} />
      <Tips answer={answer} plan={building} />
      {floorCountOf(scene) > 1 && (
        <button type="button" className="button" onClick={() => showDialog('stack')}>
          <Layers size={15} aria-hidden /> See the whole building
        </button>
      )}
      <Suspense>{building.settings.association !== 'loudest' && <RealDevices scene={scene} />}</Suspense>
      <div className="stack report-bar">
        <Suspense>{building.settings.wifi && <BetterBuy scene={scene} />}</Suspense>
        <ReportButton isPrimary={answer.works} />
      </div>
    </>
  );
}
