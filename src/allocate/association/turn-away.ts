/** Beyond this many table cells, the choice is made greedily. */
const MOST_CELLS = 1e6;

/** Of the demands on one AP, those to leave out so that the rest fit and the fewest hosts are lost. */
export function demandsToTurnAway(
  demands: readonly number[],
  hosts: Int32Array,
  hostLimit: number,
): number[] {
  if (demands.reduce((sum, demand) => sum + hosts[demand], 0) <= hostLimit) return [];
  const loaded = demands.filter((demand) => hosts[demand] > 0);
  if (loaded.length * hostLimit > MOST_CELLS) {
    let room = hostLimit;
    return loaded
      .toSorted((a, b) => hosts[b] - hosts[a])
      .filter((demand) => {
        const fits = hosts[demand] <= room;
        if (fits) room -= hosts[demand];
        return !fits;
      });
  }
  // By load: the last demand of a set that adds up to it. Earlier demands are preferred.
  const lastIn = new Int32Array(hostLimit + 1).fill(-1);
  for (let i = 0; i < loaded.length && lastIn[hostLimit] < 0; i++) {
    const size = hosts[loaded[i]];
    for (let load = hostLimit; load >= size; load--)
      if (lastIn[load] < 0 && (load === size || lastIn[load - size] >= 0)) lastIn[load] = loaded[i];
  }
  const kept = new Set<number>();
  for (let load = lastIn.findLastIndex((demand) => demand >= 0); load > 0; load -= hosts[lastIn[load]])
    kept.add(lastIn[load]);
  return loaded.filter((demand) => !kept.has(demand));
}
