import type { Action } from './action';

type Keys = Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey'>;

/** Modifiers must match exactly, so that C does not fire under Ctrl+C. Shift is part of typing a sign such as +. */
export function matches(shortcut: string, keys: Keys): boolean {
  const key = shortcut.replace(/^(Mod\+)?(Shift\+)?/, '');
  const shiftMatters = /^[a-z]/i.test(key);
  return (
    keys.key.toLowerCase() === key.toLowerCase() &&
    !keys.altKey &&
    shortcut.startsWith('Mod+') === (keys.ctrlKey || keys.metaKey) &&
    (!shiftMatters || shortcut.includes('Shift+') === keys.shiftKey)
  );
}

export const actionFor = (all: Action[], keys: Keys): Action | undefined =>
  all.find((action) => action.shortcuts?.some((shortcut) => matches(shortcut, keys)));

export const shortcutLabel = ({ shortcuts }: Action): string =>
  shortcuts?.[0].replace('Mod+', /Mac|iP/.test(navigator.platform) ? '⌘' : 'Ctrl+') ?? '';
