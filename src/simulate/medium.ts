import type { Random } from '../base/random';

function bitCount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** One channel: it decides which of its links may send. Sets of links are bit sets, a few words each. */
export class Medium {
  private readonly words: number;
  /** A row for each link: the links that interfere with it, and itself. */
  private readonly conflicts: Int32Array;
  /** The words of each row that are not all zero run from `firstWord` up to `endWord`. */
  private readonly firstWord: Int32Array;
  private readonly endWord: Int32Array;
  private readonly waiting: Int32Array;
  private readonly free: Int32Array;
  private readonly active: Int32Array;
  private activeCount = 0;
  private changed = false;

  /** `links` maps this channel's own numbering to the simulator's. */
  constructor(readonly links: Int32Array) {
    this.words = (links.length + 31) >>> 5;
    this.conflicts = new Int32Array(links.length * this.words);
    this.firstWord = new Int32Array(links.length).fill(this.words);
    this.endWord = new Int32Array(links.length);
    this.waiting = new Int32Array(this.words);
    this.free = new Int32Array(this.words);
    this.active = new Int32Array(links.length);
    for (let link = 0; link < links.length; link++) this.addConflict(link, link);
  }

  addConflict(link: number, other: number): void {
    const word = other >>> 5;
    this.conflicts[link * this.words + word] |= 1 << other;
    this.firstWord[link] = Math.min(this.firstWord[link], word);
    this.endWord[link] = Math.max(this.endWord[link], word + 1);
  }

  setWaiting(link: number, isWaiting: boolean): void {
    if (isWaiting) this.waiting[link >>> 5] |= 1 << link;
    else this.waiting[link >>> 5] &= ~(1 << link);
    this.changed = true;
  }

  release(link: number): void {
    const { active } = this;
    let at = 0;
    while (active[at] !== link) at++;
    active[at] = active[--this.activeCount];
    this.changed = true;
  }

  /** Draws among the waiting links that nothing active hinders, until none is left. Appends them to `started`. */
  grant(random: Random, started: Int32Array, from: number): number {
    if (!this.changed) return from;
    this.changed = false;
    const { free, waiting, active, words, conflicts, firstWord, endWord } = this;
    let any = 0;
    for (let word = 0; word < words; word++) {
      free[word] = waiting[word];
      any |= waiting[word];
    }
    let end = from;
    for (let applied = 0; any !== 0; ) {
      for (; applied < this.activeCount; applied++) {
        const link = active[applied];
        const row = link * words;
        for (let word = firstWord[link]; word < endWord[link]; word++) free[word] &= ~conflicts[row + word];
      }
      let count = 0;
      for (let word = 0; word < words; word++) if (free[word] !== 0) count += bitCount(free[word]);
      if (count === 0) break;
      const link = this.nthFree(count === 1 ? 0 : random.below(count));
      active[this.activeCount++] = link;
      started[end++] = this.links[link];
      any = count - 1;
    }
    return end;
  }

  private nthFree(n: number): number {
    const { free } = this;
    let word = 0;
    let left = n;
    for (let count = bitCount(free[0]); left >= count; count = bitCount(free[++word])) left -= count;
    let bits = free[word];
    for (; left > 0; left--) bits &= bits - 1;
    return word * 32 + 31 - Math.clz32(bits & -bits);
  }
}
