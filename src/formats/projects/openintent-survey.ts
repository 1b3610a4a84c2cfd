import * as z from 'zod/mini';
import { medianOf } from '../../base/averages';
import { lerp, type Vec } from '../../geometry/vec';
import type { SignalReading } from '../../plan/plan';
import type { Skipped } from '../imported';
import { areOfOneBox } from '../scans/devices';
import { bssidIn, dbmIn, tuningIn } from '../scans/heard';
import { coordinate, list, number, type PlacesOf, text } from './openintent-shapes';

const PATH = z.object({
  path_points: list(z.object({ time_offset_us: z.number(), coordinate })),
  scan_events: list(
    z.object({
      started_offset_us: z.number(),
      wifi_observations: list(z.object({ bssid: text, rssi_dbm: number, frequency_mhz: number })),
    }),
  ),
});

/** The surveyor is taken to walk evenly from each point to the next. */
function placeAt(walk: (Vec & { time: number })[], time: number): Vec | undefined {
  const [from, to] = [walk.findLast((step) => step.time <= time), walk.find((step) => step.time > time)];
  return from && to ? lerp(from, to, (time - from.time) / (to.time - from.time)) : (from ?? to);
}

/** `addresses` are those of the file's APs. What one radio gave within a square metre is one reading. */
export function readingsOn(
  paths: unknown[],
  addresses: string[],
  placesOf: PlacesOf,
  skipped: Skipped,
): SignalReading[] {
  const owners = new Map<string, string | undefined>(addresses.map((address) => [address, address]));
  const ownerOf = (bssid: string): string | undefined => {
    if (!owners.has(bssid)) {
      const kin = addresses.filter((address) => areOfOneBox(address, bssid));
      owners.set(bssid, kin.length === 1 ? kin[0] : undefined);
    }
    return owners.get(bssid);
  };
  const squares = new Map<string, SignalReading[]>();
  for (const given of paths) {
    const { data: path } = PATH.safeParse(given);
    if (!path) skipped.add('survey path that cannot be read');
    const walk = (path?.path_points ?? [])
      .flatMap((point) => placesOf(point.coordinate).map((at) => ({ ...at, time: point.time_offset_us })))
      .sort((a, b) => a.time - b.time);
    for (const { started_offset_us, wifi_observations } of path?.scan_events ?? []) {
      const at = placeAt(walk, started_offset_us);
      for (const { bssid, rssi_dbm, frequency_mhz } of wifi_observations) {
        const address = bssidIn(bssid ?? '');
        const [ap, dbm] = [address && ownerOf(address), dbmIn(String(rssi_dbm))];
        const { band } = tuningIn('', String(frequency_mhz ?? ''));
        if (!at || !dbm || !band) skipped.add('survey reading with no place, signal or band');
        else if (!ap) skipped.add('survey reading of an AP that is not in the file');
        else {
          const [key, reading] = [
            [ap, band, Math.floor(at.x), Math.floor(at.y)].join(),
            { ap, x: at.x, y: at.y, dbm, band },
          ];
          if (!squares.get(key)?.push(reading)) squares.set(key, [reading]);
        }
      }
    }
  }
  return [...squares.values()].map((all) => ({ ...all[0], dbm: medianOf(all.map(({ dbm }) => dbm)) }));
}
