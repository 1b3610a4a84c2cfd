import { ownedLayoutOf } from '../../plan/plan';
import './point-panel.css';
import type { ReactElement, ReactNode } from 'react';
import { edit } from '../../editor/document/document';
import { removePlacedAp } from '../../editor/document/layouts';
import type { EditorScene } from '../../editor/view/scene';
import { goesWithItsAp, holdsPlacedAp, putApOn } from '../../plan/edits/place-aps';
import { activeLayoutOf, isAssumedSocket, type PlanPoint } from '../../plan/plan';
import { rounded } from '../../plan/words';
import type { ApView } from '../../scene/ap-views';
import { type Fact, Facts } from '../kit/Facts';
import { ApDetails, ApModelFacts } from './ApDetails';
import { ApImpact } from './ApImpact';
import { ApLink } from './ApLink';
import { ManualApField } from './ManualApField';
import { WiredSocketOffer } from './Offers';
import { CostField, NameField, PlaceFields, RoleFields } from './PointFields';

function HostDetails({ scene, point }: { scene: EditorScene; point: PlanPoint }): ReactElement {
  const ap = [...scene.aps.values()].find(({ serves }) => serves.includes(point.id));
  const speed = scene.traffic?.hosts.find((host) => host.point === point.id);
  const facts: Fact[] = [['Served by', ap ? <ApLink key="ap" scene={scene} ap={ap} /> : 'no AP']];
  if (scene.narrowHosts.includes(point.id)) facts.push(['Signal', 'only just enough']);
  if (speed) facts.push(['Simulated, a host', `${rounded(speed.throughputMbps)} Mbit/s`]);
  return <Facts facts={facts} />;
}

/** The one button that pins an AP to its socket, or undoes the placing of one. */
function Placing({ scene: { building }, socket }: { scene: EditorScene; socket: PlanPoint }): ReactElement {
  const isPlaced = holdsPlacedAp(building, socket);
  const isRemoved = activeLayoutOf(building) || goesWithItsAp(building, socket);
  return (
    <button
      type="button"
      className="button"
      onClick={() => (isPlaced ? removePlacedAp(socket) : edit((plan) => putApOn(plan, socket)))}
    >
      {isPlaced ? (isRemoved ? 'Remove this AP' : 'Unpin this AP') : 'Keep an AP here'}
    </button>
  );
}

/** The automatic layout leaves out a pinned AP that it cannot link up. */
function MissingAp({ scene, socket }: { scene: EditorScene; socket: PlanPoint }): ReactElement | null {
  const { result, stale, building } = scene;
  if (!result || stale || activeLayoutOf(building) || scene.aps.has(socket.id)) return null;
  if (!building.points.some(({ battery }) => battery?.gateway))
    return (
      <p className="callout bad">An AP here has no internet yet. Mark where the network cable comes in.</p>
    );
  const isCutOff = result.faults.some(({ kind, points }) => kind === 'cut-off' && points.includes(socket.id));
  return isCutOff ? (
    <p className="callout bad">
      An AP here cannot reach the others. Move it nearer, or put another in between.
    </p>
  ) : null;
}

function Advanced({ children }: { children: ReactNode }): ReactElement {
  return (
    <details>
      <summary>Advanced</summary>
      <div className="stack">{children}</div>
    </details>
  );
}

function ApPanel({ scene, ap, point }: { scene: EditorScene; ap: ApView; point: PlanPoint }): ReactElement {
  const faded = scene.faint ? 'stale' : '';
  return (
    <>
      <div className={faded}>
        <ApDetails scene={scene} ap={ap} />
      </div>
      {isAssumedSocket(point) && <p className="hint">Its socket is assumed. Drag the AP to a real one.</p>}
      <Placing scene={scene} socket={point} />
      {!ownedLayoutOf(scene.building) && (
        <div className={faded}>
          <ApImpact scene={scene} ap={ap} />
        </div>
      )}
      <details>
        <summary>Name, place and socket</summary>
        <div className="stack">
          <NameField point={point} />
          <PlaceFields point={point} />
          <RoleFields points={[point]} />
        </div>
      </details>
      <Advanced>
        <ApModelFacts scene={scene} ap={ap} />
        <CostField sockets={[point]} />
      </Advanced>
    </>
  );
}

/** For one point or several. `ap` is given if one AP is all that is selected. */
export default function PointPanel({
  scene,
  points,
  ap,
}: {
  scene: EditorScene;
  points: PlanPoint[];
  ap?: ApView;
}): ReactElement {
  const sockets = points.filter((point) => point.battery);
  const only = points.length === 1 ? points[0] : undefined;
  return (
    <>
      {activeLayoutOf(scene.plan) && sockets.length > 0 && <ManualApField scene={scene} sites={sockets} />}
      {ap && only ? (
        <ApPanel scene={scene} ap={ap} point={only} />
      ) : (
        <>
          {only?.hosts !== undefined && !scene.faint && <HostDetails scene={scene} point={only} />}
          {only && isAssumedSocket(only) && <p className="hint">This socket is only assumed to be here.</p>}
          {only?.battery?.pinned && <MissingAp scene={scene} socket={only} />}
          {only?.battery && holdsPlacedAp(scene.building, only) && <Placing scene={scene} socket={only} />}
          <RoleFields points={points} />
          {only && <NameField point={only} />}
          {only && <PlaceFields point={only} />}
          {sockets.length > 0 && (
            <Advanced>
              <CostField sockets={sockets} />
            </Advanced>
          )}
        </>
      )}
      {sockets.some((socket) => socket.battery?.gateway) && <WiredSocketOffer />}
    </>
  );
}
