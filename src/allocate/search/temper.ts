import type { Plan } from '../../plan/plan';
import { hasBuildingRules } from '../../plan/plan';

/** How the one search goes about a plan. */
export interface Temper {
  /** In host points left out. */
  temperature: number;
  stepsPerHardening: number;
  /** The share of changes that are made at a fault. */
  aimedShare: number;
  /** More range never breaks a rule, so cost and hops are sought at full range, and ranges are lowered afterwards. */
  isRangeHarmless: boolean;
  /** Routes that are let out are hard to pull in again, so they are made short first and lengthened only by degrees. */
  guardsRoutes: boolean;
  /** Of the effort, for choosing among layouts of equal cost. */
  installerShare: number;
}

/** The paper's rules: a change disturbs only the hosts that it leaves out of reach, so bold moves pay. */
const BRISK: Temper = {
  temperature: 0.3,
  stepsPerHardening: 8,
  aimedShare: 0.5,
  isRangeHarmless: true,
  guardsRoutes: false,
  installerShare: 0.05,
};

/** A building's rules: a change may shift hosts, floor and routes all round it. */
const WARY: Temper = {
  temperature: 0.22,
  stepsPerHardening: 32,
  aimedShare: 0.8,
  isRangeHarmless: false,
  guardsRoutes: true,
  installerShare: 0.3,
};

export const temperFor = ({ settings }: Plan): Temper => (hasBuildingRules(settings) ? WARY : BRISK);
