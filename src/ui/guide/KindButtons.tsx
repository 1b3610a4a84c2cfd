import type { ReactElement } from 'react';
import { chooseKind } from '../../editor/document/building-kind';
import { presetLabel } from '../../plan/catalogues/presets';
import type { Plan } from '../../plan/plan';
import { BUILDING_KINDS, buildingKindOf } from '../../plan/plan';

export function KindButtons({ plan }: { plan: Plan }): ReactElement {
  const chosen = buildingKindOf(plan);
  return (
    <fieldset className="presets" aria-label="Kind of building">
      {BUILDING_KINDS.map((name) => (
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
