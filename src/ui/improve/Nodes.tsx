import type { ReactElement } from 'react';
import { edit } from '../../editor/document/document';
import { pickTool } from '../../editor/tools/toolbox';
import type { EditorScene } from '../../editor/view/scene';
import { select, useView } from '../../editor/view/view';
import { NODES } from '../../plan/catalogues/node-kinds';
import { setNodeKind } from '../../plan/edits/owned';
import { kitLabelOf, kitNameOf } from '../../plan/kit-facts';
import type { NodeKind } from '../../plan/plan';
import { NODE_KINDS, ownedLayoutOf } from '../../plan/plan';
import { SelectField } from '../kit/fields';
import { useWording } from '../use-screen';

/** Beyond this the list would bury the advice. */
const MOST_LISTED = 12;

function finishPlacing(): void {
  pickTool('select');
  select([]);
}

/** Asks for the nodes' places while the tool for them is in hand. */
export function Placing({ hasFloors }: { hasFloors: boolean }): ReactElement {
  const worded = useWording();
  return (
    <div className="callout stack">
      <p>
        <strong>{worded('Click where each of your other nodes or extenders stands.')}</strong>{' '}
        {hasFloors && 'Pick its floor first. '}
        {worded('Click one again to take it away.')}
      </p>
      <button type="button" className="button primary" onClick={finishPlacing}>
        That's all of them
      </button>
    </div>
  );
}

/** What kind each node is. */
export function Nodes({ scene: { building, aps } }: { scene: EditorScene }): ReactElement {
  const isPlacing = useView(({ tool }) => tool === 'ap');
  const kinds = new Map(ownedLayoutOf(building)?.aps.map(({ point, kind }) => [point, kind]));
  const others = NODE_KINDS.filter(
    (kind) => kind !== kitNameOf(building) || [...kinds.values()].includes(kind),
  );
  return (
    <section className="stack nodes" aria-label="Your nodes">
      <div className="row spread">
        <h3>Your nodes</h3>
        {!isPlacing && (
          <button type="button" className="link" onClick={() => pickTool('ap')}>
            Place another
          </button>
        )}
      </div>
      {[...aps.values()].slice(0, MOST_LISTED).map(({ point, name, hops }) => (
        <SelectField<NodeKind | ''>
          key={point}
          label={hops === 0 ? `${name}, wired` : name}
          value={kinds.get(point) ?? ''}
          options={[['', kitLabelOf(building)], ...others.map((kind) => [kind, NODES[kind].label] as const)]}
          onChange={(kind) => edit((plan) => setNodeKind(plan, point, kind || undefined))}
        />
      ))}
    </section>
  );
}
