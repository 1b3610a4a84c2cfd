import { counted, inOrder, listed } from '../plan/words';
import type { Bottleneck } from '../speed/estimate';
import { PAPERS } from './terms';

/** Above this share of a radio's time, its rivals are worth naming. */
const NOTABLE_RIVAL_SHARE = 0.2;

/** A sentence. `nameOf` gives the name of the AP on a point, and the nouns are what the reader calls a host. */
export function describeBottleneck(
  bottleneck: Bottleneck,
  nameOf: (point: string) => string,
  [one, many] = PAPERS.person,
): string {
  const { point, kind, to, hosts, rivals, rivalShare } = bottleneck;
  const [name, others] = [nameOf(point), listed(inOrder(to.map(nameOf)), 3)];
  const what = {
    hosts: `${name}, which serves ${counted(hosts, one, many)}`,
    links: `the ${to.length > 1 ? 'links' : 'link'} from ${name} to ${others}, for ${counted(hosts, one, many)}`,
    wire: `the building's own wiring, which feeds ${name} through adapters`,
    both: `${name}, whose one radio serves its own ${many} and feeds ${others}`,
  }[kind];
  const shared =
    rivalShare > NOTABLE_RIVAL_SHARE
      ? ` It shares its channel with ${listed(inOrder(rivals.map(nameOf)), 3)}.`
      : '';
  return `The bottleneck is ${what}.${shared}`;
}
