import type { SocketProposal } from '../allocate/explain/socket-proposal';
import type { Place } from '../plan/floors';
import { floorOf } from '../plan/floors';
import type { Plan } from '../plan/plan';
import { labelOf } from '../plan/plan';
import { formatArea, formatLength } from '../plan/units';
import { counted, listed } from '../plan/words';
import { whereIs } from './floor-words';
import { PAPERS, PLAIN } from './terms';

/** What the sockets would do. */
export function proposalText(
  plan: Plan,
  { points, mends, leaves, gains }: SocketProposal,
  { socket, place } = PLAIN,
): string {
  const isOne = points.length === 1;
  if (!gains)
    return `Adding ${isOne ? `a ${socket} at the place` : `${counted(points.length, socket)} at the places`} marked + would serve ${counted(mends, `more ${place}`)}${leaves > 0 ? `, and leave ${leaves}` : ''}.`;
  const { backed, lit, meetsRules } = gains;
  const rooms = [...new Set(points.flatMap((point) => whereIs(plan, point) || []))];
  const parts = [
    mends > 0 && `serve ${counted(mends, `more ${place}`)}`,
    backed > 0 && `give ${counted(backed, `more ${place}`)} a backup`,
    lit > 0 && `cover ${formatArea(lit, plan.units)} more`,
    meetsRules && `meet every rule${plan.settings.wifi?.minMbps === undefined ? '' : ', speed aside'}`,
  ].filter((part) => part !== false);
  const where = rooms.length > 0 ? ` in ${listed(rooms, 4)}` : '';
  return `${isOne ? 'A socket' : counted(points.length, 'socket')}${where} would ${listed(parts)}.${meetsRules ? '' : ' That alone does not meet every rule.'}`;
}

export function positionText(plan: Plan, place: Place): string {
  const floor = floorOf(plan, place);
  const position = `(${formatLength(place.x, plan.units, 1)}, ${formatLength(place.y, plan.units, 1)})`;
  return floor ? `${position} on ${labelOf(floor)}` : position;
}

/** For a reader who has no plan to look at. */
export function proposalWithPositions(plan: Plan, proposal: SocketProposal): string {
  const places = proposal.points.map((point) => positionText(plan, point));
  return `${proposalText(plan, proposal, PAPERS)} Add power at ${listed(places, places.length)}.`;
}
