import type { Action } from '../../editor/actions/action';
import { useEditor } from '../use-editor';

export function useActionState(action: Action): { disabled: boolean; checked?: boolean } {
  return {
    disabled: useEditor(() => action.enabled?.() === false),
    checked: useEditor(() => action.checked?.()),
  };
}
