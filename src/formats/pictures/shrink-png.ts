import { decode, encode } from 'fast-png';

/** Unpacking takes about three times this much memory. */
const MOST_UNPACKED_BYTES = 450e6;
const CHANNELS_BY_COLOUR_TYPE = [1, 0, 3, 1, 2, 0, 4];

/** Each square of `step` pixels becomes one, on white. Null if the PNG is too large to unpack, or cannot be. */
export function shrinkPng(bytes: Uint8Array, pixels: number, step: number): Uint8Array | null {
  if ((pixels * bytes[24] * CHANNELS_BY_COLOUR_TYPE[bytes[25]]) / 8 > MOST_UNPACKED_BYTES) return null;
  let png: ReturnType<typeof decode>;
  try {
    png = decode(bytes);
  } catch {
    return null;
  }
  const { data, depth, channels } = png;
  const palette = bytes[25] === 3 ? png.palette : undefined;
  const top = 2 ** depth - 1;
  const rowLength = depth < 8 ? Math.ceil((png.width * depth) / 8) : png.width * channels;
  const sample = (x: number, y: number, channel: number): number =>
    depth < 8
      ? (data[y * rowLength + ((x * depth) >> 3)] >> (8 - depth - ((x * depth) & 7))) & top
      : data[y * rowLength + x * channels + channel];
  const colours = palette || channels > 2 ? 3 : 1;
  const shade = (x: number, y: number, colour: number): number => {
    const entry = palette?.[sample(x, y, 0)];
    const light = entry ? entry[colour] / 255 : sample(x, y, colour) / top;
    const cover = entry ? (entry[3] ?? 255) / 255 : channels % 2 ? 1 : sample(x, y, channels - 1) / top;
    return 1 - cover * (1 - light);
  };
  const [width, height] = [Math.ceil(png.width / step), Math.ceil(png.height / step)];
  const small = new Uint8ClampedArray(width * height * colours);
  for (let row = 0, at = 0; row < height; row++)
    for (let column = 0; column < width; column++)
      for (let colour = 0; colour < colours; colour++) {
        const [right, bottom] = [
          Math.min(png.width, (column + 1) * step),
          Math.min(png.height, (row + 1) * step),
        ];
        let sum = 0;
        for (let y = row * step; y < bottom; y++)
          for (let x = column * step; x < right; x++) sum += shade(x, y, colour);
        small[at++] = (255 * sum) / ((right - column * step) * (bottom - row * step));
      }
  return encode({ width, height, data: small, channels: colours });
}
