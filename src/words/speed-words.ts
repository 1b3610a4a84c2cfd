import type { Demand, PromisedMbps } from '../plan/mbps';
import { rounded } from '../plan/words';

/** Two figures are as many as an estimate deserves; they are rounded down, so as never to promise more. */
export function formatMbps(mbps: number): string {
  const step = mbps > 0 ? 10 ** (Math.floor(Math.log10(mbps)) - 1) : 1;
  return `${rounded(Math.floor(mbps / step + 1e-9) * step, 4)} Mbit/s`;
}

export const DEMAND_LABELS: Record<Demand, string> = { busy: 'Everyone busy', alone: 'One person' };

export const promisedText = (mbps: PromisedMbps): string => formatMbps(mbps);

/** The same without its unit. */
export const promisedNumber = (mbps: PromisedMbps): string => promisedText(mbps).split(' ')[0];
