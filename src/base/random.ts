/** A seeded generator (xorshift128): integer arithmetic only, so every machine draws the same numbers. */
export class Random {
  private readonly state = new Int32Array(4);

  constructor(seed: number) {
    let mixed = (seed | 0) ^ Math.imul(Math.floor(seed / 2 ** 32), 0x2c1b3c6d);
    for (let i = 0; i < 4; i++) {
      mixed = Math.imul(mixed + 0x9e3779b9, 0x85ebca6b);
      mixed ^= mixed >>> 15;
      this.state[i] = mixed || 1;
    }
    for (let i = 0; i < 8; i++) this.fraction();
  }

  /** At least 0 and below 1. */
  fraction(): number {
    const { state } = this;
    const t = state[0] ^ (state[0] << 11);
    state[0] = state[1];
    state[1] = state[2];
    state[2] = state[3];
    state[3] ^= (state[3] >>> 19) ^ t ^ (t >>> 8);
    return (state[3] >>> 0) / 4_294_967_296;
  }

  below(count: number): number {
    return (this.fraction() * count) | 0;
  }

  pick<T>(items: ArrayLike<T>): T {
    return items[this.below(items.length)];
  }

  shuffle<T extends number[] | Int32Array>(items: T, count = items.length): T {
    for (let i = count - 1; i > 0; i--) {
      const j = this.below(i + 1);
      const item = items[i];
      items[i] = items[j];
      items[j] = item;
    }
    return items;
  }
}
