import type { Box } from '../../geometry/box';
import { IDENTITY, type Matrix, stretchOf, times } from '../../geometry/matrix';
import { ratioIn } from '../../trace/scale/printed';
import { Outline } from './outline';
import { linesOfText, type PlacedWords } from './page-text';
import { type Clip, clippedBy, type Sketch, Sketcher } from './sketch';

/** What pdf.js makes of a page. */
export interface PdfPage {
  operators: { fnArray: number[]; argsArray: unknown[] };
  /** The operators' numbers by name. */
  codes: Record<string, number>;
  /** From the page's own space to its picture's. */
  matrix: Matrix;
  box: Box;
  pxPerPoint: number;
  text: string;
  /** In the page's own space. */
  words?: PlacedWords[];
  /** Whether a layer (optional content) is on. */
  isVisible: (layer: unknown) => boolean;
}

const METRES_PER_POINT = 0.0254 / 72;

/** How many numbers follow a move, a line, a cubic curve, a quadratic one and a close. */
const OPERANDS = [2, 2, 6, 4, 0];

function outlineOf(data: ArrayLike<number> | null, matrix: Matrix): Outline {
  const outline = new Outline(matrix);
  const numbers = Array.from(data ?? []);
  for (let i = 0; i < numbers.length; i += 1 + OPERANDS[numbers[i]]) {
    const step = numbers[i];
    if (step === 0) outline.move(numbers[i + 1], numbers[i + 2]);
    else if (step === 1) outline.line(numbers[i + 1], numbers[i + 2]);
    else if (step === 4) outline.close();
    else outline.curve(...numbers.slice(i + 1, i + 1 + OPERANDS[step]));
  }
  return outline;
}

export function sketchOfPdf(page: PdfPage): Sketch {
  const names = new Map(Object.entries(page.codes).map(([name, code]) => [code, name]));
  const sketcher = new Sketcher(page.box, 'pt', page.pxPerPoint);
  let state = {
    matrix: page.matrix,
    clip: [] as Clip,
    stroke: '#000000',
    fill: '#000000',
    LW: 1,
    CA: 1,
    ca: 1,
    isDashed: false,
  };
  const saved: (typeof state)[] = [];
  const layers: boolean[] = [];
  let clipsNext = false;

  const paint = (how: string, outline: Outline): void => {
    const { clip, matrix } = state;
    if (how.startsWith('close')) outline.close();
    if (!layers.includes(false)) {
      if (/fill/i.test(how) && state.ca > 0) sketcher.fill(outline, clip, state.fill);
      if (/stroke/i.test(how) && state.CA > 0)
        sketcher.stroke(outline, clip, state.stroke, state.LW * stretchOf(matrix), state.isDashed);
    }
    if (clipsNext) state.clip = clippedBy(clip, outline.runs);
    clipsNext = false;
  };
  const save = (): unknown => saved.push({ ...state });
  const restore = (): void => {
    state = saved.pop() ?? state;
  };
  const set = (change: Partial<typeof state>): unknown => Object.assign(state, change);
  const clip = (): void => {
    clipsNext = true;
  };
  const handlers: Record<string, (...operands: never[]) => unknown> = {
    save,
    restore,
    clip,
    eoClip: clip,
    transform: (...matrix: number[]) => set({ matrix: times(state.matrix, matrix) }),
    setLineWidth: (LW: number) => set({ LW }),
    setDash: (dashes: number[]) => set({ isDashed: dashes.length > 0 }),
    setStrokeRGBColor: (stroke: string) => set({ stroke }),
    setFillRGBColor: (fill: string) => set({ fill }),
    setStrokeColorN: () => set({ stroke: '' }),
    setFillColorN: () => set({ fill: '' }),
    setGState: (entries: [string, never][]) => {
      for (const [key, value] of entries)
        if (key === 'LW' || key === 'CA' || key === 'ca') state[key] = value;
        else if (key === 'D') handlers.setDash(value[0]);
    },
    paintFormXObjectBegin: (matrix: Matrix | null, box: number[] | null) => {
      save();
      state.matrix = times(state.matrix, matrix ?? IDENTITY);
      if (box) state.clip = clippedBy(state.clip, new Outline(state.matrix).box(box).runs);
    },
    paintFormXObjectEnd: restore,
    beginGroup: (group: { matrix: Matrix | null; bbox: number[] | null; smask?: unknown }) => {
      save();
      layers.push(!group.smask);
      const matrix = times(state.matrix, group.matrix ?? IDENTITY);
      if (group.bbox) state.clip = clippedBy(state.clip, new Outline(matrix).box(group.bbox).runs);
    },
    endGroup: () => {
      restore();
      layers.pop();
    },
    beginMarkedContent: () => layers.push(true),
    beginMarkedContentProps: (tag: string, layer: unknown) =>
      layers.push(tag !== 'OC' || page.isVisible(layer)),
    endMarkedContent: () => layers.pop(),
    constructPath: (how: number, [data]: [ArrayLike<number> | null]) =>
      paint(names.get(how) ?? '', outlineOf(data, state.matrix)),
  };
  const { fnArray, argsArray } = page.operators;
  fnArray.forEach((code, i) => {
    handlers[names.get(code) ?? '']?.(...((argsArray[i] ?? []) as never[]));
  });
  const ratio = ratioIn(page.text);
  const stated = ratio ? { ratio, metresPerPx: (ratio * METRES_PER_POINT) / page.pxPerPoint } : undefined;
  const texts = linesOfText(
    (page.words ?? []).map((each) => ({ ...each, matrix: times(page.matrix, each.matrix) })),
  );
  return { ...sketcher.finish(), stated, texts };
}
