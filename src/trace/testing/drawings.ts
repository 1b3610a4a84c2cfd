import { Random } from '../../base/random';

/** A picture being drawn, in metres, turned about its middle. */
class Bitmap {
  constructor(widthM, heightM, metresPerPx, turn, paper) {
    Object.assign(this, { metresPerPx, turn, centre: [widthM / 2, heightM / 2] });
    this.width = Math.round(widthM / metresPerPx);
    this.height = Math.round(heightM / metresPerPx);
    this.data = new Uint8ClampedArray(4 * this.width * this.height);
    for (let i = 0; i < this.data.length; i++) this.data[i] = paper[i % 4] ?? 255;
  }

  placed([x1, y1, x2, y2]) {
    const [cx, cy] = this.centre;
    const [cos, sin] = [Math.cos(this.turn), Math.sin(this.turn)];
    const at = (x, y) => [cx + (x - cx) * cos - (y - cy) * sin, cy + (x - cx) * sin + (y - cy) * cos];
    return [...at(x1, y1), ...at(x2, y2)];
  }

  /** A rectangle along a line, `grow` longer at each end. With `hatch`, only its stripes. */
  band(line, thickness, colour, grow = 0, hatch = 0) {
    const px = this.metresPerPx;
    const [x1, y1, x2, y2] = this.placed(line).map((value) => value / px);
    const length = Math.hypot(x2 - x1, y2 - y1) || 1e-9;
    const [dx, dy, half, more] = [(x2 - x1) / length, (y2 - y1) / length, thickness / px / 2, grow / px];
    const span = (a, b, size) => [
      Math.max(0, Math.floor(Math.min(a, b) - half - more - 1)),
      Math.min(size, Math.max(a, b) + half + more + 2),
    ];
    const [[left, right], [top, bottom]] = [span(x1, x2, this.width), span(y1, y2, this.height)];
    const within = (room) => Math.max(0, Math.min(1, room + 0.5));
    for (let y = top; y < bottom; y++)
      for (let x = left; x < right; x++) {
        const along = (x + 0.5 - x1) * dx + (y + 0.5 - y1) * dy;
        let cover =
          within(half - Math.abs((y + 0.5 - y1) * dx - (x + 0.5 - x1) * dy)) *
          within(Math.min(along, length - along) + more);
        if (hatch) cover *= within(0.5 - Math.abs(((x + y) % (hatch / px)) - 1.5) * 0.7);
        for (let c = 0, i = 4 * (y * this.width + x); c < 3 && cover > 0; c++, i++)
          this.data[i] += (colour[c] - this.data[i]) * cover;
      }
  }

  path(points, thickness, colour) {
    for (let i = 1; i < points.length; i++)
      this.band([...points[i - 1], ...points[i]], thickness, colour, thickness / 2);
  }

  box(x, y, w, h, thickness, colour) {
    this.path(
      [
        [x, y],
        [x + w, y],
        [x + w, y + h],
        [x, y + h],
        [x, y],
      ],
      thickness,
      colour,
    );
  }

  arc(x, y, radius, from, to, thickness, colour) {
    const angles = Array.from({ length: 13 }, (_, i) => from + ((to - from) * i) / 12);
    this.path(
      angles.map((angle) => [x + radius * Math.cos(angle), y + radius * Math.sin(angle)]),
      thickness,
      colour,
    );
  }

  /** Scribbles with the size and spacing of letters. */
  word(x, y, letters, size, thickness, colour, random) {
    for (let i = 0; i < letters; i++) {
      const corner = () => [x + size * (0.8 * i + 0.25 * random.below(3)), y + 0.5 * size * random.below(3)];
      this.path([corner(), corner(), corner(), corner()], thickness, colour);
    }
  }
}

/** Splits a box into rooms again and again, with a door in each new wall. */
function layOut(x, y, w, h, random, plan) {
  const isWide = w > h;
  const side = Math.max(w, h);
  if (side < 5.4) return void plan.rooms.push([x, y, w, h]);
  const cut = 2.4 + random.fraction() * (side - 4.8);
  const line = isWide ? [x + cut, y, x + cut, y + h] : [x, y + cut, x + w, y + cut];
  plan.lines.push({ line, isOuter: false });
  layOut(x, y, isWide ? cut : w, isWide ? h : cut, random, plan);
  layOut(
    isWide ? x + cut : x,
    isWide ? y : y + cut,
    isWide ? w - cut : w,
    isWide ? h : h - cut,
    random,
    plan,
  );
}

