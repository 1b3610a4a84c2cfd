import { Check, Menu } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import type { ReactElement } from 'react';
import { actions, exampleActions } from '../../editor/actions';
import type { Action } from '../../editor/actions/action';
import { shortcutLabel } from '../../editor/actions/shortcuts';
import { useActionState } from '../kit/ActionButton';

function Item({ action }: { action: Action }): ReactElement {
  const { disabled, checked } = useActionState(action);
  const Kind = checked === undefined ? DropdownMenu.Item : DropdownMenu.CheckboxItem;
  return (
    <Kind
      className="menu-item"
      disabled={disabled}
      onSelect={() => action.perform()}
      {...(checked === undefined ? {} : { checked })}
    >
      {action.label}
      {checked && <Check size={14} aria-hidden />}
      <kbd aria-hidden>{shortcutLabel(action)}</kbd>
    </Kind>
  );
}

export function MenuItems({ groups }: { groups: Action[][] }): ReactElement[] {
  return groups.map((group, i) => (
    <DropdownMenu.Group key={group[0].label}>
      {i > 0 && <DropdownMenu.Separator className="menu-rule" />}
      {group.map((action) => (
        <Item key={action.label} action={action} />
      ))}
    </DropdownMenu.Group>
  ));
}

const GROUPS = [
  [actions.newPlan, actions.plans, actions.open, actions.save, actions.export],
  exampleActions,
  [actions.findRooms, actions.addFloorArea, actions.furnish, actions.simulate, actions.compare],
  [actions.showGrid, actions.snapping, actions.dark, actions.settings, actions.help],
];

export function MainMenu(): ReactElement {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger className="button quiet icon" aria-label="Menu">
        <Menu size={18} aria-hidden />
      </DropdownMenu.Trigger>
      <DropdownMenu.Content className="island menu" align="start" sideOffset={8}>
        <MenuItems groups={GROUPS} />
      </DropdownMenu.Content>
    </DropdownMenu.Root>
  );
}
