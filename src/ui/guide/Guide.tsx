import { ONE_OR_TWO_CABLES } from '../../plan/cables';
import { mainBoundsOf } from '../../plan/extent';
import { MAX_HOSTS } from '../../plan/limits';
import { ownedLayoutOf } from '../../plan/plan';
import { CablesField } from '../options/CablesField';
import { useIsTouch } from '../use-screen';
import { HouseShapes } from './HouseShapes';
import { LineField, PEOPLE_LABEL, WallKindFields } from './UsageFields';
import './guide.css';
import { Cable, Check, FileUp, PencilRuler, Rows3 } from 'lucide-react';
import { type ReactElement, type ReactNode, useEffect, useState } from 'react';
import { actions, toolActions } from '../../editor/actions';
import { useDocument } from '../../editor/document/document';
import { askWhereInternetIs, finishGuide, suggestHeadCount, useGuide } from '../../editor/guide/guide';
import { useView } from '../../editor/view/view';
import { heightOf, widthOf } from '../../geometry/box';
import { COUNTRIES, countryName } from '../../plan/catalogues/channels';
import { floorCountOf, floorViews } from '../../plan/floors';
import { buildingKindOf, cablesIn, type Plan } from '../../plan/plan';
import { parseNumber } from '../../plan/typed-number';
import { formatLength } from '../../plan/units';
import { counted } from '../../plan/words';
import { CountryField } from '../dialogs/KitPicker';
import { UnitsField } from '../dialogs/UnitsField';
import { ActionButton } from '../kit/ActionButton';
import { ParsedField } from '../kit/fields';
import { KindButtons } from './KindButtons';
import { SlabField } from './Slabs';

interface GuideStepProps {
  title: string;
  isDone?: boolean;
  /** Nothing, until the steps before it are done. */
  children: ReactNode;
}

function GuideStep({ title, isDone, children }: GuideStepProps): ReactElement {
  return (
    <li className={`stack ${isDone ? 'done' : ''} ${children ? '' : 'later'}`}>
      <h2>
        {isDone && <Check size={13} strokeWidth={3} aria-label="Done:" />}
        {title}
      </h2>
      {children}
    </li>
  );
}

function NoFloorYet({ plan }: { plan: Plan }): ReactElement {
  const isTouch = useIsTouch();
  if (floorViews(plan).some(({ underlay }) => underlay))
    return (
      <>
        <p className="hint">Walls weaken Wi-Fi, so trace the picture's. Rough is good enough.</p>
        <ActionButton action={toolActions.wall} icon={PencilRuler} className="primary">
          Trace the walls
        </ActionButton>
      </>
    );
  return (
    <>
      <p className="hint">
        A picture, a photo, a PDF or a CAD drawing (DXF).{!isTouch && ' Drop it anywhere on this page.'}
      </p>
      <ActionButton action={actions.open} icon={FileUp} className="primary">
        Choose a file…
      </ActionButton>
      <ActionButton action={toolActions.room} icon={PencilRuler}>
        Draw the rooms
      </ActionButton>
      {(ownedLayoutOf(plan) || plan.settings.kindIsGuess || buildingKindOf(plan) === 'home') && (
        <HouseShapes plan={plan} />
      )}
    </>
  );
}

function FloorSoFar({ plan }: { plan: Plan }): ReactNode {
  const bounds = mainBoundsOf({ ...plan, points: [] });
  if (!bounds) return null;
  const [width, depth] = [widthOf(bounds), heightOf(bounds)].map((side) =>
    formatLength(side, plan.units ?? 'm', 0),
  );
  return (
    <p className="hint">
      {counted(floorCountOf(plan), 'floor')}, about {width} by {depth}. Add a floor{' '}
      <button type="button" className="link" onClick={actions.openFloor.perform}>
        from a file
      </button>{' '}
      or{' '}
      <button type="button" className="link" onClick={actions.duplicateFloor.perform}>
        as a copy
      </button>{' '}
      or{' '}
      <button type="button" className="link" onClick={actions.addFloor.perform}>
        to draw on.
      </button>
    </p>
  );
}

