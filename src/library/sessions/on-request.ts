// Jobs that a first drawing does not need. The planner loads them when one is asked for.

export { proposeForRules } from '../../allocate/explain/rule-proposal';
export { isTooLargeToClimb } from '../../allocate/fastest/speed-stage';
export { solving } from '../../allocate/solve';
export { tradeOff } from '../../allocate/trade-off';
export { counselOf, standingOf } from '../../assess/counsel';
export { placedAps } from '../../assess/places/placed-aps';
export { followChain } from '../../options/chain';
export { chainsFor } from '../../options/chains';
export { compare } from '../../simulate/compare';
export { simulate } from '../../simulate/simulate';
