import { distance, lerp, minus, type Vec } from '../../geometry/vec';

/** In pixels. */
export interface PinchStep {
  by: Vec;
  factor: number;
  about: Vec;
}

/** Two fingers pan and zoom. Each step is measured from the one before, so a finger that comes or goes causes no jump. */
export class Pinch {
  private readonly fingers = new Map<number, Vec>();
  /** From the second finger down until the last is up, no tool hears anything. */
  isActive = false;

  /** Returns whether this finger began a pinch. */
  down(id: number, px: Vec): boolean {
    this.fingers.set(id, px);
    const begins = !this.isActive && this.fingers.size > 1;
    this.isActive ||= begins;
    return begins;
  }

  move(id: number, px: Vec): PinchStep | undefined {
    const before = this.fingers.get(id);
    if (!before) return undefined;
    const [, other] = [...this.fingers].find(([each]) => each !== id) ?? [];
    this.fingers.set(id, px);
    if (!other || this.fingers.size > 2) return undefined;
    const middle = lerp(px, other, 0.5);
    return {
      by: minus(middle, lerp(before, other, 0.5)),
      factor: Math.max(1, distance(px, other)) / Math.max(1, distance(before, other)),
      about: middle,
    };
  }

  up(id: number): void {
    this.fingers.delete(id);
    if (this.fingers.size === 0) this.isActive = false;
  }
}
