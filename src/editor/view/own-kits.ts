import { create } from 'zustand';
import type { OwnKit } from '../../plan/plan';
import { isOwnKit } from '../../plan/schema';
import type { DialogName } from './view';
import { showDialog, useView } from './view';

const STORAGE_KEY = 'meshplan.ownKits';

/** Damaged entries are passed over. */
export function ownKitsFrom(stored: unknown): OwnKit[] {
  return Array.isArray(stored) ? stored.filter(isOwnKit) : [];
}

function load(): OwnKit[] {
  try {
    return ownKitsFrom(JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '[]'));
  } catch {
    return [];
  }
}

interface OwnKits {
  kits: OwnKit[];
  /** What the form starts from, and the dialog that it was opened from. */
  editing?: OwnKit;
  returnsTo: DialogName | null;
}

/** The kits that this user has entered, for any plan. A plan holds its own copy of the one that it uses. */
export const useOwnKits = create<OwnKits>(() => ({ kits: load(), returnsTo: null }));

/** Storage is read again, since another tab may have added to it. */
function replace(name: string, ...kit: OwnKit[]): void {
  const stored = load();
  const known = stored.length > 0 ? stored : useOwnKits.getState().kits;
  const kits = [...known.filter(({ dataSheet }) => dataSheet.name !== name), ...kit];
  useOwnKits.setState({ kits });
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify(kits));
  } catch {
    // They then last for this visit; the autosave is what reports blocked storage.
  }
}

export const rememberKit = (kit: OwnKit): void => replace(kit.dataSheet.name, kit);
export const forgetKit = (name: string): void => replace(name);

/** Opens the form for a data sheet, filled in with this kit if one is given. */
export function enterKit(editing: OwnKit | undefined): void {
  useOwnKits.setState({ editing, returnsTo: useView.getState().dialog });
  showDialog('ownKit');
}
