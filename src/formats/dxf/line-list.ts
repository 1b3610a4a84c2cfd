import type { Vec } from '../../geometry/vec';

/** Lines as they are gathered. Millions of them in plain arrays cost more to grow and collect than to read. */
export class LineList {
  count = 0;
  private ends = new Float64Array(0);
  private zs = new Float64Array(0);

  get lines(): Float64Array {
    return this.ends.subarray(0, 4 * this.count);
  }

  get heights(): Float64Array {
    return this.zs.subarray(0, this.count);
  }

  add(from: Vec, to: Vec, z: number): void {
    if (this.count === this.zs.length) this.grow();
    const at = 4 * this.count;
    this.ends[at] = from.x;
    this.ends[at + 1] = from.y;
    this.ends[at + 2] = to.x;
    this.ends[at + 3] = to.y;
    this.zs[this.count++] = z;
  }

  private grow(): void {
    const { ends, zs } = this;
    this.zs = new Float64Array(3 * this.count + 16);
    this.ends = new Float64Array(4 * this.zs.length);
    this.zs.set(zs);
    this.ends.set(ends);
  }
}
