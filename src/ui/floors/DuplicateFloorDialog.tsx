import { type FormEvent, type ReactElement, useEffect, useRef, useState } from 'react';
import { duplicateShownFloor } from '../../editor/actions/building-actions';
import { currentFloor } from '../../editor/document/floor';
import { parseNumber } from '../../plan/typed-number';
import { Dialog } from '../kit/Dialog';
import { CheckField } from '../kit/fields';

export default function DuplicateFloorDialog(): ReactElement {
  const [withGateways, setWithGateways] = useState(false);
  const [problem, setProblem] = useState<string | null>(null);
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => {
    input.current?.focus();
    input.current?.select();
  }, []);
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    const count = parseNumber(input.current?.value.trim() ?? '', { min: 1, whole: true });
    setProblem('problem' in count ? count.problem : null);
    if ('value' in count) duplicateShownFloor(count.value, withGateways);
  };
  return (
    <Dialog title="Duplicate this floor" width={400}>
      <form className="stack" onSubmit={submit}>
        <p className="hint">The copies go right above it, with its rooms, walls and points.</p>
        <label className="field">
          Copies
          <input
            ref={input}
            className="input"
            inputMode="numeric"
            defaultValue="1"
            aria-invalid={problem !== null}
          />
        </label>
        {problem && (
          <p className="problem" role="alert">
            {problem}
          </p>
        )}
        {currentFloor().points.some(({ battery }) => battery?.gateway || battery?.pinned) && (
          <CheckField
            label="Copy network cables and pinned APs too"
            hint="Only if every copy has its own network cable. Otherwise they become plain battery points."
            value={withGateways}
            onChange={setWithGateways}
          />
        )}
        <button type="submit" className="button primary">
          Duplicate
        </button>
      </form>
    </Dialog>
  );
}
