export interface Linked {
  point: string;
  /** Null at a gateway. */
  parent: string | null;
  storey: number;
}

/**
 * Gateways first, and then always one whose parent is on already: on the nearest floor, to spare the stairs, and there
 * the earliest in the list. APs whose parents lead to no gateway are left out.
 */
export function switchOnOrder<T extends Linked>(aps: readonly T[]): T[] {
  const order = aps.filter(({ parent }) => parent === null);
  const on = new Set<string | null>(order.map(({ point }) => point));
  for (;;) {
    const climb = ({ storey }: T): number => Math.abs(storey - order[order.length - 1].storey);
    const [next] = aps
      .filter(({ point, parent }) => !on.has(point) && on.has(parent))
      .sort((a, b) => climb(a) - climb(b));
    if (!next) return order;
    order.push(next);
    on.add(next.point);
  }
}
