import { Check } from 'lucide-react';
import { DropdownMenu, Tooltip } from 'radix-ui';
import type { ComponentProps, ReactElement, ReactNode } from 'react';
import type { Action } from '../../editor/actions/action';
import { shortcutLabel } from '../../editor/actions/shortcuts';
import { useActionState } from './use-action-state';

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

function MenuItems({ groups }: { groups: Action[][] }): ReactElement[] {
  return groups.map((group, i) => (
    <DropdownMenu.Group key={group[0].label}>
      {i > 0 && <DropdownMenu.Separator className="menu-rule" />}
      {group.map((action) => (
        <Item key={action.label} action={action} />
      ))}
    </DropdownMenu.Group>
  ));
}

interface MenuProps extends Omit<ComponentProps<typeof DropdownMenu.Content>, 'children'> {
  groups: Action[][];
  /** The button that the menu hangs from. */
  children: ReactElement;
  onClose?: () => void;
}

/** Starts open, as it is first drawn when the user asks for it. */
export function ActionMenu({ groups, children, onClose, ...placement }: MenuProps): ReactElement {
  return (
    <DropdownMenu.Root defaultOpen modal={false} onOpenChange={(open) => open || onClose?.()}>
      <DropdownMenu.Trigger asChild>{children}</DropdownMenu.Trigger>
      <DropdownMenu.Content className="island menu" align="start" {...placement}>
        <MenuItems groups={groups} />
      </DropdownMenu.Content>
    </DropdownMenu.Root>
  );
}

/** Names the positioned element that it is put in. */
export function Tip({ children, onClose }: { children: ReactNode; onClose: () => void }): ReactElement {
  return (
    <Tooltip.Provider disableHoverableContent>
      <Tooltip.Root open>
        <Tooltip.Trigger asChild>
          <span className="tooltip-anchor" />
        </Tooltip.Trigger>
        <Tooltip.Portal>
          <Tooltip.Content className="tooltip" sideOffset={8} side="bottom" onEscapeKeyDown={onClose}>
            {children}
          </Tooltip.Content>
        </Tooltip.Portal>
      </Tooltip.Root>
    </Tooltip.Provider>
  );
}
