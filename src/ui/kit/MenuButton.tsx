import type { LucideIcon } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { Action } from '../../editor/actions/action';
import { usePopups } from './use-popups';

export function MenuButton(props: { label: string; icon: LucideIcon; groups: Action[][] }): ReactElement {
  const { label, icon: Icon, groups } = props;
  const [wasOpened, setWasOpened] = useState(false);
  const popups = usePopups(wasOpened);
  const button = (
    <button
      type="button"
      className="button quiet icon"
      aria-label={label}
      title={label}
      aria-haspopup="menu"
      onClick={() => setWasOpened(true)}
    >
      <Icon size={18} aria-hidden />
    </button>
  );
  if (!popups) return button;
  return (
    <popups.ActionMenu groups={groups} sideOffset={8}>
      {button}
    </popups.ActionMenu>
  );
}
