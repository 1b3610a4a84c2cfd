import type { ReactElement } from 'react';
import { setApsByHand } from '../../editor/document/layouts';
import type { Scene } from '../../editor/view/scene';
import type { PlanPoint } from '../../plan/plan';
import { formatLength } from '../../plan/units';
import { sortedRanges } from '../../radio/reach';
import { SelectField } from '../kit/fields';
import { sharedValue } from './shared-value';

export function ManualApField({ scene, sites }: { scene: Scene; sites: PlanPoint[] }): ReactElement {
  const { plan, aps } = scene;
  const value = sharedValue(sites, (site) => String(aps.get(site.id)?.range ?? 'none')) ?? 'mixed';
  const options = [
    ...(value === 'mixed' ? [['mixed', 'Mixed'] as const] : []),
    ['none', 'No AP'] as const,
    ...sortedRanges(plan.settings.ranges).map(
      (range) => [String(range), formatLength(range, plan.units, 1)] as const,
    ),
  ];
  return (
    <SelectField
      label="AP's range"
      value={value}
      options={options}
      onChange={(range) =>
        setApsByHand(
          sites.map((site) => site.id),
          range === 'none' ? null : Number(range),
        )
      }
    />
  );
}
