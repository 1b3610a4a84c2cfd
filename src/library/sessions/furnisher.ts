import { totalHosts } from '../../allocate/figures';
import { assumeSockets } from '../../furnish/assume-sockets';
import { furnished, withRoomsFound } from '../../furnish/furnish';
import { usualHeadCount, withHeadCount } from '../../furnish/head-count';
import { type ContentsPatch, diffContents } from '../../plan/patch';
import type { Plan } from '../../plan/plan';

const headCountOf = (plan: Plan): number => totalHosts(plan) || usualHeadCount(withRoomsFound(plan));

export const furnisher = {
  headCountOf,
  furnish: (plan: Plan, count?: number): ContentsPatch => diffContents(plan, furnished(plan, count)),
  spread: (plan: Plan, count: number): ContentsPatch =>
    diffContents(plan, withHeadCount(withRoomsFound(plan), count)),
  assumeSockets: (plan: Plan): ContentsPatch => diffContents(plan, assumeSockets(withRoomsFound(plan))),
};

export type Furnisher = typeof furnisher;
