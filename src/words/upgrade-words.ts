import type { Offer, Upgrade } from '../allocate/explain/offer';
import { withUpgrade } from '../allocate/explain/offer';
import type { Plan } from '../plan/plan';
import { pointsById } from '../plan/plan';
import { kitOf, STANDARD_NAMES } from '../plan/wifi';
import { counted, listed } from '../plan/words';
import { whereIs } from './floor-words';
import { formatMbps } from './speed-words';

/** "the socket in Hall (First floor)", or "socket p7" where there is no room to name. */
function socketName(plan: Plan, id: string): string {
  const point = pointsById(plan).get(id);
  const where = point && whereIs(plan, point);
  return where ? `${point.name || 'the socket'} in ${where}` : point?.name || `socket ${id}`;
}

/** "One more cable, to the socket in Hall", "A radio for the links (tri-band) and 40 MHz channels". */
export function describeUpgrade(plan: Plan, change: Upgrade): string {
  const [from, to] = [plan, withUpgrade(plan, change)].map(({ settings }) => kitOf(settings));
  const hasNewLinkBand = to.linkBand !== from.linkBand;
  const text = listed(
    [
      to.standard !== from.standard && STANDARD_NAMES[to.standard],
      hasNewLinkBand && `links on a ${to.linkBand} GHz radio`,
      from.hasOneLinkRadio && !to.hasOneLinkRadio
        ? 'a radio for each link'
        : !hasNewLinkBand && to.backhaul !== from.backhaul && 'a radio just for links (tri-band)',
      to.widthMhz !== from.widthMhz && `${to.widthMhz} MHz channels`,
      to.streams !== from.streams && `${to.streams} streams`,
      to.avoidsRadar !== from.avoidsRadar && 'allowing radar (DFS) channels',
      to.country !== from.country && `setting your country (worked out for ${to.country})`,
      change.wire !== undefined
        ? `a cable to ${socketName(plan, change.wire)}`
        : change.maxGateways !== undefined && `allowing ${counted(change.maxGateways, 'gateway')}`,
    ].filter((part) => part !== false),
  );
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export const offerText = (plan: Plan, { change, mbps, allocation }: Offer): string =>
  `${describeUpgrade(plan, change)}${change.wire === undefined ? '' : ` [${change.wire}]`}: ${formatMbps(mbps)} with ${counted(allocation.aps.length, 'AP')}`;

/** What would lift a layout that is too slow, in the model's figures. */
export function liftsText(plan: Plan, lifts: Offer[]): string {
  if (lifts.length === 0)
    return 'Neither one more cable nor another kit was found to help. Lower wifi.minMbps, or add sockets near the hosts.';
  const lines = lifts.map(
    (lift) => `  ${offerText(plan, lift)}, ${lift.isFastEnough ? 'which meets the rule' : 'still too slow'}.`,
  );
  return ['What would lift it:', ...lines].join('\n');
}
