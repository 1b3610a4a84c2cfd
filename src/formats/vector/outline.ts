import type { Matrix } from '../../geometry/matrix';
import { lerp, type Vec } from '../../geometry/vec';

const CHORDS = 8;

const onCurve = (points: Vec[], t: number): Vec =>
  points.length === 1
    ? points[0]
    : onCurve(
        points.slice(1).map((p, i) => lerp(points[i], p, t)),
        t,
      );

/** A path, flattened and put on the page as it is drawn. */
export class Outline {
  readonly runs: Vec[][] = [];

  constructor(private readonly matrix: Matrix) {}

  private at(x: number, y: number): Vec {
    const [a, b, c, d, e, f] = this.matrix;
    return { x: a * x + c * y + e, y: b * x + d * y + f };
  }

  move(x: number, y: number): this {
    this.runs.push([this.at(x, y)]);
    return this;
  }

  line(x: number, y: number): this {
    this.runs.at(-1)?.push(this.at(x, y));
    return this;
  }

  /** A Bézier curve of any degree: the x and y of its control points, and then of its end. */
  curve(...numbers: number[]): void {
    const run = this.runs.at(-1);
    if (!run) return;
    const points = run.slice(-1);
    for (let i = 0; i < numbers.length; i += 2) points.push(this.at(numbers[i], numbers[i + 1]));
    for (let i = 1; i <= CHORDS; i++) run.push(onCurve(points, i / CHORDS));
  }

  close(): this {
    const run = this.runs.at(-1);
    if (run) {
      run.push(run[0]);
      this.runs.push([run[0]]);
    }
    return this;
  }

  box([x1, y1, x2, y2]: readonly number[]): this {
    return this.move(x1, y1).line(x2, y1).line(x2, y2).line(x1, y2).close();
  }
}
