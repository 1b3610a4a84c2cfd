import { channelOf, legalityOf } from '../../plan/catalogues/channels';
import type { Ap, Plan } from '../../plan/plan';
import type { Band } from '../../plan/signal';
import { kitOf } from '../../plan/wifi';
import { type ApChannels, radiosOf } from '../../simulate/simulate';
import type { Speed } from '../../speed/estimate';

/** How one radio is to be set up. */
export interface Tuning {
  band: Band;
  channel: number;
  widthMhz: number;
  needsRadarCheck?: boolean;
  /** The legal limit of a link in a band of its own, which the AP's power does not keep to by itself. */
  maxDbm?: number;
}

export interface ApRadios {
  parent: string | null;
  host: Tuning;
  /** One for each channel in use, the link to the parent first. */
  links: Tuning[];
}

export function simulatedRadios(channels: readonly ApChannels[]): Map<string, ApRadios> {
  const tuning = (channel: number): Tuning => ({ band: channel <= 14 ? '2.4' : '5', channel, widthMhz: 20 });
  return new Map(
    channels.map(({ point, parent }) => {
      const { hostChannel, backhaulChannels } = radiosOf(channels, point);
      return [point, { parent, host: tuning(hostChannel), links: backhaulChannels.map(tuning) }];
    }),
  );
}

export function plannedRadios({ settings }: Plan, aps: readonly Ap[], speed: Speed): Map<string, ApRadios> {
  const { hostBand, linkBand, widthMhz, country } = kitOf(settings);
  const tuning = (kitBand: Band, channel: number, needsRadarCheck: boolean): Tuning => {
    // A file may name a channel from another band than the kit's.
    const span =
      channelOf(kitBand, channel, widthMhz) ??
      channelOf('5', channel, widthMhz) ??
      channelOf('2.4', channel, 20);
    if (!span) return { band: kitBand, channel, widthMhz };
    const maxDbm = span.band === hostBand ? undefined : legalityOf(span, country)?.maxDbm;
    return { band: span.band, channel, widthMhz: span.highMhz - span.lowMhz, needsRadarCheck, maxDbm };
  };
  const parents = new Map(aps.map(({ point, parent }) => [point, parent]));
  const uplinks = speed.aps.map(({ linkChannel, needsRadarCheck }) =>
    linkChannel === null ? [] : [tuning(linkBand, linkChannel, needsRadarCheck[1])],
  );
  const radios = new Map(
    speed.aps.map(({ point, hostChannel, needsRadarCheck }, i): [string, ApRadios] => [
      point,
      {
        parent: parents.get(point) ?? null,
        host: tuning(hostBand, hostChannel, needsRadarCheck[0]),
        links: [...uplinks[i]],
      },
    ]),
  );
  speed.aps.forEach(({ point }, i) => {
    const links = radios.get(parents.get(point) ?? '')?.links ?? [];
    links.push(...uplinks[i].filter((own) => !links.some(({ channel }) => channel === own.channel)));
  });
  return radios;
}
