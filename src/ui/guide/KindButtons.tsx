import type { ReactElement } from 'react';
import { chooseKind } from '../../editor/document/building-kind';
import { PRESET_NAMES, presetLabel } from '../../plan/catalogues/presets';
import { presetOf } from '../../plan/edits/presets';
import type { Plan } from '../../plan/plan';

export function KindButtons({ plan }: { plan: Plan }): ReactElement {
  const chosen = presetOf(plan);
  return (
    <fieldset className="presets" aria-label="Kind of building">
      {PRESET_NAMES.map((name) => (
        <button
          key={name}
          type="button"
          className="button"
          aria-pressed={chosen === name}
          onClick={() => chooseKind(name)}
        >
          {presetLabel(name)}
        </button>
      ))}
    </fieldset>
  );
}
