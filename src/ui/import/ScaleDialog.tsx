import { type FormEvent, type ReactElement, useEffect, useRef, useState } from 'react';
import { currentFloor, editShownFloor } from '../../editor/document/floor';
import { resetTool } from '../../editor/tools/toolbox';
import { fitPlan } from '../../editor/view/navigation';
import { showDialog, useView } from '../../editor/view/view';
import { distance } from '../../geometry/vec';
import { scalePicture, tracedOn } from '../../plan/edits/picture-scale';
import type { Contents } from '../../plan/plan';
import { countOf, KINDS } from '../../plan/refs';
import { formatLength, parseLength } from '../../plan/units';
import { counted, listed } from '../../plan/words';
import { Dialog } from '../kit/Dialog';
import { CheckField } from '../kit/fields';
import { useUnits } from '../kit/LengthField';

const namesOf = (contents: Contents): string =>
  listed(
    KINDS.filter((kind) => contents[kind].length > 0).map((kind) =>
      counted(contents[kind].length, kind.slice(0, -1)),
    ),
  );

export default function ScaleDialog(): ReactElement {
  const [[from, to]] = useState(() => useView.getState().draft.path ?? []);
  const [floor] = useState(currentFloor);
  const [traced] = useState(() => tracedOn(floor));
  const [carries, setCarries] = useState(true);
  const isAllTraced = countOf(traced) === countOf(floor);
  const [problem, setProblem] = useState<string>();
  const input = useRef<HTMLInputElement>(null);
  const units = useUnits();
  useEffect(() => input.current?.focus(), []);
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    const length = parseLength(input.current?.value ?? '', units);
    const metres = 'value' in length ? length.value : 0;
    if (metres < 0.05 || metres > 5000) {
      setProblem(
        'problem' in length
          ? length.problem
          : `Enter ${formatLength(0.05, units)} to ${formatLength(5000, units)}.`,
      );
      return;
    }
    showDialog(null);
    resetTool('select');
    // Floors whose pictures share a corner stay over each other. Against a drawing, the place clicked stays put.
    const fixed = (carries && isAllTraced && floor.underlay) || from;
    editShownFloor((now) => scalePicture(now, fixed, metres / distance(from, to), !carries));
    fitPlan();
  };
  return (
    <Dialog title="Set the scale" width={400}>
      <form className="stack" onSubmit={submit}>
        <label className="field">
          Real length of that line ({units})
          <input ref={input} className="input" aria-invalid={problem !== undefined} />
        </label>
        {problem && (
          <p className="problem" role="alert">
            {problem}
          </p>
        )}
        {countOf(traced) > 0 && (
          <CheckField
            label={`Resize the ${namesOf(traced)} on the picture too`}
            hint={
              isAllTraced ? undefined : 'What came before the picture, or from another file, keeps its size.'
            }
            value={carries}
            onChange={setCarries}
          />
        )}
        {!isAllTraced && countOf(traced) === 0 && (
          <p className="hint">Only the picture is resized. The drawing keeps its size.</p>
        )}
        <button type="submit" className="button primary">
          Set the scale
        </button>
      </form>
    </Dialog>
  );
}
