import { create } from 'zustand';
import type { FloorFacts } from '../../assess/assessment';
import type { Vec } from '../../geometry/vec';
import type { Answer } from '../../library/sessions/planner';
import { floorView, storeyOf } from '../../plan/floors';
import type { Contents, Plan } from '../../plan/plan';
import { contentsOf, type Ref } from '../../plan/refs';
import type { SignalMap } from '../../radio/signal-map';
import type { Arrow } from '../../scene/arrows';
import type { Camera } from '../../scene/camera';
import type { Outage } from '../../scene/outage';
import { currentPlan, useDocument } from '../document/document';
import { useNotices } from './notices';

export type ToolName =
  | 'select'
  | 'hand'
  | 'room'
  | 'polygon'
  | 'racks'
  | 'outdoors'
  | 'wall'
  | 'door'
  | 'opening'
  | 'host'
  | 'battery'
  | 'gateway'
  | 'fill'
  | 'line'
  | 'ap'
  | 'reading'
  | 'scale'
  | 'crop'
  | 'moveFloor'
  | 'alignFloor';

export type DialogName =
  | 'settings'
  | 'ownKit'
  | 'cabling'
  | 'export'
  | 'simulation'
  | 'compare'
  | 'import'
  | 'findWalls'
  | 'scale'
  | 'duplicateFloor'
  | 'plans'
  | 'stack'
  | 'readings'
  | 'help';

/** What the tool in hand shows before anything is changed. */
export interface Draft {
  /** Drawn with the length of each leg. */
  path?: Vec[];
  /** The path's length means nothing yet. */
  unmeasured?: boolean;
  /** Two opposite corners. */
  box?: { from: Vec; to: Vec; measured: boolean };
  /** Where the next click would land. */
  cursor?: Vec;
  /** A length being typed. */
  typed?: string;
  /** What to do next, in place of the tool's own hint. */
  hint?: string;
}

/** Another layout, with the plan as it would then be. */
export interface Preview extends Answer {
  plan: Plan;
  floor: FloorFacts;
  /** Of the floor on show. */
  heat: SignalMap | null;
  arrows?: Arrow[];
}

export interface ViewState {
  camera: Camera;
  /** The id of the floor on show. Undefined, or one that is gone, is the first. */
  floor: string | undefined;
  /** It is on show only because it was just added. */
  isFloorNew?: boolean;
  tool: ToolName;
  draft: Draft;
  selection: ReadonlySet<Ref>;
  hovered: Ref | null;
  /** Where the pointer is on the plan, while it is over the canvas. */
  pointer: Vec | null;
  /** The keyboard's own pointer, from the first arrow key until the mouse moves. */
  keyCursor: Vec | null;
  /** Where the context menu is, in pixels. */
  menuAt: Vec | null;
  outage: Outage | null;
  /** Drawn in place of the layout, while the pointer is on its option. */
  preview: Preview | null;
  /** Of the step that is advised first. */
  arrows?: Arrow[];
  panelsHidden: boolean;
  dialog: DialogName | null;
  /** Only a phone has `Plan`, for what other screens show on the left. */
  tab: 'Answer' | 'Speed' | 'Measure' | 'Plan' | 'Paper';
  /** A phone's one panel has been slid up over the plan. */
  isSheetUp: boolean;
}

export const useView = create<ViewState>(() => ({
  camera: { pxPerMetre: 30, left: -5, top: -5, widthPx: 1280, heightPx: 720 },
  floor: undefined,
  tool: 'select',
  draft: {},
  selection: new Set(),
  hovered: null,
  pointer: null,
  keyCursor: null,
  menuAt: null,
  outage: null,
  preview: null,
  panelsHidden: false,
  dialog: null,
  tab: 'Answer',
  isSheetUp: false,
}));

/** Also when floors are reordered. If it is deleted, the nearest below takes its place. */
export function keepFloorOnShow(): void {
  useDocument.subscribe(({ opened, plan }, before) => {
    if (opened !== before.opened) useView.setState({ floor: undefined });
    else if (plan.floors !== before.plan.floors) {
      const view = useView.getState();
      const kept = before.plan.floors
        ?.slice(0, storeyOf(before.plan, view) + 1)
        .findLast(({ id }) => plan.floors?.some((floor) => floor.id === id));
      if (kept?.id !== (view.floor ?? plan.floors?.[0].id)) useView.setState({ floor: kept?.id });
    }
  });
}

export function select(refs: Iterable<Ref>): void {
  useView.setState({ selection: new Set(refs) });
}

export const showDraft = (draft: Draft): void => useView.setState({ draft });

export function showDialog(dialog: DialogName | null): void {
  // Older notices would cover the dialog.
  if (dialog) useNotices.setState({ notices: [] });
  useView.setState({ dialog });
}

let latest: { plan: Contents; selection: ReadonlySet<Ref>; contents: Contents } | undefined;

/** What is selected and still exists. The same object comes back until that changes. */
export function selected(): Contents {
  const { selection, floor } = useView.getState();
  const plan = floorView(currentPlan(), floor);
  if (latest?.plan !== plan || latest.selection !== selection)
    latest = { plan, selection, contents: contentsOf(plan, selection) };
  return latest.contents;
}
