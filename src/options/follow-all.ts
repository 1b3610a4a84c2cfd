import type { Candidate, Chain } from './chain';
/** Shares the chains out among those who can follow one. What comes back is in the chains' order, whoever was quicker. */
export async function followAll(
  chains: readonly Chain[],
  followers: readonly ((chain: Chain) => Promise<Candidate[] | null>)[],
  onFound?: (sofar: Candidate[], share: number) => void,
): Promise<Candidate[] | null> {
  const found: Candidate[][] = chains.map(() => []);
  let [taken, done, isStopped] = [0, 0, false];
  await Promise.all(
    followers.map(async (follow) => {
      while (taken < chains.length && !isStopped) {
        const index = taken++;
        const candidates = await follow(chains[index]);
        isStopped ||= !candidates;
        found[index] = candidates ?? [];
        if (!isStopped) onFound?.(found.flat(), ++done / chains.length);
      }
    }),
  );
  return isStopped ? null : found.flat();
}
