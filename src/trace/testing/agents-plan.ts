import { createCanvas, GlobalFonts } from '@napi-rs/canvas';

// The same font on every machine.
GlobalFonts.registerFromPath('node_modules/pdfjs-dist/standard_fonts/LiberationSans-Regular.ttf', 'Plan');

export const METRES_PER_PX = 0.02;

/** A sheet to draw on in metres, as an estate agent does. */
export function newSheet(width, height) {
  const canvas = createCanvas(width / METRES_PER_PX, height / METRES_PER_PX);
  const pen = canvas.getContext('2d');
  pen.fillStyle = '#fff';
  pen.fillRect(0, 0, canvas.width, canvas.height);
  const px = (metres) => metres / METRES_PER_PX;
  const line = (thickness, ...path) => {
    Object.assign(pen, { lineWidth: px(thickness), lineCap: 'square', strokeStyle: '#000' });
    pen.beginPath();
    for (let i = 0; i < path.length; i += 2) pen.lineTo(px(path[i]), px(path[i + 1]));
    pen.stroke();
  };
  const write = (x, y, ...lines) => {
    Object.assign(pen, { font: `${px(0.3)}px Plan`, textAlign: 'center', fillStyle: '#000' });
    for (const [i, text] of lines.entries()) pen.fillText(text, px(x), px(y + 0.42 * i));
  };
  return {
    line,
    write,
    rub: (...box) => Object.assign(pen, { fillStyle: '#fff' }).fillRect(...box.map(px)),
    png: () => canvas.toBuffer('image/png'),
    /**
     * 11 × 7 m from its corner. The living room is behind 6.4 m of windows and a balcony, and there is a recess
     * of 3 × 2 m in the south side.
     */
    flat(x, y, { sizes = true, windows = true } = {}) {
      const at = (thickness, ...path) => line(thickness, ...path.map((value, i) => value + (i % 2 ? y : x)));
      at(0.24, 0.3, 0, 0, 0, 0, 7, 4, 7, 4, 5, 7, 5, 7, 7, 11, 7, 11, 0, 6.7, 0);
      if (windows) for (const offset of [-0.06, 0.06]) at(0.02, 0.3, offset, 6.7, offset);
      if (windows) at(0.02, 0, 0, 0, -1.5, 7, -1.5, 7, 0);
      at(0.1, 7, 0, 7, 2.9);
      at(0.1, 7, 3.8, 7, 5);
      at(0.1, 7, 4, 9.6, 4);
      at(0.1, 10.5, 4, 11, 4);
      at(0.1, 0, 4, 2.8, 4);
      at(0.1, 3.7, 4, 4, 4, 4, 5);
      const label = (u, v, name, size) => write(x + u, y + v, name, ...(sizes ? [size] : []));
      label(3.5, 1.8, 'Reception Room', '6.83m x 3.83m');
      label(9, 1.8, 'Bedroom 1', '3.83m x 3.83m');
      label(9, 5.4, 'Bathroom', '3.76m x 2.83m');
      label(2, 5.4, 'Kitchen', '3.76m x 2.83m');
      if (windows) write(x + 3.5, y - 0.6, 'Balcony');
    },
  };
}
