import { boundToShow, gapToShow } from '../allocate/bounds/claims';
import type { Proof } from '../allocate/exact/proof';
import type { Plan, Settings } from '../plan/plan';
import { hasBuildingRules } from '../plan/plan';
import { withCommas } from '../plan/words';

function rulesOf({ association, coverage, surviveFault, wifi }: Settings): string {
  const rules = [
    association === 'loudest' && 'devices joining the loudest AP',
    coverage !== undefined && 'floor coverage',
    surviveFault && 'surviving a fault',
    wifi?.minMbps !== undefined && 'speed',
    wifi?.tuning === 'automatic' && 'kit that sets itself up',
  ];
  return new Intl.ListFormat('en-GB').format(rules.filter((rule) => typeof rule === 'string'));
}

const limitOf = (settings: Settings): string => `The exact solver cannot plan for ${rulesOf(settings)}`;

function nothingText(settings: Settings, proof: Proof & { kind: 'nothing' }): string {
  switch (proof.cause) {
    case 'time':
      return 'HiGHS found no allocation in the time, and did not prove that there is none.';
    case 'rules':
      return `${limitOf(settings)}, so it cannot tell whether a valid allocation exists.`;
    case 'ap-count':
      return "The exact solver cannot place a fixed number of APs, so it proves nothing here. The search's answer stands.";
    case 'size':
      return `This plan is too large for the exact solver: ${withCommas(proof.pairs)} pairs of a host point and a battery point are in reach, and the limit is ${withCommas(proof.mostPairs)}. The search's answer stands.`;
  }
}

export function proofText({ settings }: Plan, proof: Proof): string {
  switch (proof.kind) {
    case 'optimal':
      return 'Proven optimal: no valid allocation has a lower E.';
    case 'infeasible':
      return 'Proven: this plan has no valid allocation.';
    case 'placement':
      return `Proven: no valid allocation does better in installation cost and hops together. Shorter ranges could save at most ${gapToShow(proof.cost, proof.bound)} more.`;
    case 'bound': {
      const bound = `No valid allocation has an E below ${boundToShow(proof.bound, 4)}, which is at most ${gapToShow(proof.cost, proof.bound)} less.`;
      return hasBuildingRules(settings)
        ? `Not proven optimal. ${bound} ${limitOf(settings)}, so it gives only a bound. The layout keeps every rule; a longer search may find a cheaper one.`
        : `Not proven optimal in the time. ${bound}`;
    }
    case 'nothing':
      return nothingText(settings, proof);
  }
}
