import type { LucideIcon } from 'lucide-react';
import { Tooltip } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import type { Action } from '../../editor/actions/action';
import { shortcutLabel } from '../../editor/actions/shortcuts';
import { focusCanvas } from '../keyboard';
import { useEditor } from '../use-editor';

export function useActionState(action: Action): { disabled: boolean; checked?: boolean } {
  return {
    disabled: useEditor(() => action.enabled?.() === false),
    checked: useEditor(() => action.checked?.()),
  };
}

interface Props {
  action: Action;
  icon?: LucideIcon;
  className?: string;
  /** Shown in place of the action's label. */
  children?: ReactNode;
}

export function ActionButton({ action, icon: Icon, className = '', children }: Props): ReactElement {
  const { disabled, checked } = useActionState(action);
  return (
    <button
      type="button"
      className={`button ${className}`}
      disabled={disabled}
      aria-pressed={checked}
      onClick={() => action.perform()}
    >
      {Icon && <Icon size={15} aria-hidden />}
      {children ?? action.label}
    </button>
  );
}

export function IconButton({ action, icon: Icon, children }: Props & { icon: LucideIcon }): ReactElement {
  const { disabled, checked } = useActionState(action);
  return (
    <Tooltip.Root>
      <Tooltip.Trigger
        className="button quiet icon"
        aria-label={action.label}
        aria-pressed={checked}
        disabled={disabled}
        onClick={(event) => {
          // After a click, Space should pan the canvas and not press this button again.
          if (event.detail > 0) focusCanvas();
          action.perform();
        }}
      >
        <Icon size={17} aria-hidden />
        {children}
      </Tooltip.Trigger>
      <Tooltip.Portal>
        <Tooltip.Content className="tooltip" sideOffset={8} side="bottom">
          {action.label} <kbd>{shortcutLabel(action)}</kbd>
        </Tooltip.Content>
      </Tooltip.Portal>
    </Tooltip.Root>
  );
}
