import type { ReactElement } from 'react';
import { type Control, controlOf, type Imported, textOf } from '../../formats/imported';

export const checksFor = (imported: Imported | undefined, control: Control): string[] =>
  (imported?.checks ?? []).filter((check) => controlOf(check) === control).map(textOf);

export function CheckList({ checks, control }: { checks: string[]; control?: Control }): ReactElement | null {
  if (checks.length === 0) return null;
  return (
    <div className="callout bad import-checks" data-testid="import-checks" data-control={control}>
      {checks.map((check) => (
        <p key={check}>
          <strong>Check:</strong> {check}
        </p>
      ))}
    </div>
  );
}

/** The doubts that one control settles, to stand beside it. */
export function Checks({ imported, control }: { imported?: Imported; control: Control }): ReactElement {
  return <CheckList checks={checksFor(imported, control)} control={control} />;
}
