import { InputError } from '../../plan/input-error';
import type { Plan } from '../../plan/plan';
import { isPng } from '../pictures/picture';
import { readPlanJson } from './plan-json';
import { extractPlan } from './plan-png';

/** A plan, from its JSON or from a PNG that carries it. */
export function readPlanFile(bytes: Uint8Array): Plan {
  const plan = isPng(bytes) ? extractPlan(bytes) : readPlanJson(bytes);
  if (!plan) throw new InputError('This PNG carries no plan. Only a PNG exported from Meshplan does.');
  return plan;
}
