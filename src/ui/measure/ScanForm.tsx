import { type ReactElement, useMemo, useState } from 'react';
import { currentPlan, edit } from '../../editor/document/document';
import { apsOnShow } from '../../editor/measure/calibrator-link';
import type { MeasuredAp } from '../../editor/measure/measured-aps';
import { powerIn } from '../../editor/measure/measured-aps';
import { notify } from '../../editor/view/notices';
import { labelledPlan } from '../../editor/workers/result';
import type { Device } from '../../formats/scans/devices';
import {
  deviceName,
  devicesIn,
  loudestOf,
  readingsFrom,
  withDevices,
  withOwnersCorrected,
} from '../../formats/scans/devices';
import type { Scan } from '../../formats/scans/scan';
import { heardAs } from '../../plan/edits/heard-as';
import { readingsOf } from '../../plan/edits/readings';
import type { Place } from '../../plan/floors';
import { counted, listed } from '../../plan/words';
import { dbmText } from '../../words/signal-words';
import { Dialog } from '../kit/Dialog';
import { SelectField } from '../kit/fields';

/** So many of the unknown ones are asked about, and the rest are one click away. */
const MOST_ASKED = 6;

export function saveScan(devices: readonly Device[], at: Place, aps: MeasuredAp[], found = devices): void {
  const corrected = withOwnersCorrected(currentPlan(), found, devices);
  const earlier = readingsOf(currentPlan()).filter(
    (reading) => !readingsOf(corrected).includes(reading),
  ).length;
  const readings = readingsFrom(devices, at, currentPlan()).map((reading) => ({
    ...reading,
    powerDbm: powerIn(
      reading.band,
      aps.find(({ point }) => point === reading.ap),
    ),
  }));
  edit(() => withDevices(corrected, devices, readings));
  const neighbours = devices.filter(({ point }) => !point).length;
  notify(
    'info',
    `Took ${counted(readings.length, 'reading')} from the scan${neighbours > 0 ? `, and noted ${counted(neighbours, 'neighbour')}` : ''}.${earlier > 0 ? ` ${counted(earlier, 'earlier reading')} went with the box that you changed.` : ''}`,
  );
}

export const devicesOf = ({ radios }: Scan): Device[] => devicesIn(radios, labelledPlan(), apsOnShow());

/** Once every node is known, a new device is a neighbour's, unless it has the user's network's name. Until then, any of that name may be the one that is missing. */
export function needsAsking(devices: Device[], aps: MeasuredAp[]): boolean {
  const own = devices.filter(({ point }) => point);
  const names = new Set(own.flatMap(({ radios }) => radios.flatMap(({ ssid }) => ssid ?? [])));
  const areAllKnown = aps.every(({ point }) =>
    currentPlan().points.some((each) => each.id === point && heardAs(each).length > 0),
  );
  const isNamesake = ({ radios }: Device): boolean => radios.some(({ ssid }) => names.has(ssid ?? ''));
  const mayBeOwn = (device: Device): boolean =>
    device.point === undefined
      ? !areAllKnown || isNamesake(device)
      : !device.point && !areAllKnown && isNamesake(device);
  return (
    own.length === 0 ||
    devices.some(mayBeOwn) ||
    readingsFrom(devices, { x: 0, y: 0 }, currentPlan()).length === 0
  );
}

function aboutOf(device: Device): string {
  const bands = [...new Set(device.radios.flatMap(({ band }) => band ?? []))].sort();
  return [loudestOf(device) > -200 && dbmText(loudestOf(device)), bands.length > 0 && `${listed(bands)} GHz`]
    .filter(Boolean)
    .join(', ');
}

/** Asks once which node each box in a scan is. */
export function ScanForm({
  scan,
  at,
  aps,
  onDone,
}: {
  scan: Scan;
  at: Place;
  aps: MeasuredAp[];
  onDone: () => void;
}): ReactElement {
  const found = useMemo(() => devicesOf(scan), [scan]);
  const [answers, setAnswers] = useState<ReadonlyMap<Device, string>>(new Map());
  const [showsAll, setShowsAll] = useState(false);
  const unknown = found.filter(({ point }) => !point).slice(0, MOST_ASKED);
  const shown = found.filter((device) => showsAll || device.point || unknown.includes(device));
  const devices = found.map((device) => ({
    ...device,
    point: (answers.get(device) ?? device.point) || null,
  }));
  const ssidsOf = ({ radios }: Device): string[] => radios.flatMap(({ ssid }) => ssid ?? []);
  const ownNames = new Set(devices.filter(({ point }) => point).flatMap(ssidsOf));
  const namesakes = devices.filter(
    (device) => !device.point && ssidsOf(device).some((ssid) => ownNames.has(ssid)),
  );
  const count = readingsFrom(devices, at, currentPlan()).length;
  return (
    <Dialog title="Which of these are yours?" width={560} onClose={onDone}>
      <p>
        The loudest is usually the node nearest to you. Its label or your kit's app shows its address. Your
        answers are kept for later scans.
      </p>
      <div className="stack settings">
        {shown.map((device) => (
          <SelectField
            key={found.indexOf(device)}
            label={deviceName(device)}
            hint={aboutOf(device)}
            value={answers.get(device) ?? device.point ?? ''}
            options={[['', 'Not mine'], ...aps.map(({ point, name }) => [point, name] as const)]}
            onChange={(point) => setAnswers(new Map(answers).set(device, point))}
          />
        ))}
      </div>
      {namesakes.length > 0 && (
        <p className="callout">
          {listed(namesakes.map(deviceName), 2)} {namesakes.length === 1 ? 'has' : 'have'} your network's
          name, and may be yours too.
        </p>
      )}
      {scan.checks.map((check) => (
        <p key={check} className="callout">
          {check}
        </p>
      ))}
      <div className="row spread">
        {shown.length < found.length ? (
          <button type="button" className="link" onClick={() => setShowsAll(true)}>
            Show {found.length - shown.length} more
          </button>
        ) : (
          <span />
        )}
        <button
          type="button"
          className="button primary"
          onClick={() => {
            saveScan(devices, at, aps, found);
            onDone();
          }}
        >
          {count > 0 ? `Save ${counted(count, 'reading')}` : 'Save the channels only'}
        </button>
      </div>
    </Dialog>
  );
}
