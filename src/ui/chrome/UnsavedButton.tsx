import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { actions } from '../../editor/actions';
import { useSaving } from '../../editor/storage/autosave';
import { ActionButton } from '../kit/ActionButton';

/** Downloads the plan, while the browser cannot store it. */
export function UnsavedButton({ children }: { children: string }): ReactNode {
  const isUnsaved = useSaving(({ problem }) => problem !== null);
  return (
    isUnsaved && (
      <ActionButton action={actions.save} icon={TriangleAlert} className="unsaved">
        {children}
      </ActionButton>
    )
  );
}
