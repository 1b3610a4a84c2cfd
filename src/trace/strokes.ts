import { medianOf } from '../base/averages';
import type { Segment } from '../geometry/segment';
import type { Raster } from './raster';

/** In metres. */
const SHORTEST = 0.3;
const WIDEST = 1.15;
const SEED_STEP = 0.1;
/** A band is followed at the width that it has this near to where it was picked up. */
const NEAR_SEED = 1;
const DIRECTIONS = 36;

/** A straight band of a mask, by its centre line, in pixels. */
export interface Stroke extends Segment {
  thickness: number;
  /** The share of its length along which both its sides are where they should be, and at least one. */
  even: number;
  edged: number;
}

interface Line {
  x: number;
  y: number;
  dx: number;
  dy: number;
}

/** Where the mask ends to each side of a line, a distance along it. */
interface Section {
  along: number;
  left: number;
  right: number;
}

/** Follows the straight bands of a mask, longest first. Crossings and furniture against a band do not bend it. */
export class StrokeFinder {
  /** By pixel: whether a stroke has passed over it. */
  private readonly taken: Uint8Array;
  private readonly widestPx: number;

  constructor(
    private readonly mask: Raster,
    private readonly pxPerMetre: number,
  ) {
    this.taken = new Uint8Array(mask.data.length);
    this.widestPx = Math.ceil(WIDEST * pxPerMetre);
  }

  *find(): Generator<number, Stroke[]> {
    const { mask, taken } = this;
    const seeds = this.seeds();
    yield 0.5;
    const strokes: Stroke[] = [];
    for (const [i, seed] of seeds.entries()) {
      if (i % 2000 === 0) yield 0.5 + (0.5 * i) / seeds.length;
      if (!taken[Math.floor(seed.y) * mask.width + Math.floor(seed.x)]) strokes.push(...this.follow(seed));
    }
    return strokes;
  }

  /** How far the mask goes on from a place, up to `most`. */
  private reach(x: number, y: number, dx: number, dy: number, most: number): number {
    const { width, height, data } = this.mask;
    let steps = 1;
    for (let u = x + dx, v = y + dy; steps <= most; steps++, u += dx, v += dy)
      if (u < 0 || v < 0 || u >= width || v >= height || data[(v | 0) * width + (u | 0)] === 0) break;
    return steps - 0.5;
  }

  /** The middles of short runs across the mask, each with the direction of the longest chord through it. */
  private seeds(): (Line & { length: number })[] {
    const { width, height, data } = this.mask;
    const step = Math.max(2, Math.round(SEED_STEP * this.pxPerMetre));
    const seeds: (Line & { length: number })[] = [];
    const angles = Array.from({ length: DIRECTIONS }, (_, i) => (Math.PI * i) / DIRECTIONS);
    const [cos, sin] = [angles.map(Math.cos), angles.map(Math.sin)];
    const add = (x: number, y: number): void => {
      let best = 0;
      let longest = 0;
      for (let i = 0; i < DIRECTIONS; i++) {
        const length =
          this.reach(x, y, cos[i], sin[i], 3 * this.widestPx) +
          this.reach(x, y, -cos[i], -sin[i], 3 * this.widestPx);
        if (length > longest) [best, longest] = [i, length];
      }
      if (longest >= SHORTEST * this.pxPerMetre)
        seeds.push({ x, y, dx: cos[best], dy: sin[best], length: longest });
    };
    for (const isAcross of [true, false]) {
      const [lines, length, lineStride, stride] = isAcross
        ? [height, width, width, 1]
        : [width, height, 1, width];
      for (let line = step >> 1; line < lines; line += step)
        for (let at = 0, from = 0; at <= length; at++) {
          if (at < length && data[line * lineStride + at * stride]) continue;
          const middle = (from + at) / 2;
          if (at - from >= 2 && at - from <= 1.4 * this.widestPx)
            add(isAcross ? middle : line + 0.5, isAcross ? line + 0.5 : middle);
          from = at + 1;
        }
    }
    return seeds.sort((a, b) => b.length - a.length);
  }

  private sectionsAlong({ x, y, dx, dy }: Line): Section[] {
    const sections: Section[] = [];
    const [back, ahead] = [this.reach(x, y, -dx, -dy, Infinity), this.reach(x, y, dx, dy, Infinity)];
    for (let along = 0.5 - back; along < ahead; along++) {
      const [u, v] = [x + along * dx, y + along * dy];
      sections.push({
        along,
        left: -this.reach(u, v, dy, -dx, this.widestPx),
        right: this.reach(u, v, -dy, dx, this.widestPx),
      });
    }
    return sections;
  }

