import type { Drawn } from '../editor/view/scene';
import type { Settings } from '../plan/plan';
import { kitOf, REAL_WORLD_SHARE } from '../plan/wifi';
import type { Demand } from '../speed/rooms';
import { formatMbps } from './bottleneck-words';

export const DEMAND_LABELS: Record<Demand, string> = { busy: 'Everyone busy', alone: 'One person' };

/** What the user is promised for a figure of the model's. */
export const promisedText = (modelMbps: number): string => formatMbps(modelMbps * REAL_WORLD_SHARE);

/** The same without its unit. */
export const promisedNumber = (modelMbps: number): string => promisedText(modelMbps).split(' ')[0];

/** DFS is what an AP's own settings call the radar check. */
export const channelText = (settings: Settings, channel: number, needsRadarCheck: boolean): string =>
  `ch ${channel}/${kitOf(settings).widthMhz}${needsRadarCheck ? ' DFS' : ''}`;

/** Undefined while the Channels overlay is off. */
export function hostChannelText({ plan, overlays, speed, traffic }: Drawn, id: string): string | undefined {
  const planned = overlays.planned && speed?.aps.find(({ point }) => point === id);
  if (planned) return channelText(plan.settings, planned.hostChannel, planned.needsRadarCheck[0]);
  const simulated = !speed && overlays.channels && traffic?.aps.find(({ point }) => point === id);
  return simulated ? `ch ${simulated.hostChannel}` : undefined;
}
