import { withoutUndefined } from '../../plan/edits/change';
import type { Underlay } from '../../plan/underlay';
import type { Edit } from './document';
import { onShownFloor } from './floor';

/** In a building, this changes the picture of the floor on show. */
export const changePicture = (change: (underlay: Underlay) => Underlay): Edit =>
  onShownFloor((plan) =>
    plan.underlay ? { ...plan, underlay: withoutUndefined(change(plan.underlay)) } : plan,
  );
