export interface Linked {
  point: string;
  /** Null at a gateway. */
  parent: string | null;
}

/**
 * Gateways first, and then always the earliest in the list whose parent is on already, so that the order follows the
 * APs' numbers as far as it can. APs whose parents lead to no gateway are left out.
 */
export function switchOnOrder<T extends Linked>(aps: readonly T[]): T[] {
  const order = aps.filter(({ parent }) => parent === null);
  const on = new Set<string | null>(order.map(({ point }) => point));
  for (;;) {
    const next = aps.find(({ point, parent }) => !on.has(point) && on.has(parent));
    if (!next) return order;
    order.push(next);
    on.add(next.point);
  }
}