  /** The line through the middles of the sections that are of the band's own width. Medians leave out the rest. */
  private centred(line: Line, sections: Section[]): Line {
    const widths = sections
      .filter(({ along }) => Math.abs(along) <= NEAR_SEED * this.pxPerMetre)
      .map(({ left, right }) => right - left)
      .sort((a, b) => a - b);
    const usual = widths[Math.floor(widths.length * 0.35)];
    const clean = sections.filter(({ left, right }) => Math.abs(right - left - usual) <= 1 + 0.15 * usual);
    const half = clean.length >> 1;
    const middleOf = ({ left, right }: Section): number => (left + right) / 2;
    const slope =
      half < 3
        ? 0
        : medianOf(
            clean
              .slice(0, half)
              .map(
                (first, i) =>
                  (middleOf(clean[i + half]) - middleOf(first)) / (clean[i + half].along - first.along),
              ),
          );
    const offset = medianOf(clean.map((section) => middleOf(section) - slope * section.along));
    const norm = Math.hypot(1, slope);
    const { along } = clean.reduce((a, b) => (Math.abs(b.along) < Math.abs(a.along) ? b : a));
    const across = offset + slope * along;
    return {
      x: line.x + along * line.dx - across * line.dy,
      y: line.y + along * line.dy + across * line.dx,
      dx: (line.dx - slope * line.dy) / norm,
      dy: (line.dy + slope * line.dx) / norm,
    };
  }

  private follow(seed: Line): Stroke[] {
    let line = seed;
    let sections = this.sectionsAlong(line);
    for (let round = 0, before = 0; round < 6 && (round < 2 || sections.length > before + 2); round++) {
      before = sections.length;
      const next = this.centred(line, sections);
      const found = this.sectionsAlong(next);
      if (found.length < 0.6 * sections.length) break;
      [line, sections] = [next, found];
    }
    this.take(seed, 0, 1.5);
    return this.stretchesOf(sections).flatMap((stretch) => this.strokeOf(line, stretch) ?? []);
  }

  /** Cuts a band where it becomes lastingly thicker or thinner. */
  private stretchesOf(sections: Section[]): Section[][] {
    const block = Math.round(0.5 * this.pxPerMetre);
    const widths = sections.map(({ left, right }) => right - left);
    const blocks = Array.from({ length: Math.ceil(widths.length / block) }, (_, i) =>
      Math.min(...widths.slice(i * block, (i + 1) * block)),
    );
    const differs = (a: number, b: number): boolean =>
      Math.abs(a - b) > 0.12 * this.pxPerMetre && Math.max(a, b) > 1.7 * Math.min(a, b);
    const stretches: Section[][] = [];
    let from = 0;
    for (let i = 3; i + 3 <= blocks.length; i++) {
      const before = medianOf(blocks.slice(from, i));
      if (i - from < 3 || !blocks.slice(i, i + 3).every((width) => differs(width, before))) continue;
      stretches.push(sections.slice(from * block, i * block));
      from = i;
    }
    return [...stretches, sections.slice(from * block)];
  }

  private strokeOf(line: Line, sections: Section[]): Stroke | null {
    const { width } = this.mask;
    const [left, right] = [
      -sections.map((each) => -each.left).sort((a, b) => a - b)[Math.floor(sections.length * 0.4)],
      sections.map((each) => each.right).sort((a, b) => a - b)[Math.floor(sections.length * 0.4)],
    ];
    const thickness = right - left;
    const middle = (left + right) / 2;
    const centre = { ...line, x: line.x - middle * line.dy, y: line.y + middle * line.dx };
    const slack = 1.2 + 0.1 * thickness;
    let fresh = 0;
    let even = 0;
    let edged = 0;
    for (const section of sections) {
      const at =
        Math.floor(centre.y + section.along * line.dy) * width +
        Math.floor(centre.x + section.along * line.dx);
      if (this.taken[at] === 0) fresh++;
      const sides =
        Number(Math.abs(section.left - left) <= slack) + Number(Math.abs(section.right - right) <= slack);
      if (sides === 2) even++;
      if (sides > 0) edged++;
    }
    const isBand =
      sections.length >= 1.5 * thickness && thickness <= this.widestPx && edged >= 0.3 * sections.length;
    for (const { along } of sections) this.take(centre, along, isBand ? thickness / 2 + 1 : 2);
    if (!isBand || fresh < Math.max(0.35 * sections.length, 0.6 * SHORTEST * this.pxPerMetre)) return null;
    // On a curve, the band leaves the centre line before it leaves the chord.
    const onBand = sections.filter((each) => each.left <= middle && each.right >= middle);
    if (onBand.length < 2) return null;
    const [from, to] = [onBand[0].along - 0.5, onBand[onBand.length - 1].along + 0.5];
    return {
      x1: centre.x + from * line.dx,
      y1: centre.y + from * line.dy,
      x2: centre.x + to * line.dx,
      y2: centre.y + to * line.dy,
      thickness,
      even: even / sections.length,
      edged: edged / sections.length,
    };
  }

  private take({ x, y, dx, dy }: Line, along: number, radius: number): void {
    const { width, height } = this.mask;
    for (let across = -radius; across <= radius; across += 0.7) {
      const [u, v] = [x + along * dx - across * dy, y + along * dy + across * dx];
      if (u >= 0 && v >= 0 && u < width && v < height) this.taken[(v | 0) * width + (u | 0)] = 1;
    }
  }
}
