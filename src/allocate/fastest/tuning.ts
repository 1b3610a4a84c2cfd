import type { Random } from '../../base/random';
import type { LegalChannel } from '../../plan/catalogues/channels';
import { overlap } from '../../plan/catalogues/channels';
import { powerForRange } from '../../plan/signal';
import type { Kit, RadioUse } from '../../plan/wifi';
import { channelsFor } from '../../plan/wifi';
import { channelsAllowing, rivalryAt } from '../../speed/channel-plan';
import type { Network } from '../../speed/network';
import { NO_PARENT } from '../../speed/network';
import type { Problem } from '../state/problem';
import { NONE } from '../state/problem';
import { SiteValues } from './site-values';
/** The channels of a layout that is being worked on. They stay with their APs, so that none is planned anew for each change. */
export class Tuning {
  private readonly choices: Record<RadioUse, LegalChannel[]>;
  /** Indices into `choices`, by the site that owns the radio. */
  private readonly chosen: Record<RadioUse, SiteValues>;

  constructor(
    { plan, siteCount, ranges, topLevel }: Problem,
    private readonly kit: Kit,
  ) {
    const loudest = powerForRange(plan.settings.radio, ranges[topLevel]);
    const choicesFor = (use: RadioUse): LegalChannel[] => {
      const legal = channelsAllowing(channelsFor(kit, use), loudest);
      return legal.some(({ isRare }) => !isRare) ? legal.filter(({ isRare }) => !isRare) : legal;
    };
    this.choices = { host: choicesFor('host'), link: choicesFor('link') };
    this.chosen = { host: new SiteValues(siteCount), link: new SiteValues(siteCount) };
  }

  /** By sender. A radio that has no channel yet takes the one that is quietest where it stands. */
  channelsOf(network: Network, sites: readonly number[]): LegalChannel[] {
    if (this.kit.tuning === 'automatic') return this.sharedChannels(network);
    const channels = network.senders.map((_, sender) => this.channelOf(network, sites, sender));
    return channels.map((known, sender) => {
      const [use, owner] = this.radioOf(network, sites, sender);
      if (!known && this.chosen[use].of(owner) === NONE)
        this.chosen[use].set(owner, this.quietest(network, channels, sender, use));
      channels[sender] = this.choices[use][this.chosen[use].of(owner)];
      return channels[sender];
    });
  }

  /** Takes over these channel numbers, by sender, as far as they are on offer. */
  adopt(network: Network, sites: readonly number[], numbers: readonly (number | undefined)[]): void {
    numbers.forEach((number, sender) => {
      const [use, owner] = this.radioOf(network, sites, sender);
      const index = this.choices[use].findIndex((channel) => channel.number === number);
      if (index >= 0) this.chosen[use].set(owner, index);
    });
  }

  /** Puts a sender on another channel, and half the time swaps it with a neighbour that has that one. */
  shake(network: Network, sites: readonly number[], sender: number, random: Random): void {
    const [use, owner] = this.radioOf(network, sites, sender);
    const [chosen, to] = [this.chosen[use], random.below(this.choices[use].length)];
    const near = network.neighbours[network.senders[sender].ap]
      .map(({ ap }) => sites[ap])
      .filter((site) => chosen.of(site) === to);
    if (near.length > 0 && random.below(2) === 0) chosen.set(random.pick(near), chosen.of(owner));
    chosen.set(owner, to);
  }

  /** A new AP has the channels of the one whose place it takes, if any. */
  inherit(site: number, from: number): void {
    for (const chosen of [this.chosen.host, this.chosen.link])
      chosen.set(site, from === NONE ? NONE : chosen.of(from));
  }

  end(isKept: boolean): void {
    for (const chosen of [this.chosen.host, this.chosen.link])
      if (isKept) chosen.keep();
      else chosen.undo();
  }

  private channelOf(network: Network, sites: readonly number[], sender: number): LegalChannel | undefined {
    const [use, owner] = this.radioOf(network, sites, sender);
    return this.choices[use][this.chosen[use].of(owner)];
  }

  /** Senders that must share a channel have their gateway for its owner. */
  private radioOf(
    { senders, stations }: Network,
    sites: readonly number[],
    sender: number,
  ): [RadioUse, owner: number] {
    const { ap, child } = senders[sender];
    const isShared = this.kit.backhaul === 'shared';
    const use = child === NO_PARENT || isShared ? 'host' : 'link';
    let owner = child === NO_PARENT ? ap : child;
    if (child === NO_PARENT ? isShared : this.kit.hasOneLinkRadio)
      while (stations[owner].parent !== NO_PARENT) owner = stations[owner].parent;
    return [use, sites[owner]];
  }

  private sharedChannels({ senders }: Network): LegalChannel[] {
    const [host] = this.choices.host;
    const own = this.choices.link.find((channel) => !overlap(channel, host)) ?? this.choices.link[0];
    const link = this.kit.backhaul === 'shared' ? host : own;
    return senders.map(({ child }) => (child === NO_PARENT ? host : link));
  }

  private quietest(
    { senders, neighbours }: Network,
    channels: readonly (LegalChannel | undefined)[],
    sender: number,
    use: RadioUse,
  ): number {
    const { ap } = senders[sender];
    const lossTo = new Map(neighbours[ap].map((other) => [other.ap, other.loss])).set(ap, 0);
    const noise = this.choices[use].map((choice) =>
      senders.reduce((sum, other, i) => {
        const theirs = channels[i];
        return theirs && overlap(theirs, choice)
          ? sum + other.airtime * rivalryAt(other.strength - (lossTo.get(other.ap) ?? Infinity))
          : sum;
      }, 0),
    );
    return noise.indexOf(Math.min(...noise));
  }
}
