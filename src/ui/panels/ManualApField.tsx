import type { ReactElement } from 'react';
import { edit } from '../../editor/document/document';
import type { EditorScene } from '../../editor/view/scene';
import { setAps } from '../../plan/edits/layouts';
import type { PlanPoint } from '../../plan/plan';
import { rangesOnOffer, setsItselfUp } from '../../plan/plan';
import { powerForRange } from '../../plan/signal';
import { formatLength } from '../../plan/units';
import { sortedRanges } from '../../radio/reach';
import { dbmText } from '../../words/signal-words';
import { SelectField } from '../kit/fields';
import { sharedValue } from './shared-value';

export function ManualApField({ scene, sites }: { scene: EditorScene; sites: PlanPoint[] }): ReactElement {
  const { plan, aps } = scene;
  const { radio } = plan.settings;
  const hasPowers = radio.model === 'multi-wall';
  const textOf = (range: number): string =>
    setsItselfUp(plan.settings)
      ? 'An AP'
      : hasPowers
        ? dbmText(powerForRange(radio, range))
        : formatLength(range, plan.units, 1);
  const value = sharedValue(sites, (site) => String(aps.get(site.id)?.range ?? 'none')) ?? 'mixed';
  const options = [
    ...(value === 'mixed' ? [['mixed', 'Mixed'] as const] : []),
    ['none', 'No AP'] as const,
    ...sortedRanges(rangesOnOffer(plan.settings)).map((range) => [String(range), textOf(range)] as const),
  ];
  return (
    <SelectField
      label={setsItselfUp(plan.settings) ? 'On this socket' : hasPowers ? "AP's power" : "AP's range"}
      value={value}
      options={options}
      onChange={(range) =>
        edit((now) =>
          setAps(
            now,
            sites.map((site) => site.id),
            range === 'none' ? null : Number(range),
          ),
        )
      }
    />
  );
}
