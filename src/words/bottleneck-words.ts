import { counted, listed, rounded } from '../plan/words';
import type { Bottleneck } from '../speed/estimate';

/** Above this share of a radio's time, its rivals are worth naming. */
const NOTABLE_RIVAL_SHARE = 0.2;

/** Two figures are as many as an estimate deserves; they are rounded down, so as never to promise more. */
export function formatMbps(mbps: number): string {
  const step = mbps > 0 ? 10 ** (Math.floor(Math.log10(mbps)) - 1) : 1;
  return `${rounded(Math.floor(mbps / step + 1e-9) * step, 4)} Mbit/s`;
}

/** A sentence. `nameOf` gives the name of the AP on a point. */
export function describeBottleneck(bottleneck: Bottleneck, nameOf: (point: string) => string): string {
  const { point, kind, to, hosts, rivals, rivalShare } = bottleneck;
  const [name, others] = [nameOf(point), listed(to.map(nameOf), 3)];
  const what = {
    hosts: `${name}, which serves ${counted(hosts, 'host')}`,
    links: `the ${to.length > 1 ? 'links' : 'link'} from ${name} to ${others}, for ${counted(hosts, 'host')}`,
    both: `${name}, whose one radio serves its own hosts and feeds ${others}`,
  }[kind];
  const shared =
    rivalShare > NOTABLE_RIVAL_SHARE ? ` It shares its channel with ${listed(rivals.map(nameOf), 3)}.` : '';
  return `The bottleneck is ${what}.${shared}`;
}
