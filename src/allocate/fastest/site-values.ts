import { NONE } from '../state/problem';
/** A number for each site, whose changes since the last `keep` can be undone. */
export class SiteValues {
  private readonly values: Int32Array;
  private readonly journal: number[] = [];

  constructor(siteCount: number) {
    this.values = new Int32Array(siteCount).fill(NONE);
  }

  of(site: number): number {
    return this.values[site];
  }

  set(site: number, value: number): void {
    if (this.values[site] === value) return;
    this.journal.push(site, this.values[site]);
    this.values[site] = value;
  }

  clear(): void {
    this.values.fill(NONE);
    this.keep();
  }

  keep(): void {
    this.journal.length = 0;
  }

  undo(): void {
    const { journal, values } = this;
    for (let i = journal.length - 2; i >= 0; i -= 2) values[journal[i]] = journal[i + 1];
    this.keep();
  }
}
