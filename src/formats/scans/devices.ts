import { changeSettings } from '../../plan/edits/change';
import { heardAs, rememberNames } from '../../plan/edits/heard-as';
import { addReadings, readingsOf, withReadings } from '../../plan/edits/readings';
import type { Place } from '../../plan/floors';
import { onFloorOf } from '../../plan/floors';
import type { ManualAp, Neighbour, Plan, SignalReading } from '../../plan/plan';
import { bandOf } from '../../plan/signal';
import { apFinder } from '../csv/reading-names';
import type { Heard } from './heard';
import { bssidIn } from './heard';

/** A box numbers its radios and networks from one address, within this many. */
const MOST_ADDRESSES = 8;
const SAME_RADIO_DB = 5;
/** The plan keeps the loudest. */
const MOST_NEIGHBOURS = 200;

/** One box, with all its radios and networks. */
export interface Device {
  radios: Heard[];
  /** The id of its point; null for a neighbour's that the plan knows; undefined until the user has said. */
  point: string | null | undefined;
}

/** Further networks of one box vary the first octets or the last, and keep the two before that. */
export function areOfOneBox(a: string, b: string): boolean {
  const [p, q] = [a, b].map((bssid) => bssid.split(':').map((octet) => Number.parseInt(octet, 16)));
  const alike = [0, 1, 2].filter((i) => p[i] === q[i]).length;
  return p[3] === q[3] && p[4] === q[4] && Math.abs(p[5] - q[5]) < MOST_ADDRESSES && alike >= 1;
}

const withoutBand = (ssid: string): string => ssid.replace(/[-_ ]?(2[.,]?4 ?g?|[256] ?g)(hz)?$/i, '');

/**
 * Addresses alone may be alike by chance. So it must also be another network on one of the box's channels and about as
 * loud, or the box's network on a radio that has not been heard yet.
 */
function fits(radio: Heard, box: readonly Heard[]): boolean {
  const { bssid = '', ssid, channel, band, dbm = Number.NaN } = radio;
  const kin = box.filter((other) => other.bssid && areOfOneBox(bssid, other.bssid));
  const onChannel = box.filter((other) => other.channel === channel && other.band === band);
  if (onChannel.length > 0)
    return (
      onChannel.every((other) => !ssid || other.ssid !== ssid) &&
      onChannel.some(
        (other) =>
          kin.includes(other) && (!ssid || Math.abs((other.dbm ?? Number.NaN) - dbm) <= SAME_RADIO_DB),
      )
    );
  // A tri-band node has a radio for each half of 5 GHz.
  const isFree = box.every(
    (other) => other.band !== band || (band === '5' && (other.channel ?? 0) < 100 !== (channel ?? 0) < 100),
  );
  return isFree && kin.some((other) => !ssid || !other.ssid || withoutBand(other.ssid) === withoutBand(ssid));
}

const nameOf = ({ bssid, ssid }: Heard): string | undefined => bssid ?? ssid;

export const loudestOf = ({ radios }: Device): number => Math.max(...radios.map(({ dbm = -200 }) => dbm));

/** "Home (02:00:00:00:00:01)". */
export function deviceName({ radios }: Device): string {
  const [ssid, bssid] = [radios.find((radio) => radio.ssid)?.ssid, radios[0].bssid];
  return ssid && bssid ? `${ssid} (${bssid})` : (ssid ?? bssid ?? 'The network that is joined');
}

/** The loudest first. Every node has the network's name, so that tells which it is only where there is one node. */
export function devicesIn(radios: readonly Heard[], plan: Plan, aps: readonly ManualAp[]): Device[] {
  const find = apFinder(plan, aps);
  const neighbours = new Set(plan.settings.neighbours?.map(({ name }) => name));
  const devices: Device[] = [];
  for (const radio of radios) {
    const { bssid, ssid } = radio;
    const named = bssid ? find(bssid) : aps.length <= 1 && ssid ? find(ssid) : undefined;
    const point = named ?? (neighbours.has(nameOf(radio) ?? '') ? null : undefined);
    const box = devices.find(
      (device) =>
        bssid &&
        (point === undefined || device.point === undefined || device.point === point) &&
        fits(radio, device.radios),
    );
    if (box)
      Object.assign(box, {
        radios: [...box.radios, radio],
        point: box.point === undefined ? point : box.point,
      });
    else devices.push({ radios: [radio], point });
  }
  return devices.sort((a, b) => loudestOf(b) - loudestOf(a));
}

