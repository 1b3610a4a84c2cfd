import { withoutUndefined } from '../plan/edits/change';
import type { Plan } from '../plan/plan';
import type { Underlay } from '../plan/underlay';
import type { Edit } from './document';

export const changePicture =
  (change: (underlay: Underlay) => Underlay): Edit =>
  (plan): Plan =>
    plan.underlay ? { ...plan, underlay: withoutUndefined(change(plan.underlay)) } : plan;
