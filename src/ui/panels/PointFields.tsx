import type { ReactElement } from 'react';
import { edit } from '../../editor/document/document';
import { withRole } from '../../editor/tools/point-tool';
import { roundToMm } from '../../geometry/vec';
import { changeItems, withoutUndefined } from '../../plan/edits/change';
import { type Battery, installCostOf, type PlanPoint } from '../../plan/plan';
import { MAX_COORDINATE, MAX_FIGURE, MAX_HOSTS } from '../../plan/schema';
import { CheckField, NumberField, TextField } from '../kit/fields';
import { LengthField } from '../kit/LengthField';
import { sharedValue } from './shared-value';

const change = (points: PlanPoint[], rewrite: (point: PlanPoint) => PlanPoint): void =>
  edit((plan) => changeItems(plan, 'points', points, rewrite));

function BatteryFields({ points }: { points: PlanPoint[] }): ReactElement {
  const set = (changed: Battery): void =>
    change(points, (point) => ({ ...point, battery: withoutUndefined({ ...point.battery, ...changed }) }));
  return (
    <>
      <NumberField
        label="Cost of an AP"
        value={sharedValue(points, installCostOf)}
        min={0}
        max={MAX_FIGURE}
        onChange={(cost) => set({ cost })}
      />
      <CheckField
        label="Gateway candidate"
        value={points.every((point) => point.battery?.gateway)}
        onChange={(on) => set({ gateway: on || undefined })}
      />
      <CheckField
        label="Pinned: always has an AP"
        value={points.every((point) => point.battery?.pinned)}
        onChange={(on) => set({ pinned: on || undefined })}
      />
    </>
  );
}

export function PointFields({ points }: { points: PlanPoint[] }): ReactElement {
  const hosts = points.filter((point) => point.hosts !== undefined);
  const batteries = points.filter((point) => point.battery);
  return (
    <>
      {points.length === 1 && (
        <>
          <TextField
            label="Name"
            value={points[0].name ?? ''}
            onChange={(name) => change(points, (p) => ({ ...p, name: name || undefined }))}
          />
          {(['x', 'y'] as const).map((axis) => (
            <LengthField
              key={axis}
              label={axis}
              value={points[0][axis]}
              min={-MAX_COORDINATE}
              max={MAX_COORDINATE}
              onChange={(metres) => change(points, (p) => ({ ...p, [axis]: roundToMm(metres) }))}
            />
          ))}
        </>
      )}
      <CheckField
        label="Needs coverage"
        value={hosts.length === points.length}
        onChange={(on) => change(points, (p) => (on ? withRole(p, 'host') : { ...p, hosts: undefined }))}
      />
      {hosts.length > 0 && (
        <NumberField
          label="Hosts"
          value={sharedValue(hosts, (point) => point.hosts ?? 0)}
          min={0}
          max={MAX_HOSTS}
          whole
          onChange={(count) => change(hosts, (p) => ({ ...p, hosts: count }))}
        />
      )}
      <CheckField
        label="Has power (battery point)"
        value={batteries.length === points.length}
        onChange={(on) => change(points, (p) => (on ? withRole(p, 'battery') : { ...p, battery: undefined }))}
      />
      {batteries.length > 0 && <BatteryFields points={batteries} />}
    </>
  );
}
