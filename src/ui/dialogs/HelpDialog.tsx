import type { ReactElement } from 'react';
import { toolActions } from '../../editor/actions';
import type { Action } from '../../editor/actions/action';
import { buildingActions } from '../../editor/actions/building-actions';
import { editActions } from '../../editor/actions/edit-actions';
import { fileActions } from '../../editor/actions/file-actions';
import { floorActions } from '../../editor/actions/floor-actions';
import { layoutActions } from '../../editor/actions/layout-actions';
import { shortcutLabel } from '../../editor/actions/shortcuts';
import { viewActions } from '../../editor/actions/view-actions';
import { Dialog } from '../kit/Dialog';
import { type Fact, Facts } from '../kit/Facts';

const keysOf = (...groups: Record<string, Action>[]): [string, string][] =>
  groups
    .flatMap(Object.values)
    .filter((action) => action.shortcuts)
    .map((action) => [action.label, shortcutLabel(action)]);

const SECTIONS: Record<string, [string, string][]>[] = [
  {
    Tools: keysOf(toolActions),
    'Selected rooms, or all': keysOf(floorActions),
    Floors: keysOf(buildingActions),
    Plans: keysOf(fileActions, layoutActions),
  },
  { Editing: keysOf(editActions), View: keysOf(viewActions) },
  {
    'Without a mouse': [
      ['Move the cursor or selection', 'Arrows'],
      ['Five steps at a time', 'Shift+Arrows'],
      ['Click at the cursor', 'Space'],
      ['Type a length or size', '4.5 or 5x4, Enter'],
      ['Finish a wall', 'Enter'],
    ],
    'With a mouse': [
      ['Pan', 'Space+drag'],
      ['Zoom', 'Wheel'],
      ['Add to the selection', 'Shift+click'],
      ['Marquee over rooms', 'Shift+drag'],
      ['Draw without snapping', 'Hold Ctrl'],
      ['Move one corner alone', 'Alt+drag'],
      ['Add or remove a corner', 'Double-click'],
    ],
    'By touch': [
      ['Pan', 'Drag'],
      ['Zoom', 'Pinch'],
      ['Move a room or wall', 'Tap, then drag'],
      ['Finish a wall', 'Done'],
    ],
  },
];

export default function HelpDialog(): ReactElement {
  return (
    <Dialog title="Help and shortcuts" width={980}>
      <p>
        Bring a floor plan, say what the building is and where the internet comes in, and Meshplan places the
        access points (APs). A <strong>host point</strong> is a place that needs Wi-Fi, and a{' '}
        <strong>battery point</strong> is a power socket, where an AP can stand. A <strong>gateway</strong> is
        an AP with a network cable; the others get their internet from it by radio.
      </p>
      <div className="columns">
        {SECTIONS.map((column) => (
          <div key={Object.keys(column)[0]} className="stack">
            {Object.entries(column).map(([title, rows]) => (
              <section key={title} className="stack">
                <h3>{title}</h3>
                <Facts facts={rows.map(([what, keys]): Fact => [what, keys])} />
              </section>
            ))}
          </div>
        ))}
      </div>
    </Dialog>
  );
}
