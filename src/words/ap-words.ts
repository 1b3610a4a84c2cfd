import type { ApFacts, ApRadio, Connection, LinkSignal, NamedAp } from '../assess/assessment';
import type { Plan } from '../plan/plan';
import { pointsById } from '../plan/plan';
import { listed } from '../plan/words';

/** Gives the name of the AP on a point. */
export type NameOf = (point: string) => string;

export function namesIn({ aps }: { aps: readonly NamedAp[] }): NameOf {
  const names = new Map(aps.map(({ point, name }) => [point, name]));
  return (point) => names.get(point) ?? point;
}

/** In order of number. */
export const namesOf = ({ aps }: { aps: NamedAp[] }, points: string[]): string[] =>
  aps.filter(({ point }) => points.includes(point)).map(({ name }) => name);

/** For output that has no numbered plan beside it. */
export const namesByPoint =
  (plan: Plan): NameOf =>
  (point) =>
    pointsById(plan).get(point)?.name || `AP ${point}`;

/** As the plans mark them: "AP 2, 4 to 9 and 12". */
export function numbersOf(aps: readonly Pick<NamedAp, 'number'>[]): string {
  const runs: number[][] = [];
  for (const number of aps.map((ap) => ap.number).sort((a, b) => a - b)) {
    if (runs.at(-1)?.at(-1) === number - 1) runs[runs.length - 1].push(number);
    else runs.push([number]);
  }
  const parts = runs.flatMap((run) => (run.length > 2 ? [`${run[0]} to ${run.at(-1)}`] : run.map(String)));
  return parts.length > 14 ? `AP ${parts.slice(0, 10).join(', ')} and others` : `AP ${listed(parts, 14)}`;
}

/** 6 GHz reuses the other bands' numbers, so it is named. DFS is what an AP's own settings call the radar check. */
export const channelText = ({ channel, band, needsRadarCheck, hasWeatherRadar }: ApRadio): string =>
  channel === undefined
    ? ''
    : `${channel}${band === '6' ? ' (6 GHz)' : ''}${needsRadarCheck ? ' DFS' : ''}${hasWeatherRadar ? ' (weather)' : ''}`;

export const channelsText = (radios: readonly ApRadio[]): string =>
  radios.map(channelText).filter(Boolean).join(' + ');

/** With its width, and short enough for the map. */
export const channelTag = ({ channel, widthMhz, needsRadarCheck }: ApRadio): string =>
  channel === undefined ? '' : `ch ${channel}/${widthMhz}${needsRadarCheck ? ' DFS' : ''}`;

/** The power that an AP's links are sent at, if that is not its own. */
export function linkPowerOf({ radio, linkRadios }: ApFacts): number | undefined {
  const powerDbm = linkRadios[0]?.powerDbm;
  return powerDbm === radio?.powerDbm ? undefined : powerDbm;
}

/** How an AP that joins no other gets its internet. */
export const CONNECTION_WORDS: Record<Exclude<Connection, 'wireless'>, string> = {
  cable: 'Network cable',
  'supposed-cable': 'No cable marked',
  none: 'No route',
};

export function marginText({ spareDb, isNarrow }: LinkSignal): string {
  if (spareDb < 0) return `${-spareDb} dB short`;
  return isNarrow ? `narrow: ${spareDb} dB to spare` : `${spareDb} dB to spare`;
}
