import type { Corner } from './polygon';
import { distance, minus, type Vec } from './vec';

const RAYS = 72;
const MOST_NEIGHBOURS = 10;
const WAYS = Array.from({ length: RAYS }, (_, ray): Vec => {
  const angle = (2 * Math.PI * ray) / RAYS;
  return { x: Math.cos(angle), y: Math.sin(angle) };
});

/** A region that is all in sight of its centre. The outline is x, y pairs, in order of angle. */
export interface Star {
  centre: Vec;
  outline: Float64Array;
}

const rayAt = (x: number, y: number): number => (Math.atan2(y, x) * RAYS) / (2 * Math.PI);
const wrapped = (ray: number): number => (ray + RAYS) % RAYS;

function radiiOf({ centre, outline }: Star): number[] {
  const radii = new Array<number>(RAYS).fill(0);
  let ax = outline[outline.length - 2] - centre.x;
  let ay = outline[outline.length - 1] - centre.y;
  let from = rayAt(ax, ay);
  for (let i = 0; i < outline.length; i += 2) {
    const bx = outline[i] - centre.x;
    const by = outline[i + 1] - centre.y;
    const to = rayAt(bx, by);
    const turn = ax * by - ay * bx;
    const last = (to < from ? to + RAYS : to) + 1e-6;
    for (let ray = Math.ceil(from - 1e-6); turn > 1e-9 && ray <= last; ray++) {
      const { x, y } = WAYS[wrapped(ray)];
      const furthest = Math.sqrt(Math.max(ax * ax + ay * ay, bx * bx + by * by));
      radii[wrapped(ray)] = Math.min(turn / Math.abs(x * (by - ay) - y * (bx - ax)), furthest);
    }
    ax = bx;
    ay = by;
    from = to;
  }
  return radii;
}

const filtered = (radii: number[], pick: (before: number, here: number, after: number) => number): number[] =>
  radii.map((radius, ray) => pick(radii[wrapped(ray - 1)], radius, radii[wrapped(ray + 1)]));

function smoothed(radii: number[]): number[] {
  const withoutBeams = filtered(filtered(filtered(filtered(radii, Math.min), Math.min), Math.max), Math.max);
  const blur = (before: number, here: number, after: number): number => (before + 2 * here + after) / 4;
  // Rounding off only ever takes away, so that a patch claims no more than its star.
  const rounded = (from: number[]): number[] => filtered(from, (a, b, c) => Math.min(b, blur(a, b, c)));
  return rounded(rounded(rounded(withoutBeams)));
}

/** Each star's own patch: rounded off, and ended halfway to any neighbour that takes over there. */
export function patchesOf(stars: readonly Star[]): Corner[][] {
  const radii = stars.map(radiiOf);
  const indices = [...stars.keys()];
  return stars.map(({ centre }, own) => {
    const furthest = Math.max(...radii[own]);
    const neighbours = indices
      .filter((index) => index !== own && distance(stars[index].centre, centre) < 2 * furthest)
      .map((index) => ({
        index,
        ...minus(stars[index].centre, centre),
        gap: distance(stars[index].centre, centre),
      }))
      .sort((a, b) => a.gap - b.gap)
      .slice(0, MOST_NEIGHBOURS);
    const trimmed = WAYS.map((way, ray) => {
      let radius = radii[own][ray];
      for (const { index, x, y, gap } of neighbours) {
        const halfway = (gap * gap) / (2 * (x * way.x + y * way.y));
        if (!(halfway > 0 && halfway < radius)) continue;
        const theirs = wrapped(Math.round(rayAt(way.x * halfway - x, way.y * halfway - y)));
        if (radii[index][theirs] >= halfway) radius = halfway;
      }
      return radius;
    });
    return smoothed(trimmed).map(
      (radius, ray): Corner => [centre.x + WAYS[ray].x * radius, centre.y + WAYS[ray].y * radius],
    );
  });
}
