import { type ReactElement, type ReactNode, useMemo } from 'react';
import type { Impact } from '../../allocate/explain/impact';
import { figuresOf } from '../../allocate/figures';
import type { ApView } from '../../editor/ap-views';
import { useDocument } from '../../editor/document';
import { planner } from '../../editor/planner-link';
import type { Result } from '../../editor/result';
import type { Scene } from '../../editor/scene';
import { counted, listed } from '../../plan/words';
import { showPoints } from '../result/Faults';
import { useStep } from '../use-step';

type Consequence = [text: string, points?: string[]];

function consequencesOf({ aps }: Scene, result: Result, ap: ApView, impact: Impact): Consequence[] {
  const { uncovered, overloaded, cutOff, hops } = impact;
  const nameOf = (point: string): string => aps.get(point)?.name ?? point;
  const hopsNow = figuresOf(result.plan, result.allocation).hops;
  const isOnlyGateway = cutOff.length === aps.size - 1 && ap.depth === 0;
  const all: (Consequence | false | undefined)[] = [
    isOnlyGateway && ['There would be no gateway.'],
    uncovered.length > 0 && [`${counted(uncovered.length, 'point')} would be uncovered.`, uncovered],
    overloaded.length > 0 && [
      `${listed(
        overloaded.map(({ point, load }) => `${nameOf(point)} (${load} hosts)`),
        3,
      )} would be overloaded.`,
      overloaded.map(({ point }) => point),
    ],
    !isOnlyGateway && cutOff.length > 0 && [`${listed(cutOff.map(nameOf), 3)} would be cut off.`, cutOff],
    hops > hopsNow && [`The longest route would grow from ${hopsNow} to ${hops} hops.`],
    ap.place.battery?.pinned && ['A pinned point would have no AP.'],
  ];
  const found = all.filter((each): each is Consequence => Boolean(each));
  return found.length > 0 ? found : [['Nothing would break: the other APs could take over.']];
}

function Consequences({ scene, result, ap }: { scene: Scene; result: Result; ap: ApView }): ReactNode {
  const { plan, allocation } = result;
  const { point } = ap;
  const { value: impact, pending } = useStep(
    useMemo(
      () => () => planner.ask(plan, (remote) => remote.impact(allocation, point)),
      [plan, allocation, point],
    ),
  );
  if (!impact || pending) return null;
  return consequencesOf(scene, result, ap, impact).map(([text, points]) => (
    <p key={text}>
      {text}{' '}
      {points && (
        <button type="button" className="link" onClick={() => showPoints(points)}>
          Show
        </button>
      )}
    </p>
  ));
}

/** Why the AP is there. */
export function ApImpact({ scene, ap }: { scene: Scene; ap: ApView }): ReactElement {
  const dragging = useDocument((document) => document.gestureStart !== null);
  return (
    <div className="callout impact" data-testid="impact">
      <h3>Without this AP</h3>
      {scene.result && !scene.stale && !dragging && (
        <Consequences scene={scene} result={scene.result} ap={ap} />
      )}
    </div>
  );
}
