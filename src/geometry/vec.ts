/** A position in metres, x to the right and y down. */
export interface Vec {
  x: number;
  y: number;
}

export const toMm = (metres: number): number => Math.round(metres * 1000);

/** Adding zero turns -0, which JSON cannot carry, into 0. */
export const roundToMm = (metres: number): number => toMm(metres) / 1000 + 0;

export const distance = (a: Vec, b: Vec): number => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);

export const lerp = (a: Vec, b: Vec, t: number): Vec => ({
  x: a.x + (b.x - a.x) * t,
  y: a.y + (b.y - a.y) * t,
});

export const clamp = (value: number, least: number, most: number): number =>
  Math.min(most, Math.max(least, value));

export const roundVec = ({ x, y }: Vec): Vec => ({ x: roundToMm(x), y: roundToMm(y) });

export const plus = (a: Vec, b: Vec, times = 1): Vec => ({ x: a.x + b.x * times, y: a.y + b.y * times });

export const minus = (a: Vec, b: Vec): Vec => plus(a, b, -1);

/** About the origin; clockwise on the plan, where y runs down. */
export function turned({ x, y }: Vec, radians: number): Vec {
  const cos = Math.cos(radians);
  const sin = Math.sin(radians);
  return { x: x * cos - y * sin, y: x * sin + y * cos };
}