function HeadCount(): ReactElement {
  const typed = useGuide(({ headCount }) => headCount);
  const plan = useDocument((document) => document.gestureStart ?? document.plan);
  const [suggested, setSuggested] = useState<number>();
  useEffect(() => {
    let isWanted = typed === undefined;
    if (isWanted) void suggestHeadCount(plan).then((count) => isWanted && setSuggested(count));
    return () => {
      isWanted = false;
    };
  }, [typed, plan]);
  return (
    <ParsedField
      label={PEOPLE_LABEL}
      hint={
        typed === undefined
          ? 'At the same moment, not counting gadgets. This is a guess from its size.'
          : undefined
      }
      text={String(typed ?? suggested ?? '')}
      parse={(text) => parseNumber(text, { min: 1, max: MAX_HOSTS, whole: true })}
      onChange={(headCount) => useGuide.setState({ headCount })}
    />
  );
}

/** The country sets the legal power, and with it the number of APs. */
function Whereabouts({ plan }: { plan: Plan }): ReactNode {
  const country = plan.settings.wifi?.country?.toUpperCase() ?? '';
  const [isOpen, setOpen] = useState(false);
  const isKnown = COUNTRIES.includes(country);
  if (!isKnown && !isOpen) setOpen(true);
  if (!plan.settings.wifi) return null;
  return isOpen ? (
    <>
      <CountryField plan={plan} />
      <UnitsField plan={plan} />
    </>
  ) : (
    <p className="hint">
      {countryName(country)}, in {plan.units === 'ft' ? 'feet' : 'metres'}.{' '}
      <button type="button" className="link" onClick={() => setOpen(true)}>
        Change
      </button>
    </p>
  );
}

function Internet({ plan }: { plan: Plan }): ReactElement {
  const isAsking = useView(({ tool }) => tool === 'gateway');
  const isFurnishing = useGuide((guide) => guide.isFurnishing);
  if (isFurnishing) return <p className="hint">Placing people and sockets…</p>;
  if (cablesIn(plan) > 0)
    return (
      <button type="button" className="button primary" onClick={finishGuide}>
        Get the answer
      </button>
    );
  return (
    <>
      <button type="button" className={isAsking ? 'button' : 'button primary'} onClick={askWhereInternetIs}>
        <Cable size={15} aria-hidden /> {isAsking ? 'Now click the plan' : 'Show it on the plan'}
      </button>
      <p className="hint">
        Your router, or a network socket.{' '}
        {isAsking && plan.floors
          ? 'If it is on another floor, pick that floor first.'
          : 'You can add more later.'}
      </p>
    </>
  );
}

/** From nothing to a layout, in three steps. */
export default function Guide({ plan }: { plan: Plan }): ReactElement {
  const hasFloor = plan.rooms.length > 0 || plan.walls.length > 2;
  return (
    <ol className="guide stack" aria-label="Guided start">
      <GuideStep title="Your floor plan" isDone={hasFloor}>
        {hasFloor ? <FloorSoFar plan={plan} /> : <NoFloorYet plan={plan} />}
      </GuideStep>
      <GuideStep title="What is the building?">
        {hasFloor && (
          <>
            <KindButtons plan={plan} />

            {buildingKindOf(plan) === 'warehouse' && (
              <ActionButton action={toolActions.racks} icon={Rows3}>
                Draw the racks
              </ActionButton>
            )}
            <HeadCount />

            <LineField plan={plan} />
            <WallKindFields plan={plan} />
            {plan.floors && plan.floors.length > 1 && <SlabField floors={plan.floors} />}

            <CablesField plan={plan} usual={ONE_OR_TWO_CABLES} />
            <Whereabouts plan={plan} />
          </>
        )}
      </GuideStep>
      <GuideStep
        title={ownedLayoutOf(plan) ? 'Where is your router?' : 'Where does the internet come in?'}
        isDone={cablesIn(plan) > 0}
      >
        {(hasFloor || plan.points.length > 0) && <Internet plan={plan} />}
      </GuideStep>
    </ol>
  );
}
