import type { ReactElement } from 'react';
import { edit } from '../../editor/document/document';
import { editShownFloor } from '../../editor/document/floor';
import { selectionMover } from '../../editor/document/layouts';
import { withRole } from '../../editor/tools/point-tool';
import { changeItems } from '../../plan/edits/change';
import { changeSockets } from '../../plan/edits/place-aps';
import { MAX_COORDINATE, MAX_FIGURE, MAX_HOSTS } from '../../plan/limits';
import { NO_CONTENTS } from '../../plan/patch';
import { type Battery, installCostOf, type PlanPoint } from '../../plan/plan';
import { CheckField, NumberField, TextField } from '../kit/fields';
import { LengthField } from '../kit/LengthField';
import { sharedValue } from './shared-value';

const change = (points: PlanPoint[], rewrite: (point: PlanPoint) => PlanPoint): void =>
  edit((plan) => changeItems(plan, 'points', points, rewrite));

const setOn = (sockets: PlanPoint[], changed: Battery): void =>
  edit((plan) => changeSockets(plan, sockets, changed));

export function NameField({ point }: { point: PlanPoint }): ReactElement {
  return (
    <TextField
      label="Name"
      value={point.name ?? ''}
      onChange={(name) => change([point], (p) => ({ ...p, name: name || undefined }))}
    />
  );
}

export function PlaceFields({ point }: { point: PlanPoint }): ReactElement[] {
  return (['x', 'y'] as const).map((axis) => (
    <LengthField
      key={axis}
      label={axis}
      value={point[axis]}
      min={-MAX_COORDINATE}
      max={MAX_COORDINATE}
      onChange={(metres) =>
        selectionMover(editShownFloor, { ...NO_CONTENTS, points: [point] })({
          x: 0,
          y: 0,
          [axis]: metres - point[axis],
        })
      }
    />
  ));
}

export function CostField({ sockets }: { sockets: PlanPoint[] }): ReactElement {
  return (
    <NumberField
      label="Cost of an AP"
      hint="Against 1 for an ordinary socket. Dearer ones are avoided."
      value={sharedValue(sockets, installCostOf)}
      min={0}
      max={MAX_FIGURE}
      onChange={(cost) => setOn(sockets, { cost })}
    />
  );
}

export function RoleFields({ points }: { points: PlanPoint[] }): ReactElement {
  const hosts = points.filter((point) => point.hosts !== undefined);
  const sockets = points.filter((point) => point.battery);
  return (
    <div className="stack roles">
      <CheckField
        label="Host point"
        hint="A place that needs Wi-Fi."
        value={hosts.length === points.length}
        onChange={(on) => change(points, (p) => (on ? withRole(p, 'host') : { ...p, hosts: undefined }))}
      />
      {hosts.length > 0 && (
        <NumberField
          label="People online"
          value={sharedValue(hosts, (point) => point.hosts ?? 0)}
          min={0}
          max={MAX_HOSTS}
          whole
          onChange={(count) => change(hosts, (p) => ({ ...p, hosts: count }))}
        />
      )}
      <CheckField
        label="Battery point"
        hint="A power socket for an AP."
        value={sockets.length === points.length}
        onChange={(on) => change(points, (p) => (on ? withRole(p, 'battery') : { ...p, battery: undefined }))}
      />
      {sockets.length > 0 && (
        <>
          <CheckField
            label="Has a network cable"
            value={sockets.every((point) => point.battery?.gateway)}
            onChange={(on) => setOn(sockets, { gateway: on || undefined })}
          />
          <CheckField
            label="Pinned: always has an AP"
            value={sockets.every((point) => point.battery?.pinned)}
            onChange={(on) => setOn(sockets, { pinned: on || undefined })}
          />
        </>
      )}
    </div>
  );
}
