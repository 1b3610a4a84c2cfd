import { Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { actions } from '../../editor/actions';
import { edit } from '../../editor/document/document';
import { changeActiveLayout, showLayout } from '../../plan/edits/layouts';
import { setOwned } from '../../plan/edits/owned';
import { activeLayoutOf, ownedLayoutOf, type Plan } from '../../plan/plan';
import { IconButton } from '../kit/ActionButton';
import { CheckField, TextField } from '../kit/fields';

const STARTS = [actions.copyLayout, actions.roomLayout, actions.emptyLayout, actions.improveMine];

export function LayoutFields({ plan }: { plan: Plan }): ReactElement {
  const active = activeLayoutOf(plan);
  return (
    <>
      {active && (
        <div className="row">
          <div className="grow layout-name">
            <TextField
              key={active.id}
              label="Layout name"
              value={active.name}
              onChange={(name) =>
                edit((now) => changeActiveLayout(now, () => ({ name: name || active.name })))
              }
            />
          </div>
          <IconButton action={actions.removeLayout} icon={Trash2} />
        </div>
      )}
      {active && plan.settings.radio.model === 'multi-wall' && (
        <CheckField
          label="I have these already"
          value={active.isOwned === true}
          onChange={(isOwned) => edit((now) => setOwned(now, isOwned))}
        />
      )}
    </>
  );
}

/** The fields of a layout that somebody has come after the advice. */
export default function LayoutPicker({ plan }: { plan: Plan }): ReactElement {
  const layouts = plan.layouts ?? [];
  const active = activeLayoutOf(plan);
  const choose = (choice: number): void => {
    if (choice > layouts.length) STARTS[choice - layouts.length - 1].perform();
    else edit((now) => showLayout(now, layouts[choice - 1]?.id));
  };
  return (
    <>
      <select
        className="input wide"
        aria-label="Layout"
        value={active ? layouts.indexOf(active) + 1 : 0}
        onChange={(event) => choose(Number(event.target.value))}
      >
        <option value={0}>Automatic layout</option>
        {layouts.map(({ id, name }, i) => (
          <option key={id} value={i + 1}>
            {name}
          </option>
        ))}
        <optgroup label="New manual layout">
          {STARTS.map(({ label }, i) => (
            <option key={label} value={layouts.length + 1 + i}>
              {label}
            </option>
          ))}
        </optgroup>
      </select>
      {!ownedLayoutOf(plan) && <LayoutFields plan={plan} />}
    </>
  );
}
