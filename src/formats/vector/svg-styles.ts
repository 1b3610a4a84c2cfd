import { newPen } from '#canvas';

export type Style = Record<string, string>;

/** The properties that an element inherits. */
export const INITIAL_STYLE: Style = {
  color: 'black',
  fill: 'black',
  'fill-opacity': '1',
  stroke: 'none',
  'stroke-opacity': '1',
  'stroke-width': '1',
  'stroke-dasharray': 'none',
  visibility: 'visible',
  'font-size': '16',
  'text-anchor': 'start',
};

const PROPERTIES = [
  ...Object.keys(INITIAL_STYLE),
  'display',
  'opacity',
  'clip-path',
  'overflow',
  'vector-effect',
];

/** Styles and event handlers are renamed, or the browser would report each against the page's security policy. */
export const parseSvg = (text: string): Document =>
  new DOMParser().parseFromString(
    text.replace(/(<\/?(?:\w+:)?)(style)(?=[\s/>])|(\s)(style|on[a-z]+)(?=\s*=)/g, '$1$3inert-$2$4'),
    'image/svg+xml',
  );

function specificityOf(selector: string): number {
  const count = (pattern: RegExp): number => selector.match(pattern)?.length ?? 0;
  return 1e4 * count(/#/g) + 100 * count(/[.[:]/g) + count(/(^|[\s>+~])[a-z]/gi);
}

/** Gives what an element's attributes, the style sheets and its own style set, in the order of the cascade. */
export function stylesOf(svg: Document): (element: Element) => Style {
  const rules = [...svg.querySelectorAll('inert-style')].flatMap(({ textContent }) => {
    // A sheet made this way follows no @import.
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(textContent ?? '');
    return [...sheet.cssRules]
      .filter((rule) => rule instanceof CSSStyleRule)
      .flatMap(({ selectorText, style }) =>
        selectorText.split(/,(?![^([]*[)\]])/).map((selector) => ({ selector, style })),
      )
      .filter(({ selector }) => CSS.supports(`selector(${selector})`));
  });
  rules.sort((a, b) => specificityOf(a.selector) - specificityOf(b.selector));
  const { style: inline } = document.createElement('div');
  return (element) => {
    const own: Style = {};
    const set = (name: string, value?: string | null): void => {
      if (value === 'inherit') delete own[name];
      else if (value) own[name] = value.trim();
    };
    for (const name of PROPERTIES) set(name, element.getAttribute(name));
    inline.cssText = element.getAttribute('inert-style') ?? '';
    const styles = [
      ...rules.filter(({ selector }) => element.matches(selector)).map(({ style }) => style),
      inline,
    ];
    for (const priority of ['', 'important'])
      for (const style of styles)
        for (const name of [...PROPERTIES, 'transform'])
          if (style.getPropertyPriority(name) === priority) set(name, style.getPropertyValue(name));
    return own;
  };
}

let pen: CanvasRenderingContext2D | undefined;

/** #rrggbb; the empty string for a pattern or gradient; null if nothing is painted. */
export function colourOf(style: Style, paint: 'fill' | 'stroke'): string | null {
  const value = /^currentcolor$/i.test(style[paint]) ? style.color : style[paint];
  if (value === 'none' || Number.parseFloat(style[`${paint}-opacity`]) === 0) return null;
  if (value.startsWith('url(')) return '';
  pen ??= newPen();
  pen.fillStyle = '#000';
  pen.fillStyle = value;
  const colour = String(pen.fillStyle);
  if (colour.startsWith('#')) return colour;
  if (!colour.startsWith('rgba')) return '';
  const [red, green, blue, alpha] = (colour.match(/[\d.]+/g) ?? []).map(Number);
  return alpha === 0 ? null : `#${((red << 16) | (green << 8) | blue).toString(16).padStart(6, '0')}`;
}
