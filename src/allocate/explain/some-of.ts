/** An even spread of at most this many. */
export const someOf = <T>(items: T[], most: number): T[] =>
  items.filter((_, i) => i % Math.ceil(items.length / most) === 0);
