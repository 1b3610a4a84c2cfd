import type { Ap } from '../plan/plan';
import type { Speed } from './estimate';

/** The APs with the channels of an estimate. */
export function withChannels(aps: readonly Ap[], speed: Speed): Ap[] {
  const planned = new Map(speed.aps.map((ap) => [ap.point, ap]));
  return aps.map((ap) => {
    const { hostChannel, linkChannel } = planned.get(ap.point) ?? {};
    return { ...ap, ...(hostChannel && { hostChannel }), ...(linkChannel && { linkChannel }) };
  });
}
