/** One thing the user can do. Buttons, menus, keys and help all read from this. */
export interface Action {
  label: string;
  /** Says in everyday words what the label names. */
  gloss?: string;
  /** Such as `Mod+Shift+Z`, `Delete` or `R`; `Mod` is Ctrl or Command. The first is the one shown. */
  shortcuts?: string[];
  enabled?: () => boolean;
  /** Another thing comes under the pointer once it is done, so a double click must not repeat it. */
  isOnce?: boolean;
  /** Present on switches and tools. */
  checked?: () => boolean;
  perform: () => void;
}
