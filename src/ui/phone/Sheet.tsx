import { closeProbe, useProbe } from '../../editor/view/probe';
import { RenumberOffer } from '../panels/RenumberOffer';
import './phone.css';
import { ChevronDown, ChevronUp } from 'lucide-react';
import {
  type PointerEvent,
  type ReactElement,
  type ReactNode,
  useEffect,
  useLayoutEffect,
  useRef,
} from 'react';
import { actions } from '../../editor/actions';
import { useSaving } from '../../editor/storage/autosave';
import { currentScene } from '../../editor/view/scene';
import { select, selected, useView } from '../../editor/view/view';
import { hasHosts, hasPower, ownedLayoutOf } from '../../plan/plan';
import { countOf } from '../../plan/refs';
import { FloorList } from '../floors/FloorList';
import { ActionButton } from '../kit/ActionButton';
import { PlanOverview } from '../panels/PlanOverview';
import { PropertiesPanel } from '../panels/PropertiesPanel';
import { Legend } from '../result/Legend';
import { ResultPanel } from '../result/ResultPanel';
import { usePanelState } from '../use-editor';
import { Summary } from './Summary';
import { followWithSheet, lowered, raised, slideSheet } from './sheet-moves';

const SWIPE_PX = 24;

/** A tap or a swipe slides the sheet. */
function Handle({ isUp, children }: { isUp: boolean; children: ReactNode }): ReactElement {
  const from = useRef(0);
  const swipeOf = ({ clientY }: { clientY: number }): number =>
    Math.abs(clientY - from.current) < SWIPE_PX ? 0 : clientY - from.current;
  const press = ({ clientY, currentTarget, pointerId }: PointerEvent): void => {
    from.current = clientY;
    currentTarget.setPointerCapture(pointerId);
  };
  const Chevron = isUp ? ChevronDown : ChevronUp;
  return (
    <button
      type="button"
      className="sheet-handle"
      aria-expanded={isUp}
      data-testid="sheet-handle"
      data-keeps-drawing
      onPointerDown={press}
      onPointerUp={(event) => swipeOf(event) !== 0 && slideSheet(swipeOf(event) < 0)}
      onClick={(event) => (event.detail === 0 || swipeOf(event) === 0) && slideSheet(!isUp)}
    >
      <Chevron size={20} aria-hidden />
      {children || <span className="unseen">{isUp ? 'Slide the panel down' : 'Slide the panel up'}</span>}
    </button>
  );
}

function backToAnswer(): void {
  select([]);
  closeProbe();
}

/** A phone's one panel: what was just tapped, or the tool in hand, or else the answer. */
export function Sheet(): ReactElement {
  const scene = usePanelState(currentScene);
  const { building } = scene;
  const isUp = useView((view) => view.isSheetUp);
  const tool = useView((view) => view.tool);
  const hasSelection = usePanelState(() => countOf(selected()) > 0);
  const isUntouched = useSaving(({ slot }) => slot?.untouched === true);
  const isProbing = useProbe(({ place }) => place !== null) && tool === 'select';
  useEffect(followWithSheet, []);
  useLayoutEffect(() => (isUp ? raised() : lowered()), [isUp]);
  // These tools have their panel among the results.
  const isOfResults = tool === 'reading' || (tool === 'ap' && ownedLayoutOf(building) !== undefined);
  const showsProperties =
    !isOfResults && (hasSelection || isProbing || (tool !== 'select' && tool !== 'hand'));
  const showsSummary = !showsProperties && !isUp;
  // The summary is of the answer, and leads there.
  useEffect(() => {
    if (showsSummary && !isOfResults) useView.setState({ tab: 'Answer' });
  }, [showsSummary, isOfResults]);
  const planTab = (
    <>
      <FloorList />
      <PlanOverview />
      <RenumberOffer scene={scene} />
    </>
  );
  return (
    <div className="sheet-place">
      {showsSummary && scene.aps.size > 0 && <Legend />}
      <div className={`sheet ${isUp ? 'up' : 'down'}`}>
        <Handle isUp={isUp}>{showsSummary && <Summary scene={scene} />}</Handle>
        {showsProperties && tool === 'select' && (
          <button type="button" className="link sheet-back" onClick={backToAnswer}>
            Back to the answer
          </button>
        )}
        {showsSummary && isUntouched && hasHosts(building) && hasPower(building) && (
          <div className="row sheet-welcome">
            <ActionButton action={actions.newPlan} className="primary grow">
              Start with your building
            </ActionButton>
            <ActionButton action={actions.improveMine} className="grow" />
          </div>
        )}
        <div className="side sheet-properties" hidden={!showsProperties}>
          <div className="sheet-probe" />
          {showsProperties && (hasSelection || !isProbing) && <PropertiesPanel />}
        </div>
        {/* It stays mounted, so that the options are ready when the sheet comes up. */}
        <div className="side" hidden={showsProperties || !isUp}>
          <ResultPanel scene={scene} planTab={planTab} />
        </div>
      </div>
    </div>
  );
}
