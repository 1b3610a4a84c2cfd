import { apLabelsOf, fromGatewayOutwards } from '../../calibrate/ap-names';
import { labelsOnShow } from '../../plan/ap-labels';
import { type Allocation, type Ap, type ApLabel, activeLayoutOf, type Plan } from '../../plan/plan';
import { currentPlan, edit, useDocument } from './document';

/** A layout, with the plan that it answers. */
interface Solved {
  plan: Plan;
  allocation: Allocation;
}

/**
 * Numbers and colours follow the results, so like the allocation they are kept beside the document. They start
 * from the plan's `apLabels`.
 */
interface Numbering {
  /** Of every layout, each as it last settled. */
  settled: ApLabel[];
  /** The plan that the last one settled in, which still has the points deleted since. */
  settledIn: Plan;
  /** A result that undo brings back gets the labels that it had. */
  given: WeakMap<Ap[], ApLabel[]>;
}

/** By the `apLabels` that each began from, so that undoing a renumbering brings back the numbering before it. */
const numberings = new WeakMap<object, Numbering>();

function currentNumbering(): Numbering {
  const { plan, opened } = useDocument.getState();
  const start = plan.apLabels ?? opened;
  const numbering = numberings.get(start) ?? {
    settled: plan.apLabels ?? [],
    settledIn: plan,
    given: new WeakMap(),
  };
  numberings.set(start, numbering);
  return numbering;
}

/** A manual layout that begins as a copy of another, or has one AP more, has that one's labels. */
function labelsOfOriginal(settled: ApLabel[], aps: Ap[]): ApLabel[] {
  const points = new Set(aps.map(({ point }) => point));
  return (
    [...new Set(settled.map(({ layout }) => layout))]
      .map((id) => settled.filter(({ layout }) => layout === id))
      .findLast(
        (labels) => points.size - labels.length <= 1 && labels.every(({ point }) => points.has(point)),
      ) ?? []
  );
}

const afresh = new WeakSet<Ap[]>();

/** For a layout that is previewed, and would begin a numbering of its own if it were taken. */
export const numberAfresh = (aps: Ap[]): void => void afresh.add(aps);

/** In order of number. They follow from the last settled layout, so the passing states of a search leave no trace. */
export function labelsFor({ plan, allocation: { aps } }: Solved): ApLabel[] {
  const { settled, settledIn, given } = currentNumbering();
  const known = given.get(aps);
  if (known) return known;
  const own = afresh.has(aps) ? [] : labelsOnShow(plan, settled);
  const earlier = own.length === 0 && activeLayoutOf(plan) ? labelsOfOriginal(settled, aps) : own;
  const labels = apLabelsOf(plan, aps, earlier, settledIn);
  given.set(aps, labels);
  return labels;
}

/** `labels` in place of those of the plan's layout on show, and none for layouts that are gone. */
function withOtherLayouts(plan: Plan, labels: ApLabel[]): ApLabel[] {
  const others = new Set([undefined, ...(currentPlan().layouts ?? []).map(({ id }) => id)]);
  others.delete(activeLayoutOf(plan)?.id);
  return [...currentNumbering().settled.filter(({ layout }) => others.has(layout)), ...labels];
}

/** Those of every layout. While the allocator has no layout at all, the last one's wait for its return. */
export function allLabels(shown: Solved | null): ApLabel[] {
  const hasLayout =
    shown && (activeLayoutOf(shown.plan) || shown.allocation.aps.some((ap) => ap.parent === null));
  return hasLayout ? withOtherLayouts(shown.plan, labelsFor(shown)) : currentNumbering().settled;
}

/** Later layouts take their labels from this one. */
export function settleLabels(result: Solved): void {
  Object.assign(currentNumbering(), { settled: allLabels(result), settledIn: result.plan });
}

/** Those that another tab has given to the answer that is about to be shown. */
export function takeLabels(settled: ApLabel[]): void {
  Object.assign(currentNumbering(), { settled, settledIn: currentPlan() });
}

/** The plan for a file. Labels are left out while a reader would arrive at the same from its allocation. */
export function withLabels({ apLabels: _, ...plan }: Plan, shown: Solved | null): Plan {
  const apLabels = allLabels(shown);
  const areImpliedBy = (aps: Parameters<typeof apLabelsOf>[1]): boolean =>
    JSON.stringify(apLabelsOf(plan, aps)) === JSON.stringify(apLabels);
  const manual = activeLayoutOf(plan);
  const areImplied = areImpliedBy(plan.allocation?.aps ?? []) && (!manual || areImpliedBy(manual.aps));
  return areImplied ? plan : { ...plan, apLabels };
}

/** Numbers the APs from the gateway outwards again, in one undo step. Colours stay. */
export function renumber(shown: Solved): void {
  const order = fromGatewayOutwards(shown.plan, shown.allocation.aps);
  const numbers = new Map(order.map(({ place }, rank) => [place.id, rank + 1]));
  const before = labelsFor(shown);
  if (before.every(({ point, number }) => numbers.get(point) === number)) return;
  const labels = before.map((label) => ({ ...label, number: numbers.get(label.point) ?? label.number }));
  edit((plan) => ({ ...plan, apLabels: withOtherLayouts(shown.plan, labels) }));
}
