import type { Found } from '../../options/follow-all';
import type { Ap, Settings } from '../../plan/plan';

/** A finished offer as it is stored beside a layout, so that a reload shows the same choice. */
export interface KeptOffer extends Found {
  /** Of the plan that the options are options of, which may have another kit than the one that was taken. */
  settings: Settings;
  isRough?: boolean;
  /** Another build may price or estimate the options otherwise, so it looks for its own. */
  build: string;
}

/** By layout: the one that the search began from, and each that it offers. */
export const keptOffers = new WeakMap<Ap[], KeptOffer>();
