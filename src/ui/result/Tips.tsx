import { Fragment, type ReactNode } from 'react';
import type { Tip } from '../../assess/findings';
import { edit } from '../../editor/document/document';
import { pickTool } from '../../editor/tools/toolbox';
import { showPoints, showSignalAt } from '../../editor/view/showing';
import { changeSockets } from '../../plan/edits/place-aps';
import { isOwnSocket, withoutAssumedSockets } from '../../plan/edits/real-sockets';
import { setMattersMost } from '../../plan/edits/room-uses';
import type { Place } from '../../plan/floors';
import { floorView } from '../../plan/floors';
import { roomAt } from '../../plan/lookup';
import type { Plan } from '../../plan/plan';
import { pointsById } from '../../plan/plan';
import type { PlainAnswer } from '../../words/answer';

type Remedy = [label: string, perform: () => void];

function coverAllOf(plan: Plan, place: Place): Remedy[] {
  const room = roomAt(floorView(plan, place.floor), place);
  return room && !room.mattersMost
    ? [['Cover all of that room', () => edit((now) => setMattersMost(now, [room], true))]]
    : [];
}

function remediesFor({ kind, points: ids }: Tip, plan: Plan, weakest: Place | undefined): Remedy[] {
  const points = ids.flatMap((id) => pointsById(plan).get(id) ?? []);
  const show: Remedy = ['Show', () => showPoints(ids)];
  switch (kind) {
    case 'dark':
      return weakest ? [['Show', () => showSignalAt(weakest)], ...coverAllOf(plan, weakest)] : [];
    case 'dark-key-room':
    case 'device-limit':
    case 'router-alone':
    case 'slow':
    case 'slow-line':
    case 'unchecked-speed':
      return [];

    case 'assumed-sockets':
      return [
        ['Mark as checked', () => edit((now) => changeSockets(now, points))],
        plan.points.some(isOwnSocket)
          ? ['Use only my sockets', () => edit((now) => withoutAssumedSockets(now))]
          : ['Mark real sockets', () => pickTool('battery')],
      ];
    default:
      return [show];
  }
}

export function Tips({
  answer: { findings, weakest },
  plan,
}: {
  answer: PlainAnswer;
  plan: Plan;
}): ReactNode {
  const tips = findings
    .filter((finding) => finding.level === 'tip')
    .filter(({ kind }) => kind !== 'router-alone');
  if (tips.length === 0) return null;
  return (
    <section className="tips" aria-label="What to do">
      <h3>What to do</h3>
      <ul>
        {tips.map((tip) => (
          <li key={tip.kind}>
            {tip.text}{' '}
            {remediesFor(tip, plan, weakest?.place).map(([label, perform], i) => (
              <Fragment key={label}>
                {i > 0 && ' · '}
                <button type="button" className="link" onClick={perform}>
                  {label}
                </button>
              </Fragment>
            ))}
          </li>
        ))}
      </ul>
    </section>
  );
}
