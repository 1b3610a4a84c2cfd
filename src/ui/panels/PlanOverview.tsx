import { Layers } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { lazy, Suspense } from 'react';
import { actions } from '../../editor/actions';
import { currentPlan, edit } from '../../editor/document/document';
import { currentFloor, currentStorey } from '../../editor/document/floor';
import { changeHeadCount } from '../../editor/guide/guide';
import { useSaving } from '../../editor/storage/autosave';
import { MAX_HOSTS } from '../../plan/limits';
import { totalHosts } from '../../plan/people';
import { hasHosts, hasPower, type Plan } from '../../plan/plan';
import { KindButtons } from '../guide/KindButtons';
import { IdleDevicesField, LineField, PEOPLE_LABEL, WallKindFields } from '../guide/UsageFields';
import { ActionButton } from '../kit/ActionButton';
import { NumberField, TextField } from '../kit/fields';
import { usePanelState } from '../use-editor';
import { FloorAreaOffer, WiredSocketOffer } from './Offers';

const PictureFields = lazy(() => import('./PictureFields'));
const StoreyFields = lazy(() => import('../floors/StoreyFields'));

function Building({ plan }: { plan: Plan }): ReactElement {
  return (
    <>
      <KindButtons plan={plan} />
      <NumberField
        label={PEOPLE_LABEL}
        value={totalHosts(plan)}
        min={1}
        max={MAX_HOSTS}
        whole
        onChange={changeHeadCount}
      />
      {plan.settings.radio.model === 'multi-wall' && (
        <>
          <IdleDevicesField plan={plan} />
          <LineField plan={plan} />
        </>
      )}
      {/* Older plans were never asked, and their walls are what their materials say. */}
      {plan.settings.wallKinds && <WallKindFields plan={plan} />}
    </>
  );
}

/** On an example, the way to a plan of one's own. */
function Welcome(): ReactNode {
  const isExample = useSaving(({ slot }) => slot?.untouched === true);
  if (!isExample) return null;
  return (
    <>
      <h2>Plan your own Wi-Fi</h2>
      <p className="hint">
        This is an example. Bring a floor plan, or draw one, and get a shopping list in five minutes.
      </p>
      <ActionButton action={actions.newPlan} className="primary">
        Start with your building
      </ActionButton>
      <p className="hint">Have a mesh already, and it works badly?</p>
      <ActionButton action={actions.improveMine} />
      <hr />
    </>
  );
}

export function PlanOverview(): ReactElement {
  const plan = usePanelState(currentPlan);
  const floor = usePanelState(currentFloor);
  const storey = usePanelState(currentStorey);
  const isFurnished = hasHosts(plan) && hasPower(plan);
  const picture = floor.underlay && (
    <>
      <hr />
      <Suspense>
        <PictureFields key={storey} underlay={floor.underlay} />
      </Suspense>
    </>
  );
  return (
    <>
      {isFurnished && <Welcome />}
      <h2>Plan</h2>
      <TextField
        label="Name"
        value={plan.name}
        onChange={(name) => edit((now) => ({ ...now, name: name || now.name }))}
      />
      {isFurnished && plan.rooms.length > 0 && <Building plan={plan} />}
      <FloorAreaOffer plan={floor} />
      <WiredSocketOffer />
      {!plan.floors && <ActionButton action={actions.addFloor} icon={Layers} className="quiet" />}
      {plan.floors && (
        <>
          <hr />
          <Suspense>
            <StoreyFields key={plan.floors[storey]?.id} building={plan} storey={storey} />
          </Suspense>
        </>
      )}
      {picture}
    </>
  );
}
