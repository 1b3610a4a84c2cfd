/** The value that all the items have, or null if they differ. */
export function sharedValue<T, V>(items: readonly T[], read: (item: T) => V): V | null {
  const value = read(items[0]);
  return items.every((item) => read(item) === value) ? value : null;
}
