import type { ReactNode } from 'react';
import { inThisCountry } from '../../editor/document/country';
import { edit } from '../../editor/document/document';
import type { EditorScene } from '../../editor/view/scene';
import { bringOver } from '../../plan/edits/presets';
import type { Plan } from '../../plan/plan';
import { counted } from '../../plan/words';
import { useHeld } from '../use-held';

/** They are there to repeat the paper, so its rules are the point. */
const isPapersField = ({ name }: Plan): boolean => /^(the paper's )?field [12]$/i.test(name);

/** For a plan under the paper's rules: its loads as devices would choose, and the offer to plan for that. */
export default function RealDevices({ scene }: { scene: EditorScene }): ReactNode {
  const { plan, aps, assessment, loadLimit: hostLimit } = scene;
  const loads = useHeld(assessment?.loudestLoads);
  if (!loads) return null;

  const over = loads.filter(({ people }) => people > hostLimit).sort((a, b) => b.people - a.people);
  const [worst] = over;
  const offer = (
    <div className="callout stack" data-testid="real-devices">
      <p>
        Real devices join the loudest AP
        {worst
          ? `: ${worst.people} people on ${aps.get(worst.point)?.name ?? 'one AP'}, over the limit of ${hostLimit}.`
          : '. No AP is over its limit then, but edits do not keep it so.'}
        {over.length > 1 && ` ${counted(over.length - 1, 'more AP is', 'more APs are')} over it.`}
      </p>
      <button
        type="button"
        className="button"
        title="Switches this plan to the rules for real buildings. Undo takes it back."
        onClick={() => edit(inThisCountry(bringOver))}
      >
        Plan for real devices
      </button>
    </div>
  );
  if (worst && !isPapersField(plan)) return offer;
  return (
    <details>
      <summary>With real devices</summary>
      {offer}
    </details>
  );
}
