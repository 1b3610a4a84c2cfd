import type { Matrix } from '../../geometry/matrix';
import type { Vec } from '../../geometry/vec';
import type { DxfRecord } from './records';

type Axis = [x: number, y: number, z: number];

function unit([x, y, z]: Axis): Axis {
  const size = Math.hypot(x, y, z) || 1;
  return [x / size, y / size, z / size];
}

/** The DXF's arbitrary axis algorithm. */
function axesOf(record: DxfRecord): [across: Axis, up: Axis, normal: Axis] {
  const [x, y, z] = unit([record.number(210), record.number(220), record.number(230, 1)]);
  const [ax, ay, az] = unit(Math.abs(x) < 1 / 64 && Math.abs(y) < 1 / 64 ? [z, 0, -x] : [-y, x, 0]);
  return [
    [ax, ay, az],
    [y * az - z * ay, z * ax - x * az, x * ay - y * ax],
    [x, y, z],
  ];
}

/** An entity's plane, seen from above. An extrusion of (0, 0, −1) comes out as a mirror. */
export function ownPlane(record: DxfRecord, elevation = 0): Matrix {
  const [across, up, normal] = axesOf(record);
  return [across[0], across[1], up[0], up[1], elevation * normal[0], elevation * normal[1]];
}

/** The height of the lowest of these points in an entity's plane, which may be upright. */
export function lowestIn(record: DxfRecord, elevation: number, runs: Vec[][]): number {
  const [across, up, normal] = axesOf(record);
  let lowest = Infinity;
  for (const run of runs) for (const { x, y } of run) lowest = Math.min(lowest, x * across[2] + y * up[2]);
  return elevation * normal[2] + (Number.isFinite(lowest) ? lowest : 0);
}