/** One for each of the user's nodes in each band: its several networks there are one radio, so one counts. */
export function readingsFrom(devices: readonly Device[], at: Place, plan: Plan): SignalReading[] {
  const readings = new Map<string, SignalReading>();
  const known = new Set(plan.points.flatMap(heardAs).map((name) => bssidIn(name)));
  const weightOf = ({ bssid, dbm = 0 }: Heard): number => (bssid && known.has(bssid) ? 200 : 0) + dbm;
  for (const { point: ap, radios } of devices)
    for (const { dbm, band = bandOf(plan.settings.radio) } of radios.toSorted(
      (a, b) => weightOf(b) - weightOf(a),
    ))
      if (ap && dbm !== undefined && !readings.has(`${band} ${ap}`))
        readings.set(`${band} ${ap}`, { ap, ...onFloorOf(at, at), dbm, band });
  return [...readings.values()];
}

/** Remembers whose each device is. All that are not the user's are kept as neighbours, one for each channel that they use. */
export function withDevices(
  plan: Plan,
  devices: readonly Device[],
  readings: readonly SignalReading[] = [],
): Plan {
  const owners = devices.flatMap(({ point, radios }) =>
    radios.flatMap(({ bssid }): [string, string | null][] => (bssid ? [[bssid, point ?? null]] : [])),
  );
  const own = new Set(owners.flatMap(([bssid, point]) => (point ? [bssid] : [])));
  const known = new Map(
    plan.settings.neighbours
      ?.filter(({ name }) => !own.has(name))
      .map((each) => [`${each.band} ${each.name}`, each]),
  );
  for (const { radios } of devices.filter(({ point }) => !point))
    for (const radio of radios.filter(
      (each, i) => radios.findIndex(({ channel }) => channel === each.channel) === i,
    )) {
      const [name, { band, channel, widthMhz, dbm }] = [nameOf(radio), radio];
      const before = known.get(`${band} ${name}`);
      const isNews = !before || before.channel !== channel || (dbm ?? -200) > (before.dbm ?? -200) + 5;
      const neighbour = { name, band, channel, ...(widthMhz && { widthMhz }), ...(dbm && { dbm }) };
      if (name && band && channel && isNews) known.set(`${band} ${name}`, neighbour as Neighbour);
    }
  const neighbours = [...known.values()]
    .sort((a, b) => (b.dbm ?? -200) - (a.dbm ?? -200))
    .slice(0, MOST_NEIGHBOURS);
  return addReadings(
    changeSettings(rememberNames(plan, new Map(owners)), {
      neighbours: neighbours.length > 0 ? neighbours : undefined,
    }),
    readings,
  );
}

/** Readings follow a box that turns out to be another node, and go if it is none. `told` are the devices that were `found`, with the user's answers. */
export function withOwnersCorrected(plan: Plan, found: readonly Device[], told: readonly Device[]): Plan {
  const stays = new Set(found.flatMap(({ point }, i) => (point === told[i].point ? [point] : [])));
  const owners = new Map(
    found.flatMap(({ point }, i) => (point && !stays.has(point) ? [[point, told[i].point] as const] : [])),
  );
  if (owners.size === 0) return plan;
  return withReadings(
    plan,
    readingsOf(plan).flatMap((reading) => {
      if (!owners.has(reading.ap) || reading.apAt) return [reading];
      const ap = owners.get(reading.ap);
      return ap ? [{ ...reading, ap }] : [];
    }),
  );
}
