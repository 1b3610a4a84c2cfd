import { assumeSockets } from '../../furnish/assume-sockets';
import { furnished, withRoomsFound } from '../../furnish/furnish';
import { usualHeadCount, withHeadCount } from '../../furnish/head-count';
import { diffPlans, type PlanPatch } from '../../plan/patch';
import { totalHosts } from '../../plan/people';
import type { Plan } from '../../plan/plan';

const headCountOf = (plan: Plan): number => totalHosts(plan) || usualHeadCount(withRoomsFound(plan));

export const furnisher = {
  headCountOf,
  furnish: (plan: Plan, count?: number): PlanPatch => diffPlans(plan, furnished(plan, count)),
  spread: (plan: Plan, count: number): PlanPatch =>
    diffPlans(plan, withHeadCount(withRoomsFound(plan), count)),
  assumeSockets: (plan: Plan): PlanPatch => diffPlans(plan, assumeSockets(withRoomsFound(plan))),
};

export type Furnisher = typeof furnisher;
