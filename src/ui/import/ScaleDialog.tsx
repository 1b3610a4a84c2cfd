import { type FormEvent, type ReactElement, useEffect, useRef, useState } from 'react';
import { editShownFloor } from '../../editor/document/floor';
import { changePicture } from '../../editor/document/picture';
import { resetTool } from '../../editor/tools/toolbox';
import { fitPlan } from '../../editor/view/navigation';
import { showDialog, useView } from '../../editor/view/view';
import { distance } from '../../geometry/vec';
import { scaledAbout } from '../../plan/underlay';
import { parseLength } from '../../plan/units';
import { Dialog } from '../kit/Dialog';
import { useUnits } from '../kit/LengthField';

export default function ScaleDialog(): ReactElement {
  const [[from, to]] = useState(() => useView.getState().draft.path ?? []);
  const [wrong, setWrong] = useState(false);
  const input = useRef<HTMLInputElement>(null);
  const units = useUnits();
  useEffect(() => input.current?.focus(), []);
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    const metres = parseLength(input.current?.value ?? '', units) ?? 0;
    const fits = metres >= 0.05 && metres <= 5000;
    setWrong(!fits);
    if (!fits) return;
    showDialog(null);
    resetTool('select');
    editShownFloor(changePicture((underlay) => scaledAbout(underlay, from, metres / distance(from, to))));
    fitPlan();
  };
  return (
    <Dialog title="Set the scale" width={400}>
      <form className="stack" onSubmit={submit}>
        <label className="field">
          Real length of that line ({units})
          <input ref={input} className="input" aria-invalid={wrong} />
        </label>
        {wrong && (
          <p className="problem" role="alert">
            Enter a length, such as 4.5, 450 cm or 12'6".
          </p>
        )}
        <button type="submit" className="button primary">
          Set the scale
        </button>
      </form>
    </Dialog>
  );
}
