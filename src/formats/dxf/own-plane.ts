import type { Matrix } from '../../geometry/matrix';
import type { DxfRecord } from './records';

/** The DXF's arbitrary axis algorithm, seen from above. An extrusion of (0, 0, −1) comes out as a mirror. */
export function ownPlane(record: DxfRecord): Matrix {
  const [x, y, z] = [record.number(210), record.number(220), record.number(230, 1)];
  const size = Math.hypot(x, y, z) || 1;
  const axis = Math.abs(x) < size / 64 && Math.abs(y) < size / 64 ? [z, 0, -x] : [-y, x, 0];
  const [ax, ay, az] = axis.map((part) => part / (Math.hypot(...axis) || 1));
  return [ax, ay, (y * az - z * ay) / size, (z * ax - x * az) / size, 0, 0];
}
