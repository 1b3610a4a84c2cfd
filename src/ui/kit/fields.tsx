import {
  type ReactElement,
  type ReactNode,
  useEffect,
  useId,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { editActions } from '../../editor/actions/edit-actions';
import { actionFor } from '../../editor/actions/shortcuts';
import { notify } from '../../editor/view/notices';
import { type NumberRule, parseNumber, type Typed } from '../../plan/typed-number';
import { whenClickIsSafe } from './safe-click';

interface FieldProps<T> {
  label: string;
  hint?: string;
  value: T;
  onChange: (value: T) => void;
}

interface ParsedFieldProps<T> extends Omit<FieldProps<T>, 'value'> {
  text: string;
  placeholder?: string;
  /** Takes all the width that the label leaves. */
  roomy?: boolean;
  parse: (text: string) => Typed<T>;
}

/** Commits on Enter or on leaving, so that one entry is one undo step. Escape restores the value. */
export function ParsedField<T>(props: ParsedFieldProps<T>): ReactElement {
  const { label, hint, text, placeholder, roomy, parse, onChange } = props;
  const noteId = useId();
  const [draft, setDraft] = useState<string | null>(null);
  const [problem, setProblem] = useState<string | null>(null);
  const input = useRef<HTMLInputElement>(null);
  const { selectionStart, selectionEnd, value = '' } = input.current ?? {};
  const isAllSelected =
    input.current === document.activeElement && selectionStart === 0 && selectionEnd === value.length;
  // A value that changes under the user, as a guess may, would lose its selection, and what they type would be added to it.
  useLayoutEffect(() => {
    if (isAllSelected && draft === null && value !== text) input.current?.select();
  });
  // A dialog may be closed over a field that is still red.
  const refused = useRef<string>(null);
  refused.current = problem && `"${label}" was not changed to "${draft}". ${problem}`;
  useEffect(() => () => void (refused.current && notify('info', refused.current)), []);
  const reset = (): void => {
    setDraft(null);
    setProblem(null);
  };
  const commit = (): void => {
    const parsed = draft === null || draft === text ? null : parse(draft.trim());
    if (parsed && 'problem' in parsed) setProblem(parsed.problem);
    else {
      reset();
      if (parsed) onChange(parsed.value);
    }
  };
  return (
    <div>
      <label className="field">
        {label}
        <input
          ref={input}
          className={roomy ? 'input roomy' : 'input'}
          value={draft ?? text}
          placeholder={placeholder}
          aria-invalid={problem !== null}
          aria-describedby={problem || hint ? noteId : undefined}
          onChange={(event) => setDraft(event.target.value)}
          onBlur={() => whenClickIsSafe(commit)}
          onKeyDown={(event) => {
            if (event.key === 'Enter') commit();
            if (event.key === 'Escape') reset();
            // With nothing half typed, undo is the plan's and not the field's.
            const history = draft === null && actionFor([editActions.undo, editActions.redo], event);
            if (!history) return;
            event.preventDefault();
            history.perform();
          }}
        />
      </label>
      {(problem || hint) && (
        <p id={noteId} className={problem ? 'problem' : 'hint'} role={problem ? 'alert' : undefined}>
          {problem ?? hint}
        </p>
      )}
    </div>
  );
}

export function TextField({ value, ...rest }: FieldProps<string> & { placeholder?: string }): ReactElement {
  return <ParsedField {...rest} roomy text={value} parse={(text) => ({ value: text })} />;
}

/** A null value shows as "Mixed". */
export function NumberField(
  props: Omit<FieldProps<number>, 'value'> & NumberRule & { value: number | null },
): ReactElement {
  const text = String(props.value ?? '');
  return (
    <ParsedField {...props} text={text} placeholder="Mixed" parse={(entry) => parseNumber(entry, props)} />
  );
}

export function SelectField<T extends string>(
  props: FieldProps<T> & { options: readonly (readonly [value: T, label: string])[]; roomy?: boolean },
): ReactElement {
  const { label, hint, value, options, roomy, onChange } = props;
  const id = useId();
  return (
    <div>
      <div className="field">
        <label htmlFor={id}>{label}</label>
        <select
          id={id}
          className={roomy ? 'input roomy' : 'input'}
          value={value}
          onChange={(event) => onChange(event.target.value as T)}
        >
          {options.map(([option, text]) => (
            <option key={option} value={option}>
              {text}
            </option>
          ))}
        </select>
      </div>
      {hint && <p className="hint">{hint}</p>}
    </div>
  );
}

export function CheckField(props: Omit<FieldProps<boolean>, 'label'> & { label: ReactNode }): ReactElement {
  const { label, hint, value, onChange } = props;
  return (
    <div>
      <label className="check">
        <input type="checkbox" checked={value} onChange={(event) => onChange(event.target.checked)} />
        {label}
      </label>
      {hint && <p className="hint">{hint}</p>}
    </div>
  );
}
