import { create } from 'zustand';
import type { Camera } from './camera';

export interface ViewState {
  camera: Camera;
  /** Ids of rooms, walls and points; an id is unique across all three. */
  selection: ReadonlySet<string>;
  /** The id of what is under the pointer. */
  hovered: string | null;
}

export const useView = create<ViewState>(() => ({
  camera: { pxPerMetre: 30, left: -5, top: -5, widthPx: 1280, heightPx: 720 },
  selection: new Set(),
  hovered: null,
}));

export function select(ids: Iterable<string>): void {
  useView.setState({ selection: new Set(ids) });
}