function floorOf(width, height, hasWing, random) {
  const [x, y] = [3.5, 3.5];
  const corners = [
    [x, y],
    [x + width, y],
    ...(hasWing
      ? [
          [x + width + 5, y + 3],
          [x + width + 2.5, y + height],
        ]
      : [[x + width, y + height]]),
    [x, y + height],
  ];
  const plan = {
    rooms: [],
    lines: corners.map((from, i) => ({
      line: [...from, ...corners[(i + 1) % corners.length]],
      isOuter: true,
    })),
  };
  if (hasWing) plan.lines.push({ line: [x + width, y, x + width, y + height], isOuter: false });
  layOut(x, y, width, height, random, plan);
  const pieces = plan.lines.flatMap(({ line: [x1, y1, x2, y2], isOuter }) => {
    const length = Math.hypot(x2 - x1, y2 - y1);
    const at = (metres) => [x1 + ((x2 - x1) * metres) / length, y1 + ((y2 - y1) * metres) / length];
    const isClear = (metres) =>
      plan.lines.every(({ line }) =>
        [0, 2].every(
          (k) => Math.hypot(line[k] - at(metres)[0], line[k + 1] - at(metres)[1]) > (isOuter ? 1.1 : 0.75),
        ),
      );
    const found = [];
    let from = 0;
    for (let middle = 0.9 + random.fraction(); middle < length - 0.8; middle += 0.3) {
      if (!isClear(middle)) continue;
      const half = isOuter ? 0.7 : 0.43;
      found.push(
        { line: [...at(from), ...at(middle - half)], isOuter },
        { line: [...at(middle - half), ...at(middle + half)], isOuter, isOpening: true },
      );
      from = middle + half;
      middle += isOuter ? 3.5 : 5;
    }
    return [...found, { line: [...at(from), x2, y2], isOuter }];
  });
  return { rooms: plan.rooms, pieces };
}

const [BLACK, WHITE] = [
  [20, 20, 20],
  [255, 255, 255],
];
const FLOOR_COLOURS = [
  [244, 226, 196],
  [214, 232, 240],
  [226, 238, 208],
  [232, 200, 160],
  [240, 240, 240],
];

/** `fill` is how walls are drawn: solid in `wall`, as two lines, or hatched. */
export const STYLES = {
  solid: { metresPerPx: 0.02, fill: 'solid', wall: BLACK },
  double: { metresPerPx: 0.015, fill: 'double' },
  hatched: { metresPerPx: 0.012, fill: 'hatched', dimensions: true },
  'agent-red': { metresPerPx: 0.045, fill: 'solid', wall: [190, 45, 40], floors: true, line: 0.04 },
  'agent-grey': { metresPerPx: 0.038, fill: 'solid', wall: [130, 130, 130], floors: true, line: 0.035 },
  faint: { metresPerPx: 0.014, fill: 'double', ink: [185, 190, 200], dimensions: true },
  wing: { metresPerPx: 0.022, fill: 'solid', wall: [60, 60, 70], hasWing: true, dimensions: true, turn: 0.2 },
  scan: { metresPerPx: 0.016, fill: 'double', paper: [236, 232, 220], turn: 0.03, noise: 14, pen: true },
  blueprint: { metresPerPx: 0.02, fill: 'double', paper: [20, 45, 110], ink: [235, 240, 250] },
};

