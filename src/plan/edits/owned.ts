import { labelsOnShow } from '../ap-labels';
import { wiredToday } from '../cables';
import { NODES } from '../catalogues/node-kinds';
import type { LayoutAp, ManualLayout, NodeKind, Plan } from '../plan';
import { activeLayoutOf, pointsById } from '../plan';
import { requiredDbmOf, shareOfRangeAt } from '../signal';
import { changeItems, withoutUndefined } from './change';
import { heardAs, rememberNames } from './heard-as';
import { addLayout, changeActiveLayout } from './layouts';

/** One thing to do to a network that somebody has. `point` is where the node stands or, for `add`, is to stand. */
export type Change =
  { kind: 'move'; point: string; to: string } | { kind: 'remove' | 'wire' | 'add'; point: string };

/** Starts the layout of the nodes that somebody has, and shows it. */
export const addOwnedLayout = (plan: Plan, aps: readonly LayoutAp[] = [], name = 'What I have'): Plan =>
  changeActiveLayout(addLayout(plan, name, []), () => ({ aps: [...aps], isOwned: true }));

export const setOwned = (plan: Plan, isOwned: boolean): Plan =>
  Boolean(activeLayoutOf(plan)?.isOwned) === isOwned ? plan : changeActiveLayout(plan, () => ({ isOwned }));

/** Puts a node on each wired socket, in a layout that has none yet. */
export const withRouters = (plan: Plan): Plan =>
  changeActiveLayout(plan, ({ aps }) => {
    const range = Math.max(...plan.settings.ranges);
    const wired = wiredToday(plan).filter(({ id }) => !aps.some(({ point }) => point === id));
    return { aps: [...wired.map(({ id }) => ({ point: id, range })), ...aps] };
  });

/** With no kind, it is of the plan's kit. Either way it sends at that kind's full power. */
export function setNodeKind(plan: Plan, point: string, kind: NodeKind | undefined): Plan {
  const { radio, ranges } = plan.settings;
  const wanted =
    Math.max(...ranges) *
    shareOfRangeAt(radio, requiredDbmOf(radio) + ((kind && NODES[kind].quieterDb) ?? 0));
  const range = ranges.reduce((a, b) => (Math.abs(b - wanted) < Math.abs(a - wanted) ? b : a));
  return changeActiveLayout(plan, ({ aps }) => ({
    aps: aps.map((ap) => (ap.point === point ? withoutUndefined({ ...ap, kind, range }) : ap)),
  }));
}

/** The changes are made at once, so one node may take another's place. */
export function changedAps(
  { settings }: Plan,
  aps: readonly LayoutAp[],
  changes: readonly Change[],
): LayoutAp[] {
  const kept = aps.flatMap((ap): LayoutAp[] => {
    const change = changes.find(({ point, kind }) => point === ap.point && kind !== 'add');
    if (change?.kind === 'move') return [{ ...ap, point: change.to, movedFrom: ap.movedFrom ?? ap.point }];
    return change?.kind === 'remove' ? [] : [change ? { ...ap, getsCable: true } : ap];
  });
  const added = changes.filter(({ kind }) => kind === 'add');
  return [
    ...kept,
    ...added.map(({ point }) => ({ point, range: Math.max(...settings.ranges), isNew: true })),
  ];
}

/** The layout that the one on show was made from by steps, if that is still there. */
export const originalOf = (plan: Plan): ManualLayout | undefined => {
  const id = activeLayoutOf(plan)?.basedOn;
  return plan.layouts?.find((layout) => id !== undefined && layout.id === id);
};

/** The first change starts a layout of its own, and leaves the user's to compare with. Nodes keep their numbers and BSSIDs. */
export function withChanges(plan: Plan, changes: readonly Change[]): Plan {
  const layout = activeLayoutOf(plan);
  if (!layout) return plan;
  const aps = changedAps(plan, layout.aps, changes);
  const owned = setOwned(plan, true);
  const next = originalOf(plan)
    ? changeActiveLayout(owned, () => ({ aps }))
    : changeActiveLayout(addOwnedLayout(owned, aps, 'After the changes'), () => ({ basedOn: layout.id }));
  const moves = new Map(
    changes.flatMap((change) => (change.kind === 'move' ? [[change.point, change.to]] : [])),
  );
  const carried = labelsOnShow(plan)
    .filter(({ point }) => !changes.some((change) => change.kind === 'remove' && change.point === point))
    .map((label) => ({ ...label, point: moves.get(label.point) ?? label.point, layout: next.activeLayout }));
  const apLabels = [
    ...(plan.apLabels ?? []).filter((label) => label.layout !== next.activeLayout),
    ...carried,
  ];
  const names = [...moves].flatMap(([from, to]) => {
    const point = pointsById(plan).get(from);
    return (point ? heardAs(point) : []).map((name): [string, string] => [name, to]);
  });
  const wired = changes.filter(({ kind }) => kind === 'wire').map(({ point }) => ({ id: point }));
  return changeItems(rememberNames({ ...next, apLabels }, new Map(names)), 'points', wired, (point) => ({
    ...point,
    battery: { ...point.battery, gateway: true, newCable: 'ethernet' },
  }));
}

/** All that is to be done to get from the original to the layout on show. */
export function changesSoFar(plan: Plan): Change[] {
  const [before, now] = [originalOf(plan)?.aps ?? [], activeLayoutOf(plan)?.aps ?? []];
  const homeOf = ({ movedFrom, point }: LayoutAp): string => movedFrom ?? point;
  const gone = before.filter(({ point }) => !now.some((ap) => !ap.isNew && homeOf(ap) === point));
  return [
    ...gone.map(({ point }): Change => ({ kind: 'remove', point })),
    ...now.flatMap((ap): Change[] => {
      const { point, isNew, getsCable } = ap;
      const placing: Change = isNew ? { kind: 'add', point } : { kind: 'move', point: homeOf(ap), to: point };
      return [
        ...(isNew || homeOf(ap) !== point ? [placing] : []),
        ...(getsCable ? [{ kind: 'wire', point } as const] : []),
      ];
    }),
  ];
}
