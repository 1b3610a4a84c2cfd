import { growBox, heightOf, widthOf } from '../../geometry/box';
import { grainOf } from '../../geometry/footprint';
import {
  boxOfSegments,
  endsOf,
  lengthOf,
  pointAlong,
  type Segment,
  segmentBetween,
} from '../../geometry/segment';
import { turned, type Vec } from '../../geometry/vec';
import type { Raster } from '../raster';

/** In metres. */
const FINEST_CELL = 0.06;
const MARGIN = 7;
const MOST_CELLS = 450_000;

/** Square cells over some walls and the ground round them, turned to run along the walls. */
export class Grid {
  readonly width: number;
  readonly height: number;
  /** Of a cell, in metres. */
  readonly size: number;
  private readonly grain: number;
  private readonly corner: Vec;

  constructor(walls: readonly Segment[]) {
    this.grain = grainOf(walls);
    const upright = walls.map((wall) => {
      const [from, to] = endsOf(wall).map((end) => turned(end, -this.grain));
      return segmentBetween(from, to);
    });
    const box = growBox(boxOfSegments(upright) ?? { minX: 0, minY: 0, maxX: 0, maxY: 0 }, MARGIN);
    this.size = Math.max(FINEST_CELL, Math.sqrt((widthOf(box) * heightOf(box)) / MOST_CELLS));
    this.width = Math.ceil(widthOf(box) / this.size);
    this.height = Math.ceil(heightOf(box) / this.size);
    this.corner = { x: box.minX, y: box.minY };
  }

  blank(): Raster {
    return { width: this.width, height: this.height, data: new Uint8Array(this.width * this.height) };
  }

  cellsIn(metres: number): number {
    return Math.max(1, Math.round(metres / this.size));
  }

  /** -1 off the grid. */
  cellAt(place: Vec): number {
    const { x, y } = turned(place, -this.grain);
    const [column, row] = [x - this.corner.x, y - this.corner.y].map((metres) =>
      Math.floor(metres / this.size),
    );
    return column >= 0 && row >= 0 && column < this.width && row < this.height
      ? row * this.width + column
      : -1;
  }

  placeOf(column: number, row: number): Vec {
    return turned({ x: this.corner.x + column * this.size, y: this.corner.y + row * this.size }, this.grain);
  }

  /** The cells that their centre lines pass through. */
  linesOf(segments: readonly Segment[]): Raster {
    const mask = this.blank();
    for (const segment of segments) {
      const steps = Math.ceil((2 * lengthOf(segment)) / this.size) + 1;
      for (let step = 0; step <= steps; step++) mask.data[this.cellAt(pointAlong(segment, step / steps))] = 1;
    }
    return mask;
  }

  /** The cells that hold any set pixel of a picture's mask. */
  cellsOf({ width, data }: Raster, pxPerMetre: number): Raster {
    const mask = this.blank();
    const [cos, sin] = [Math.cos(this.grain), Math.sin(this.grain)].map(
      (part) => part / pxPerMetre / this.size,
    );
    const [left, top] = [this.corner.x / this.size, this.corner.y / this.size];
    for (let at = data.indexOf(1); at >= 0; at = data.indexOf(1, at + 1)) {
      const [x, y] = [(at % width) + 0.5, Math.floor(at / width) + 0.5];
      const [column, row] = [Math.floor(x * cos + y * sin - left), Math.floor(y * cos - x * sin - top)];
      if (column > 0 && row > 0 && column < this.width - 1 && row < this.height - 1)
        mask.data[row * this.width + column] = 1;
    }
    return mask;
  }
}
