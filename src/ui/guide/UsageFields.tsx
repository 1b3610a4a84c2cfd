import type { ReactElement, ReactNode } from 'react';
import { useMemo } from 'react';
import { edit } from '../../editor/document/document';
import { changeSettings } from '../../plan/edits/change';
import { hasMostlySaidWalls, hasUnsaidWalls, setWallKinds, wallKindsOf } from '../../plan/edits/wall-kinds';
import { MAX_FIGURE, MAX_HOSTS } from '../../plan/limits';
import type { Plan } from '../../plan/plan';
import { WALL_KINDS } from '../../plan/plan';
import type { NumberRule } from '../../plan/typed-number';
import { parseNumber } from '../../plan/typed-number';
import { WALL_WORDS } from '../../words/wall-words';
import { ParsedField, SelectField } from '../kit/fields';
export const PEOPLE_LABEL = 'People online';

type Usage = 'idleDevices' | 'lineMbps';

/** Left empty, the plan does not say. */
function UsageField(props: {
  plan: Plan;
  name: Usage;
  label: string;
  hint?: string;
  rule: NumberRule;
}): ReactElement {
  const { plan, name, label, hint, rule } = props;
  return (
    <ParsedField<number | undefined>
      label={label}
      hint={hint}
      text={String(plan.settings[name] ?? '')}
      placeholder="Not set"
      parse={(text) =>
        text === ''
          ? { value: undefined }
          : parseNumber(name === 'lineMbps' ? text.replace(/\s*(mbit\/s|mbps|mb\/s)$/i, '') : text, rule)
      }
      onChange={(value) => edit((now) => changeSettings(now, { [name]: value }))}
    />
  );
}

export const IdleDevicesField = ({ plan }: { plan: Plan }): ReactElement => (
  <UsageField
    plan={plan}
    name="idleDevices"
    label="Idle devices"
    rule={{ min: 0, max: MAX_HOSTS, whole: true }}
  />
);

export const LineField = ({ plan }: { plan: Plan }): ReactElement => (
  <UsageField
    plan={plan}
    name="lineMbps"
    label="Internet, Mbit/s"
    rule={{ min: 0.1, max: MAX_FIGURE, isCoarse: true }}
  />
);

/** Asked only while there are walls whose material nobody has given. */
export function WallKindFields({ plan }: { plan: Plan }): ReactNode {
  const { rooms, walls } = plan;
  const isMostlySaid = useMemo(() => hasMostlySaidWalls({ rooms, walls }), [rooms, walls]);
  if (!hasUnsaidWalls(plan)) return null;
  const kinds = wallKindsOf(plan);
  const fields = (['outer', 'inner'] as const).map((side) => (
    <SelectField
      key={side}
      roomy
      label={side === 'outer' ? 'Outer walls' : 'Inner walls'}
      value={kinds[side]}
      options={WALL_KINDS.map((kind) => [kind, WALL_WORDS[side][kind]])}
      onChange={(kind) => edit((now) => setWallKinds(now, { ...kinds, [side]: kind, isGiven: true }))}
    />
  ));
  return (
    <>
      {fields}
      {isMostlySaid && (
        <p className="hint">Most walls have their material already. These set only the rest.</p>
      )}
    </>
  );
}
