/** A forest of APs by index. A root's parent is -1. */
export interface Tree {
  parent: number[];
  /** The hosts on each AP itself. */
  load: number[];
  /** The APs one hop nearer a gateway that each could have as its parent. */
  choices: number[][];
}

/** The hosts at or below each AP. */
export function branchLoads({ parent, load }: Pick<Tree, 'parent' | 'load'>): number[] {
  const total = load.map(() => 0);
  load.forEach((hosts, ap) => {
    for (let at = ap; at >= 0; at = parent[at]) total[at] += hosts;
  });
  return total;
}

/**
 * Evens out the branches without changing any AP's depth: an AP takes another parent, or two trade parents,
 * while that lowers the sum of squared branch loads. Returns the new parents.
 */
export function balanceBranches(tree: Tree): number[] {
  const { choices } = tree;
  const parent = [...tree.parent];
  const total = branchLoads(tree);
  /** Returns the change in the sum of squares. */
  const move = (ap: number, to: number): number => {
    const hosts = total[ap];
    let change = 0;
    for (let a = parent[ap], b = to; a !== b; a = parent[a], b = parent[b]) {
      change += 2 * hosts * (total[b] - total[a] + hosts);
      total[a] -= hosts;
      total[b] += hosts;
    }
    parent[ap] = to;
    return change;
  };
  const trade = (ap: number, from: number, change: number): boolean =>
    parent.some((theirs, other) => {
      if (theirs !== parent[ap] || other === ap || !choices[other].includes(from)) return false;
      if (change + move(other, from) < 0) return true;
      move(other, theirs);
      return false;
    });
  for (let improved = true; improved; ) {
    improved = false;
    choices.forEach((options, ap) => {
      for (const to of options) {
        const from = parent[ap];
        if (to === from) continue;
        const change = move(ap, to);
        if (change < 0 || trade(ap, from, change)) improved = true;
        else move(ap, from);
      }
    });
  }
  return parent;
}
