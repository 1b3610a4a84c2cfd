import { Power } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import type { Impact } from '../../allocate/explain/impact';
import { derive, isAsked, known } from '../../editor/derived/cache';
import { impactOf } from '../../editor/derived/of-layout';
import { useDocument } from '../../editor/document/document';
import type { EditorScene } from '../../editor/view/scene';
import { showPlaces, showPoints } from '../../editor/view/showing';
import { useView } from '../../editor/view/view';
import { planner } from '../../editor/workers/planner-link';
import type { Result } from '../../editor/workers/result';
import { ignoreFailure } from '../../editor/workers/task';
import { isHere } from '../../paint/building/storeys';
import { floorOf } from '../../plan/floors';
import { pointsById } from '../../plan/plan';
import { counted, inOrder, listed } from '../../plan/words';
import type { ApView } from '../../scene/ap-views';
import { cellViewsOf } from '../../scene/maps';
import { useEditor } from '../use-editor';

type Consequence = [text: string, points?: string[]];

function consequencesOf(
  { aps }: EditorScene,
  { plan, allocation, draft }: Result,
  ap: ApView,
  impact: Impact,
): Consequence[] {
  const { uncovered, stranded, moved, rerouted, overloaded, cutOff, hops } = impact;
  const nameOf = (point: string): string => aps.get(point)?.name ?? point;
  const hostsAt = (points: string[]): string => {
    const hosts = points.reduce((sum, id) => sum + (pointsById(plan).get(id)?.hosts ?? 0), 0);
    return hosts > 0 ? counted(hosts, 'person', 'people') : counted(points.length, 'place');
  };
  const lost = [...uncovered, ...stranded];
  const hopsNow = draft.hops;
  const own = new Set(ap.serves);
  const feedsOthers = allocation.aps.some(({ parent }) => parent === ap.point);
  const movers = new Set(moved);
  const takers = impact.aps.filter(({ serves }) => serves.some((id) => movers.has(id)));
  const newLinks = impact.aps
    .filter(({ point }) => rerouted.includes(point))
    .map(({ point, parent }) => `${nameOf(point)} via ${nameOf(parent ?? '')}`);
  const isOnlyGateway = impact.aps.length === 0 && ap.hops === 0;
  const all: (Consequence | false | undefined)[] = [
    isOnlyGateway && ['No AP would be on a network cable.'],
    lost.length > 0 ? [`${hostsAt(lost)} would be offline.`, lost] : ['No one would be offline.'],
    !isOnlyGateway &&
      cutOff.length > 0 && [`${listed(inOrder(cutOff.map(nameOf)), 3)} would be cut off.`, cutOff],
    moved.length > 0 && [
      `${hostsAt(moved)} would move to ${listed(inOrder(takers.map(({ point }) => nameOf(point))), 3)}.`,
    ],
    feedsOthers &&
      [...lost, ...moved].some((id) => !own.has(id)) && ['This includes those behind the APs that it feeds.'],
    newLinks.length > 0 && [`New routes: ${listed(newLinks, 3)}.`],
    overloaded.length > 0 && [
      `${listed(
        overloaded.map(({ point, load }) => `${nameOf(point)} (${load} people)`),
        3,
      )} would be overloaded.`,
      overloaded.map(({ point }) => point),
    ],
    hops > hopsNow && [`The longest route would grow from ${hopsNow} to ${hops} hops.`],
  ];
  return all.filter((each): each is Consequence => Boolean(each));
}

/** Shows the outage on the plan for as long as it is given, and its cells once they are ready. */
function useOutage(result: Result, aps: EditorScene['aps'], off: ApView, impact: Impact | null): void {
  const { plan, allocation } = result;
  useEffect(() => {
    if (!impact) return;
    const floor = floorOf(plan, off.place)?.id;
    const cutOff = impact.cutOff.flatMap((point) => aps.get(point) ?? []);
    const outage = { off, of: allocation.aps, impact, cutOff, cells: null };
    useView.setState({ outage });
    planner
      .ask(plan, (remote) => remote.cells(impact.aps, floor))
      .then((cells) => {
        if (cells && useView.getState().outage === outage)
          useView.setState({
            outage: { ...outage, cells: { ...cellViewsOf(cells, impact.aps, aps), floor } },
          });
      }, ignoreFailure);
    return () => useView.setState({ outage: null });
  }, [plan, allocation, aps, off, impact]);
}

function Consequences({
  scene,
  result,
  ap,
}: {
  scene: EditorScene;
  result: Result;
  ap: ApView;
}): ReactElement {
  const { plan } = result;
  const { point } = ap;
  const [isOff, setOff] = useState(false);
  const impact = useEditor(() => known(impactOf(result, point))) ?? null;
  // Another task may cancel the question, which is then put again.
  const isDue = useEditor(() => !isAsked(impactOf(result, point)));
  useEffect(() => {
    if (isDue) derive(impactOf(result, point)).catch(ignoreFailure);
  }, [isDue, result, point]);
  useOutage(result, scene.aps, ap, isOff ? impact : null);
  // Selecting the points would switch the AP on again.
  const show = (points: string[]): void => {
    const here = points
      .flatMap((id) => pointsById(plan).get(id) ?? [])
      .filter((place) => isHere(scene, place));
    if (isOff && here.length > 0) showPlaces(here);
    else showPoints(points);
  };
  return (
    <>
      <button type="button" className={`button ${isOff ? 'primary' : ''}`} onClick={() => setOff(!isOff)}>
        <Power size={15} aria-hidden /> {isOff ? 'Switch on again' : 'Switch off to see'}
      </button>
      {impact &&
        consequencesOf(scene, result, ap, impact).map(([text, points]) => (
          <p key={text}>
            {text}{' '}
            {points && (
              <button type="button" className="link" onClick={() => show(points)}>
                Show
              </button>
            )}
          </p>
        ))}
    </>
  );
}

/** Why the AP is there. */
export function ApImpact({ scene, ap }: { scene: EditorScene; ap: ApView }): ReactElement {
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