function drawWalls(sheet, pieces, { fill, wall, ink, paper, line: pen }) {
  const thicknessOf = ({ isOuter }) => (isOuter ? 0.34 : 0.13);
  const walls = pieces.filter(({ isOpening }) => !isOpening);
  for (const each of walls) sheet.band(each.line, thicknessOf(each) + (wall ? 0 : pen), wall ?? ink, 0.06);
  for (const each of fill === 'solid' ? [] : walls) {
    sheet.band(each.line, thicknessOf(each) - pen, paper, 0.06 - pen);
    if (fill === 'hatched') sheet.band(each.line, thicknessOf(each), ink, 0.06, 0.11);
  }
  for (const { line, isOuter } of pieces.filter(({ isOpening }) => isOpening)) {
    const [x1, y1, x2, y2] = line;
    const angle = Math.atan2(y2 - y1, x2 - x1);
    const [nx, ny] = [-Math.sin(angle), Math.cos(angle)];
    if (isOuter)
      for (const t of [-0.16, 0, 0.16])
        sheet.band([x1 + t * nx, y1 + t * ny, x2 + t * nx, y2 + t * ny], pen, ink);
    else {
      sheet.band([x1, y1, x1 + 0.82 * nx, y1 + 0.82 * ny], pen, ink);
      sheet.arc(x1, y1, 0.82, angle, angle + Math.PI / 2, 0.7 * pen, ink);
    }
  }
}

function furnish(sheet, [x, y, w, h], { ink, line: pen, floors }, random) {
  const [fx, fy] = [x + w - 2.1, y + h - 1.6];
  if (random.below(2)) {
    if (floors) sheet.band([fx, fy + 0.7, fx + 2, fy + 0.7], 1.4, [200, 205, 215]);
    sheet.box(fx, fy, 2, 1.4, pen, ink);
    for (const pillow of [0.1, 0.75]) sheet.box(fx + 1.55, fy + pillow, 0.35, 0.55, pen, ink);
  } else {
    sheet.box(x + 0.07, fy - 0.6, 0.6, 2, pen, ink);
    sheet.box(fx + 0.6, fy + 0.2, 1.2, 0.7, pen, ink);
    for (const chair of [0.9, 1.5]) sheet.arc(fx + chair, fy - 0.1, 0.22, 0, 2 * Math.PI, pen, ink);
  }
  sheet.word(x + 0.9, y + 0.35 * h, 4 + random.below(4), 0.26, 1.4 * pen, ink, random);
}

/** A floor plan in one of the styles, with its true walls and openings in metres. */
export function drawPlan(name, seed, [width, height] = [14, 10]) {
  const style = { ink: BLACK, paper: WHITE, line: 0.022, ...STYLES[name] };
  const random = new Random(seed);
  const { rooms, pieces } = floorOf(width, height, style.hasWing, random);
  const sheet = new Bitmap(
    width + (style.hasWing ? 12 : 7),
    height + 7,
    style.metresPerPx,
    style.turn ?? 0,
    style.paper,
  );
  for (const room of rooms) {
    const [x, y, w, h] = room;
    if (style.floors) sheet.band([x, y + h / 2, x + w, y + h / 2], h, random.pick(FLOOR_COLOURS));
    furnish(sheet, room, style, random);
  }
  drawWalls(sheet, pieces, style);
  for (const off of style.dimensions ? [2.4, 1.9] : []) {
    sheet.band([3.2, off, 3.8 + width, off], style.line, style.ink);
    sheet.band([off, 3.2, off, 3.8 + height], style.line, style.ink);
    for (const [x] of rooms) sheet.band([x, off - 0.2, x, 3.1], style.line, style.ink);
    for (const [x] of rooms) sheet.word(x + 1, off - 0.3, 4, 0.2, style.line, style.ink, random);
  }
  sheet.word(3.5, height + 5, 12, 0.5, 0.09, style.ink, random);
  if (style.pen) sheet.arc(8, 7, 1.6, 0, 5.5, 0.05, [40, 60, 190]);
  for (let i = 0; style.noise && i < sheet.data.length; i += 4) {
    const grain = style.noise * (random.fraction() - 0.5) - (25 * ((i / 4) % sheet.width)) / sheet.width;
    for (let c = 0; c < 3; c++) sheet.data[i + c] += grain;
  }
  const placed = (isWanted) => pieces.filter(isWanted).map(({ line }) => sheet.placed(line));
  return {
    pixels: { width: sheet.width, height: sheet.height, data: sheet.data },
    metresPerPx: style.metresPerPx,
    walls: placed(({ isOpening }) => !isOpening),
    openings: placed(({ isOpening }) => isOpening),
    rooms: rooms.length + (style.hasWing ? 1 : 0),
  };
}
