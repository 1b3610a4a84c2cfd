/** A set of small integers with constant-time changes, and its members packed at the front of `items`. */
export class IndexSet {
  readonly items: Int32Array;
  size = 0;
  private readonly slotOf: Int32Array;

  constructor(capacity: number) {
    this.items = new Int32Array(capacity);
    this.slotOf = new Int32Array(capacity).fill(-1);
  }

  has(item: number): boolean {
    return this.slotOf[item] >= 0;
  }

  add(item: number): void {
    if (this.slotOf[item] >= 0) return;
    this.slotOf[item] = this.size;
    this.items[this.size++] = item;
  }

  delete(item: number): void {
    const slot = this.slotOf[item];
    if (slot < 0) return;
    const last = this.items[--this.size];
    this.items[slot] = last;
    this.slotOf[last] = slot;
    this.slotOf[item] = -1;
  }

  toArray(): number[] {
    return Array.from(this.items.subarray(0, this.size));
  }
}
