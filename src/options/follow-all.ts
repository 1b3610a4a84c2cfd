import type { Chain } from './chain';
import type { Option } from './option';
import { unbeaten } from './option';

/** All that the search for options has found. */
export interface Found {
  /** The options that no other beats in both price and speed, cheapest first. */
  front: Option[];
  /** For each kit: with an AP fewer than the rules need, where that nearly does. */
  nearly: Option[];
}

function gathered(all: Option[]): Found {
  const front = unbeaten(all.filter(({ fallsShort }) => !fallsShort));
  return { front, nearly: all.filter(({ fallsShort }) => fallsShort) };
}

/** Shares the chains out among those who can follow one. What comes of them does not depend on who was quicker. */
export async function followAll(
  chains: readonly Chain[],
  followers: readonly ((chain: Chain) => Promise<Option[] | null>)[],
  onFound?: (sofar: Found, share: number) => void,
): Promise<Found | null> {
  const found: Option[][] = chains.map(() => []);
  let [taken, done, isStopped] = [0, 0, false];
  await Promise.all(
    followers.map(async (follow) => {
      while (taken < chains.length && !isStopped) {
        const index = taken++;
        const options = await follow(chains[index]);
        isStopped ||= !options;
        found[index] = options ?? [];
        if (!isStopped) onFound?.(gathered(found.flat()), ++done / chains.length);
      }
    }),
  );
  return isStopped ? null : gathered(found.flat());
}
