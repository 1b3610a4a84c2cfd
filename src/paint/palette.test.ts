import { expect, test } from 'vitest';
import { DARK, LIGHT, MAP_OPACITY } from './palette';

/** Machado, Oliveira and Fernandes (2009), at full severity, on linear RGB. */
const VISIONS = {
  normal: [1, 0, 0, 0, 1, 0, 0, 0, 1],
  protan: [0.152286, 1.052583, -0.204868, 0.114503, 0.786281, 0.099216, -0.003882, -0.048116, 1.051998],
  deutan: [0.367322, 0.860646, -0.227968, 0.280085, 0.672501, 0.047413, -0.01182, 0.04294, 0.968881],
  tritan: [1.255528, -0.076749, -0.178779, -0.078411, 0.930809, 0.147602, 0.004733, 0.691367, 0.3039],
};
/** Linear sRGB to XYZ, as shares of white. */
const TO_XYZ = [0.4339, 0.3762, 0.1899, 0.2126, 0.7152, 0.0722, 0.0177, 0.1095, 0.8728];

const channels = (hex) => [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16) / 255);
const linear = (c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4);
const times = (matrix, v) =>
  [0, 3, 6].map((row) =>
    Math.min(
      1,
      Math.max(
        0,
        v.reduce((sum, c, i) => sum + c * matrix[row + i], 0),
      ),
    ),
  );

function lab(rgb, vision) {
  const [x, y, z] = times(TO_XYZ, times(vision, rgb.map(linear))).map((t) =>
    t > 0.008856 ? Math.cbrt(t) : 7.787 * t + 16 / 116,
  );
  return [116 * y - 16, 500 * (x - y), 200 * (y - z)];
}

for (const [theme, palette, towardsWeak] of [
  ['light', LIGHT, 1],
  ['dark', DARK, -1],
] as const)
  test.each(Object.entries(VISIONS))(
    `${theme}: grades are distinct and in order of lightness to %s eyes`,
    (_, vision) => {
      const floor = channels(palette.room);
      const seen = Object.values(palette.grades).map((colour) =>
        lab(
          channels(colour).map((c, i) => c * MAP_OPACITY + floor[i] * (1 - MAP_OPACITY)),
          vision,
        ),
      );
      seen.forEach((colour, i) => {
        if (i > 0) expect(towardsWeak * (colour[0] - seen[i - 1][0])).toBeGreaterThan(3);
        for (const other of seen.slice(0, i))
          expect(Math.hypot(...colour.map((c, k) => c - other[k]))).toBeGreaterThan(10);
      });
    },
  );
