import { hasSpeed } from '../allocate/fastest/ladder';
import { isMountedOverhead } from '../plan/catalogues/presets';
import { withKit } from '../plan/edits/take-option';
import { apPriceOf, hasTypicalPrices, kitNameOf } from '../plan/kit-facts';
import type { KitName, Plan } from '../plan/plan';

/** Of home and office kit that can be bought today, and whose speed has been checked. */
const OTHER_KITS: KitName[] = ['dualBand', 'triBand', 'sixE'];

export function otherKitsFor(plan: Plan): KitName[] {
  // Managed APs for a warehouse are not among our kinds of kit.
  if (!hasTypicalPrices(plan) || isMountedOverhead(plan)) return [];
  return OTHER_KITS.filter((kit) => {
    const other = withKit(plan, kit);
    return (
      kit !== kitNameOf(plan) && hasSpeed(other) && apPriceOf(other)?.currency === apPriceOf(plan)?.currency
    );
  });
}
