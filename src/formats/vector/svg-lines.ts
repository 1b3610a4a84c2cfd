import { SVGPathData } from 'svg-pathdata';
import type { Box } from '../../geometry/box';
import { IDENTITY, type Matrix, stretchOf, times } from '../../geometry/matrix';
import { InputError } from '../../plan/input-error';
import { MAX_BLOCK_NESTING, MAX_WALL_LINES } from '../bytes/limits';
import { Outline } from './outline';
import { linesOfText, type PlacedWords } from './page-text';
import { type Clip, clippedBy, type Sketch, Sketcher } from './sketch';
import { colourOf, INITIAL_STYLE, parseSvg, type Style, stylesOf } from './svg-styles';

const PX_PER: Record<string, number> = {
  q: 96 / 101.6,
  rem: 16,
  ex: 8,
  mm: 96 / 25.4,
  cm: 96 / 2.54,
  in: 96,
  pt: 4 / 3,
  pc: 16,
  em: 16,
};
const CONTAINERS = ['svg', 'g', 'a'];
/** Room beyond the last shape of an SVG that has no size. */
const MARGIN = 1.05;
/** In font sizes. */
const LETTER_WIDTH = 0.55;
const DESCRIPTIONS = ['title', 'desc', 'metadata'];

const numbersIn = (text: string | null): number[] =>
  (text?.match(/[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/gi) ?? []).map(Number);

function lengthIn(text: string | null, whole: number): number {
  const unit =
    text
      ?.trim()
      .toLowerCase()
      .match(/[a-z%]*$/)?.[0] ?? '';
  return (numbersIn(text)[0] ?? 0) * (unit === '%' ? whole / 100 : Number(PX_PER[unit]) || 1);
}

/** The width and height that percentages are of. */
type Size = readonly number[];

const measure =
  (element: Element, [width, height]: Size) =>
  (name: string): number =>
    lengthIn(element.getAttribute(name), /y|height/.test(name) ? height : width);

function pathDataOf(element: Element, size: Size): string {
  const at = measure(element, size);
  const points = (): string => {
    const numbers = numbersIn(element.getAttribute('points'));
    return numbers.length < 4 ? '' : `M${numbers.slice(0, numbers.length & ~1).join(' ')}`;
  };
  const oval = (rx: number, ry: number): string =>
    rx > 0 && ry > 0
      ? `M${at('cx') - rx} ${at('cy')}a${rx} ${ry} 0 0 0 ${2 * rx} 0a${rx} ${ry} 0 0 0 ${-2 * rx} 0z`
      : '';
  switch (element.localName) {
    case 'path':
      return element.getAttribute('d') ?? '';
    case 'line':
      return `M${at('x1')} ${at('y1')}L${at('x2')} ${at('y2')}`;
    case 'polyline':
      return points();
    case 'polygon':
      return points() && `${points()}z`;
    case 'rect':
      return at('width') > 0 && at('height') > 0
        ? `M${at('x')} ${at('y')}h${at('width')}v${at('height')}h${-at('width')}z`
        : '';
    case 'circle':
      return oval(at('r'), at('r'));
    case 'ellipse':
      return oval(at('rx') || at('ry'), at('ry') || at('rx'));
    default:
      return '';
  }
}

/** Null for a path that cannot be read. */
function outlineOf(element: Element, matrix: Matrix, size: Size): Outline | null {
  const outline = new Outline(matrix);
  try {
    const path = new SVGPathData(pathDataOf(element, size))
      .toAbs()
      .normalizeHVZ(false)
      .normalizeST()
      .qtToC()
      .aToC();
    for (const step of path.commands)
      if (step.type === SVGPathData.MOVE_TO) outline.move(step.x, step.y);
      else if (step.type === SVGPathData.LINE_TO) outline.line(step.x, step.y);
      else if (step.type === SVGPathData.CURVE_TO)
        outline.curve(step.x1, step.y1, step.x2, step.y2, step.x, step.y);
      else if (step.type === SVGPathData.CLOSE_PATH) outline.close();
  } catch {
    return null;
  }
  return outline;
}

function transformOf(element: Element, styled?: string): Matrix {
  const inCss =
    styled && !styled.includes('%') && CSS.supports('transform', styled) && !/em|var|calc/.test(styled);
  const matrix = inCss
    ? new DOMMatrix(styled)
    : (element as SVGGraphicsElement).transform?.baseVal.consolidate()?.matrix;
  return matrix ? [matrix.a, matrix.b, matrix.c, matrix.d, matrix.e, matrix.f] : IDENTITY;
}

interface View {
  matrix: Matrix;
  size: Size;
}

/** Fits an element's viewBox into a viewport. */
function viewOf(element: Element, [width, height]: Size): View | null {
  const [x, y, w, h] = numbersIn(element.getAttribute('viewBox'));
  if (!(w > 0 && h > 0)) return null;
  const fit = element.getAttribute('preserveAspectRatio') ?? '';
  const even = (fit.includes('slice') ? Math.max : Math.min)(width / w, height / h);
  const [sx, sy] = fit.includes('none') ? [width / w, height / h] : [even, even];
  const share = (axis: string): number =>
    fit.includes(`${axis}Min`) ? 0 : fit.includes(`${axis}Max`) ? 1 : 0.5;
  return {
    matrix: [sx, 0, 0, sy, (width - w * sx) * share('x') - x * sx, (height - h * sy) * share('Y') - y * sy],
    size: [w, h],
  };
}

interface Context extends View {
  clip: Clip;
  style: Style;
  /** The `use` elements that led here. */
  uses: Element[];
}

/** Whether a `switch` may choose this child. */
const isOffered = (child: Element): boolean =>
  !DESCRIPTIONS.includes(child.localName) &&
  (child.getAttribute('requiredExtensions')?.includes('www.w3.org/1999/xhtml') ?? true) &&
  (child.getAttribute('systemLanguage')?.includes(navigator.language.split('-')[0]) ?? true);

/** The parsed document joins no page, so nothing in it runs or is fetched. */
function draw(
  svg: Document,
  view: View,
  sketcher: Pick<Sketcher, 'fill' | 'stroke'>,
  words: PlacedWords[] = [],
): void {
  const styleOf = stylesOf(svg);
  const root = svg.documentElement;
  const target = (link?: string | null): Element | null =>
    svg.getElementById(link?.match(/^(?:url\(\s*["']?)?#([^"')]+)/)?.[1] ?? '');
  const usedBy = (use: Element): Element | null =>
    target(use.getAttribute('href') ?? use.getAttributeNS('http://www.w3.org/1999/xlink', 'href'));
  let visits = 0;

  function clipOf(link: string | undefined, { matrix, size, clip }: Context): Clip {
    const path = target(link);
    if (!path || path.getAttribute('clipPathUnits') === 'objectBoundingBox') return clip;
    const runs = [...path.children].flatMap((child) => {
      const placed = times(times(matrix, transformOf(path)), transformOf(child));
      if (styleOf(child).display === 'none') return [];
      const used = child.localName === 'use' && usedBy(child);
      if (!used) return outlineOf(child, placed, size)?.runs ?? [];
      const at = measure(child, size);
      const moved = times(placed, [1, 0, 0, 1, at('x'), at('y')]);
      return outlineOf(used, times(moved, transformOf(used)), size)?.runs ?? [];
    });
    return runs.length > 0 ? clippedBy(clip, runs) : clip;
  }

  function paint(element: Element, { matrix, size, clip, style }: Context, isFixedWidth: boolean): void {
    const outline = style.visibility === 'visible' && outlineOf(element, matrix, size);
    if (!outline) return;
    const [fill, stroke] = [colourOf(style, 'fill'), colourOf(style, 'stroke')];
    const width = lengthIn(style['stroke-width'], size[0]) * stretchOf(isFixedWidth ? view.matrix : matrix);
    const isDashed = numbersIn(style['stroke-dasharray']).some((dash) => dash > 0);
    if (fill !== null) sketcher.fill(outline, clip, fill);
    if (stroke !== null && width > 0) sketcher.stroke(outline, clip, stroke, width, isDashed);
  }

  /** A span with a place of its own starts a line. Letters are taken to be of the usual width. */
  function write(element: Element, { matrix, size, style }: Context): void {
    const spans = [...element.children].filter((span) =>
      ['x', 'y', 'dy'].some((name) => span.hasAttribute(name)),
    );
    let [x, y] = ['x', 'y'].map((name) => numbersIn(element.getAttribute(name))[0] ?? 0);
    for (const span of spans.length > 0 ? spans : [element]) {
      const own = span === element ? style : { ...style, ...styleOf(span) };
      const font = lengthIn(own['font-size'], size[0]) || 16;
      const down = span.getAttribute('dy') ?? '';
      x = numbersIn(span.getAttribute('x'))[0] ?? x;
      y =
        (numbersIn(span.getAttribute('y'))[0] ?? y) +
        (numbersIn(down)[0] ?? 0) * (down.endsWith('em') ? font : 1);
      const text = (span.textContent ?? '').replace(/\s+/g, ' ').trim();
      const length = LETTER_WIDTH * text.length;
      const start = x - ({ middle: 0.5, end: 1 }[own['text-anchor']] ?? 0) * length * font;
      if (own.visibility === 'visible')
        words.push({ text, length, matrix: times(matrix, [font, 0, 0, font, start, y]) });
    }
  }

  function visit(element: Element, outer: Context, user?: Element): void {
    if (++visits > MAX_WALL_LINES || outer.uses.length > MAX_BLOCK_NESTING)
      throw new InputError('The SVG repeats its parts too often to be read as lines.');
    const own = styleOf(element);
    if (own.display === 'none' || Number.parseFloat(own.opacity) === 0) return;
    const name = element.localName;
    const context = { ...outer, style: { ...outer.style, ...own } };
    context.matrix = times(outer.matrix, transformOf(element, own.transform));
    const at = measure(element, outer.size);
    const isViewport = (name === 'svg' && element !== root) || (name === 'symbol' && user);
    if (name === 'use' || isViewport) context.matrix = times(context.matrix, [1, 0, 0, 1, at('x'), at('y')]);
    context.clip = clipOf(own['clip-path'], context);
    if (isViewport) {
      const size = ['width', 'height'].map(
        (side, i) => (user && measure(user, outer.size)(side)) || at(side) || outer.size[i],
      );
      if (!['visible', 'auto'].includes(own.overflow))
        context.clip = clippedBy(context.clip, new Outline(context.matrix).box([0, 0, ...size]).runs);
      const inner = viewOf(element, size) ?? { matrix: IDENTITY, size };
      Object.assign(context, { matrix: times(context.matrix, inner.matrix), size: inner.size });
    }
    if (name === 'use') {
      const used = usedBy(element);
      if (used && !used.contains(element) && !outer.uses.includes(element))
        visit(used, { ...context, uses: [...outer.uses, element] }, element);
    } else if (name === 'switch') {
      const chosen = [...element.children].find(isOffered);
      if (chosen) visit(chosen, context);
    } else if (isViewport || CONTAINERS.includes(name))
      for (const child of element.children) visit(child, context);
    else if (name === 'text') write(element, context);
    else paint(element, context, own['vector-effect'] === 'non-scaling-stroke');
  }

  visit(root, { ...view, clip: [], style: INITIAL_STYLE, uses: [] });
}

/** An SVG with neither a size nor a viewBox would be cut off at 300 × 150, so it gets a viewBox that holds its shapes. */
export function withPage(text: string): string {
  const svg = parseSvg(text);
  const root = svg.documentElement;
  const isSized = ['width', 'height'].every(
    (side) => lengthIn(root.getAttribute(side), 0) > 0 && !root.getAttribute(side)?.includes('%'),
  );
  if (isSized || root.hasAttribute('viewBox')) return text;
  let [width, height] = [300, 150];
  const reach = ({ runs }: Outline): void => {
    for (const { x, y } of runs.flat()) [width, height] = [Math.max(width, x), Math.max(height, y)];
  };
  draw(svg, { matrix: IDENTITY, size: [width, height] }, { fill: reach, stroke: reach });
  return text.replace(/<(?:\w+:)?svg(?=\s)/, `$& viewBox="0 0 ${MARGIN * width} ${MARGIN * height}"`);
}

export function sketchOfSvg(text: string, page: Box): Sketch {
  const svg = parseSvg(text);
  const root = svg.documentElement;
  const ownWidth = lengthIn(root.getAttribute('width'), 0) || 300;
  const zoom = page.maxX / ownWidth;
  const view = viewOf(root, [page.maxX, page.maxY]) ?? {
    matrix: [zoom, 0, 0, zoom, 0, 0],
    size: [ownWidth, page.maxY / zoom],
  };
  const sketcher = new Sketcher(page, 'px', stretchOf(view.matrix));
  const words: PlacedWords[] = [];
  draw(svg, view, sketcher, words);
  return { ...sketcher.finish(), texts: linesOfText(words) };
}
