// Jobs that a first drawing does not need. The planner loads them when one is asked for.
import { cableOffers } from '../../allocate/explain/cable';
import { speedLifts } from '../../allocate/explain/speed-lifts';
import { speedTrade } from '../../allocate/speed-trade';

export { proposeForRules } from '../../allocate/explain/rule-proposal';
export { tradeOff } from '../../allocate/trade-off';
export { placedAps } from '../../assess/places/placed-aps';
export { compare } from '../../simulate/compare';
export { simulate } from '../../simulate/simulate';

export const ADVISERS = { lifts: speedLifts, cable: cableOffers, trade: speedTrade };
