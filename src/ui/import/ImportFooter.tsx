import { type ReactElement, type ReactNode, useState } from 'react';
import { currentPlan } from '../../editor/document/document';
import { currentFloor } from '../../editor/document/floor';
import { finishImport } from '../../editor/files/importing';
import { useIncoming } from '../../editor/files/opening';
import { useView } from '../../editor/view/view';
import { type Control, type Imported, takenBy, textOf } from '../../formats/imported';
import { checksOf } from '../../formats/merging/apply-import';
import type { Target } from '../../formats/merging/place-floors';
import { DEFAULT_PRESET } from '../../plan/catalogues/presets';
import { isFresh } from '../../plan/edits/presets';
import { floorOf } from '../../plan/floors';
import { messageOf } from '../../plan/input-error';
import type { BuildingKind } from '../../plan/plan';
import { buildingKindOf, isBlank, labelOf } from '../../plan/plan';
import { CheckList, checksFor } from './Checks';
import { FinishButton } from './FinishButton';

const listOf = (lines: string[]): ReactNode =>
  lines.length > 0 && (
    <ul>
      {lines.map((line) => (
        <li key={line}>{line}</li>
      ))}
    </ul>
  );

function checksAt(imported: Imported, { into }: Destination): string[] {
  try {
    return into === 'new plan'
      ? (imported.checks ?? []).map(textOf)
      : checksOf(currentPlan(), imported, into);
  } catch (error) {
    return [messageOf(error)];
  }
}

interface ReportProps {
  imported: Imported;
  destination: Destination;
  /** The controls that show their own checks. */
  controls?: Control[];
  /** A drawing is mostly not walls, so what it skips is folded away. A table's skipped rows are faults to see. */
  isDrawing?: boolean;
}

export function ImportReport({ imported, destination, controls = [], isDrawing }: ReportProps): ReactElement {
  const shown = controls.flatMap((control) => checksFor(imported, control));
  const skips = imported.skipped.map((what) => `Skips ${what}.`);
  return (
    <>
      <CheckList checks={checksAt(imported, destination).filter((check) => !shown.includes(check))} />
      <div className="callout report" data-testid="import-report">
        <strong>Takes {takenBy(imported)}.</strong>
        {listOf(isDrawing ? imported.notes : [...imported.notes, ...skips])}
        {isDrawing && skips.length > 0 && (
          <details>
            <summary>Details of what is left out</summary>
            {listOf(skips)}
          </details>
        )}
      </div>
    </>
  );
}

type Place = 'new plan' | 'new floor' | 'here';

/** Where an import goes, and under which preset. */
export interface Destination {
  place: Place;
  into: Target | 'new plan';
  /** Undefined when the open plan keeps its settings. */
  preset?: BuildingKind;
  choose: (place: Place) => void;
}

/** `usuallyAdds`: whether this kind of file usually adds to a plan, as a list of points does. */
export function useDestination(usuallyAdds = false): Destination {
  const [chosen, choose] = useState<Place | undefined>(
    useIncoming.getState().file?.isFloor ? 'new floor' : undefined,
  );
  const plan = currentPlan();
  const floor = floorOf(plan, useView.getState())?.id;
  // An empty floor on show is waiting for its drawing.
  const isAwaited = plan.floors !== undefined && isBlank(currentFloor());
  const place = isBlank(plan) ? 'here' : (chosen ?? (usuallyAdds || isAwaited ? 'here' : 'new plan'));
  const intoNewPlan = place === 'new plan';
  const usual = (intoNewPlan ? undefined : buildingKindOf(plan)) ?? DEFAULT_PRESET;
  return {
    place,
    into: intoNewPlan ? place : { floor, asNewFloor: place === 'new floor' },
    preset: intoNewPlan || isFresh(plan) ? usual : undefined,
    choose,
  };
}

interface Props {
  /** Undefined while there is nothing to import. */
  imported?: Imported;
  destination: Destination;
  onDone?: () => void;
  /** Other ways to finish. */
  children?: ReactNode;
}

export function ImportFooter({ imported, destination, onDone, children }: Props): ReactElement {
  const { place, into, preset, choose } = destination;
  const plan = currentPlan();
  const shown = floorOf(plan, useView.getState());
  const hasFloors = (imported?.floors?.length ?? 0) > (shown ? 0 : 1);
  const places: [Place, string][] = [
    ['new plan', 'As a new plan'],
    ['new floor', (imported?.floors?.length ?? 0) > 1 ? 'As new floors' : 'As a new floor'],
    ['here', `Into "${shown && !hasFloors ? labelOf(shown) : plan.name}"`],
  ];
  const confirm = (): void => {
    if (imported && finishImport(imported, into, preset)) onDone?.();
  };
  return (
    <div className="row wrap import-footer">
      {!isBlank(plan) &&
        places.map(([each, label]) => (
          <label key={each} className="check">
            <input type="radio" name="target" checked={place === each} onChange={() => choose(each)} />
            {label}
          </label>
        ))}
      <span className="grow" />
      {children}
      <FinishButton isReady={imported !== undefined} onFinish={confirm}>
        Import
      </FinishButton>
    </div>
  );
}
