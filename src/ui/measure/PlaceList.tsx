import type { ReactElement } from 'react';
import { type Entry, useMeasuring } from '../../editor/measure/measuring';
import { pickTool } from '../../editor/tools/toolbox';
import { reveal } from '../../editor/view/navigation';
import { showFloorOf } from '../../editor/view/showing';
import { onFloorOf } from '../../plan/floors';

export interface PlaceRow {
  place: Entry;
  text: string;
  detail: string;
  title?: string;
}

function startReadingAt(place: Entry): void {
  pickTool('reading');
  showFloorOf([place]);
  reveal(place);
  useMeasuring.setState({ entry: { ...onFloorOf(place, place), ap: place.ap, reading: place.reading } });
}

/** Each row opens the reading at its place. */
export function PlaceList({ label, rows }: { label: string; rows: PlaceRow[] }): ReactElement {
  return (
    <ul className="places" aria-label={label}>
      {rows.map(({ place, text, detail, title }, i) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: readings have no ids, and the rows hold no state
        <li key={i}>
          <button type="button" className="button quiet" title={title} onClick={() => startReadingAt(place)}>
            <span>{text}</span> <span className="hint">{detail}</span>
          </button>
        </li>
      ))}
    </ul>
  );
}
