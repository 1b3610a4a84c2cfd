import { create } from 'zustand';
import type { Chain } from '../../options/chain';
import type { Found } from '../../options/follow-all';
import { followAll } from '../../options/follow-all';
import { atAnySpeed, type Option, withShown } from '../../options/option';
import { isPurchased, withoutPurchases } from '../../plan/edits/take-option';
import { messageOf } from '../../plan/input-error';
import { apPriceOf } from '../../plan/kit-facts';
import type { Ap, Plan } from '../../plan/plan';
import { useDocument } from '../document/document';
import { saveOffer } from '../storage/autosave';
import { usePreferences } from '../view/preferences';
import { plannerPool } from '../workers/planner-link';
import type { Result } from '../workers/result';
import { currentResult, useResult } from '../workers/result';
import { earlierFindsFor, noteFinds } from './earlier-finds';
import { keptOffers } from './kept-offer';

/** The options for one plan, as far as they are found. */
export interface Offer extends Found {
  /** The plan without purchases. */
  base: Plan;
  /** Few layouts could be estimated. */
  isRough?: boolean;
  state: 'seeking' | 'done' | 'stopped';
  /** From 0 to 1. */
  progress: number;
  problem?: string;
}

/** By layout: the one that the search began from, and each that it offers. So taking one, or undoing that, keeps the choice. */
const offers = new WeakMap<Ap[], Offer>();

/** It changes whenever an offer does. */
export const useOffers = create(() => ({}));

/** The name of this file changes with any code that it uses. */
const BUILD = import.meta.url;

const layoutsOf = ({ front, nearly }: Found): Ap[][] =>
  [...front, ...nearly].map(({ allocation }) => allocation.aps);

function keep({ base, front, nearly, isRough }: Offer, layouts: Iterable<Ap[]>): void {
  const kept = { settings: base.settings, front, nearly, isRough, build: BUILD };
  for (const aps of layouts) keptOffers.set(aps, kept);
  noteFinds(base, front);
}

/** The offer that was stored with this layout. */
function restoredOffer({ plan, allocation }: Result): Offer | undefined {
  const kept = keptOffers.get(allocation.aps);
  if (kept?.build !== BUILD) return undefined;
  const { front, nearly, isRough, settings } = kept;
  const base = { ...withoutPurchases(plan), settings };
  const offer: Offer = { base, front, nearly, isRough, state: 'done', progress: 1 };
  const layouts = [allocation.aps, ...layoutsOf(offer)];
  for (const aps of layouts) offers.set(aps, offer);
  keep(offer, layouts);
  return offer;
}

export const offerFor = (result: Result | null): Offer | undefined =>
  result ? (offers.get(result.allocation.aps) ?? restoredOffer(result)) : undefined;

/** A layout that is too slow has options too. One that breaks another rule must be mended first. */
export const hasOptions = ({ plan, draft, faults }: Result): boolean =>
  !draft.isByHand &&
  draft.people.total > 0 &&
  draft.aps.length > 0 &&
  apPriceOf(plan) !== undefined &&
  faults.every(({ kind }) => kind === 'speed') &&
  !draft.findings.some(({ kind }) => kind === 'impossible-kit');

/** Undefined for a layout that falls short, even by choice. */
function optionOf({ plan, allocation, faults, draft }: Result): Option | undefined {
  const { chosenAps, apCount } = plan.settings;
  const [price, perHostMbps] = [draft.shopping.total?.amount, draft.speed?.perHostMbps];
  const cabled = plan.points.filter(isPurchased);
  const usesAll = cabled.every(({ id }) =>
    allocation.aps.some(({ point, parent }) => point === id && parent === null),
  );
  if (faults.length > 0 || apCount !== undefined || !usesAll || !price || !perHostMbps) return undefined;
  return { allocation, cabled, chosenAps, price, perHostMbps };
}

let running: { stop: () => void; abandon: () => void; done: Promise<void> } | undefined;

export const stopSeeking = (): void => running?.stop();

/** Ends the search and forgets what it found, so that it is due again. */
export const abandonSeeking = (): void => running?.abandon();

/** On workers of its own, so that the answer on show never waits. It ends once that answer is none of its own. */
export function seekOptions(result: Result): Promise<void> {
  const state = offerFor(result)?.state;
  if (state === 'done') return Promise.resolve();
  if (state === 'seeking' && running) return running.done;
  stopSeeking();
  const base = withoutPurchases(result.plan);
  const plan = atAnySpeed(base);
  let offer: Offer = { base, front: [], nearly: [], state: 'seeking', progress: 0 };
  const shown = optionOf(result);
  const layouts = new Set([result.allocation.aps]);
  const publish = (change: Partial<Offer>): void => {
    if (offer.state !== 'seeking') return;
    offer = { ...offer, ...change, ...(change.front?.length && { front: withShown(change.front, shown) }) };
    for (const aps of layoutsOf(offer)) layouts.add(aps);
    for (const aps of layouts) offers.set(aps, offer);
    useOffers.setState({});
  };
  const links = plannerPool();
  const end = (change: Partial<Offer>): void => {
    publish(change);
    for (const each of unsubscribes) each();
    for (const link of links) link.stop();
  };
  const abandon = (): void => {
    if (offer.state !== 'seeking') return;
    end({ state: 'stopped' });
    for (const aps of layouts) offers.delete(aps);
    useOffers.setState({});
  };
  const abandonIfLeft = (): void => {
    const now = currentResult();
    const isOwn = now ? layouts.has(now.allocation.aps) : useResult.getState().task === 'restoring';
    if (!isOwn) abandon();
  };
  // After the allocator has seen the same change.
  const unsubscribes = [useResult, useDocument].map((store) =>
    store.subscribe(() => queueMicrotask(abandonIfLeft)),
  );
  const seek = async (): Promise<void> => {
    const { seed } = usePreferences.getState();
    const first = plan === result.plan ? result.allocation : undefined;
    const scope = { asksForSpeed: plan !== base };
    const { chains = [], isRough } =
      (await links[0].ask(plan, (remote) => remote.chains(scope, seed, first))) ?? {};
    const followers = links.map((link) => (chain: Chain) => link.ask(plan, (remote) => remote.follow(chain)));
    const known = earlierFindsFor(base);
    if (chains.length > 0 && known.length > 0) chains.unshift({ ...chains[0], known });
    const found = await followAll(chains, followers, (sofar, progress) =>
      publish({ ...sofar, isRough, progress }),
    );
    end({ ...found, state: 'done' });
    if (offer.state !== 'done') return;
    keep(offer, layouts);
    saveOffer();
  };
  publish({});
  running = {
    stop: () => end({ state: 'stopped' }),
    abandon,
    done: seek().catch((error) => end({ state: 'stopped', problem: messageOf(error) })),
  };
  return running.done;
}
