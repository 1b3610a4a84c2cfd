import type { Pack } from '../plan/plan';

/** The cheapest packs that hold at least `count` APs, largest first; of equals, those with the fewest APs to spare. */
export function cheapestPacks(packs: readonly Pack[], count: number): { pack: Pack; count: number }[] {
  if (packs.length === 0) return [];
  const best = [{ pence: 0, aps: 0, last: packs[0] }];
  for (let wanted = 1; wanted <= count; wanted++) {
    const ways = packs.map((last) => {
      const rest = best[Math.max(0, wanted - last.size)];
      return { pence: rest.pence + Math.round(100 * last.price), aps: rest.aps + last.size, last };
    });
    best.push(ways.sort((a, b) => a.pence - b.pence || a.aps - b.aps)[0]);
  }
  const counts = new Map<Pack, number>();
  for (let left = count; left > 0; left -= best[left].last.size)
    counts.set(best[left].last, (counts.get(best[left].last) ?? 0) + 1);
  return [...counts].map(([pack, count]) => ({ pack, count })).sort((a, b) => b.pack.size - a.pack.size);
}
