import { create } from 'zustand';
import type { Vec } from '../../geometry/vec';
import { useDocument } from '../document/document';
import { type ToolName, useView } from './view';

/** The place on the floor on show whose signal the user has asked for. */
export const useProbe = create<{ place: Vec | null }>(() => ({ place: null }));

export const probeAt = (place: Vec): void => useProbe.setState({ place });

export const closeProbe = (): void => useProbe.setState({ place: null });

/** It outlasts a change to the AP tool, to show what an AP put by hand does for the place. */
const KEEPS_PROBE: ToolName[] = ['select', 'hand', 'ap'];

export function closeProbeWhenLeft(): void {
  useView.subscribe(({ floor, tool }, before) => {
    if (floor !== before.floor || (tool !== before.tool && !KEEPS_PROBE.includes(tool))) closeProbe();
  });

  useDocument.subscribe(({ opened }, before) => opened !== before.opened && closeProbe());
}
