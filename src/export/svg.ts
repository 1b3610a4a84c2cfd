import type { Matrix } from '../geometry/matrix';
import { times } from '../geometry/matrix';
import type { Sheet } from './sheet';
import { canvasWidth, type Font, type PathStep, VectorPen } from './vector-pen';

const escaped = (text: string): string => text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);

function element(name: string, attributes: Record<string, string | number | false>, content = ''): string {
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value === false ? [] : [` ${key}="${escaped(String(value))}"`],
  );
  return `<${name}${written.join('')}${content ? `>${content}</${name}>` : '/>'}`;
}

const pathData = (path: PathStep[]): string =>
  path.map(([command, ...numbers]) => command + numbers.join(' ')).join('');

class SvgPen extends VectorPen {
  readonly elements: string[] = [];

  protected emitPath(path: PathStep[], mode: 'fill' | 'stroke'): void {
    const outline = {
      fill: 'none',
      stroke: this.strokeStyle,
      'stroke-width': Number(this.lineWidth.toFixed(2)),
      'stroke-linecap': this.lineCap !== 'butt' && this.lineCap,
      'stroke-linejoin': this.lineJoin !== 'miter' && this.lineJoin,
      'stroke-dasharray': this.dash.length > 0 && this.dash.join(' '),
    };
    this.add('path', { d: pathData(path), ...(mode === 'fill' ? { fill: this.fillStyle } : outline) });
  }

  protected beginClip(path: PathStep[]): void {
    const id = `clip-${this.elements.length}`;
    this.elements.push(
      element('clipPath', { id }, element('path', { d: pathData(path) })),
      `<g clip-path="url(#${id})">`,
    );
  }

  protected endClip(): void {
    this.elements.push('</g>');
  }

  protected emitText(text: string, x: number, y: number, { size, bold }: Font): void {
    const anchor = this.textAlign === 'center' ? 'middle' : this.textAlign === 'right' && 'end';
    this.add(
      'text',
      { x, y, fill: this.fillStyle, 'font-size': size, 'font-weight': bold && 'bold', 'text-anchor': anchor },
      escaped(text),
    );
  }

  protected emitImage(canvas: HTMLCanvasElement, matrix: Matrix): void {
    const { width, height } = canvas;
    const transform = `matrix(${times(matrix, [1 / width, 0, 0, 1 / height, 0, 0]).join(', ')})`;
    this.add('image', { width, height, transform, href: canvas.toDataURL() });
  }

  protected widthOf(text: string, font: Font): number {
    return canvasWidth(text, font);
  }

  private add(name: string, attributes: Parameters<typeof element>[1], content?: string): void {
    this.elements.push(
      element(
        name,
        { ...attributes, opacity: this.globalAlpha < 1 && Number(this.globalAlpha.toFixed(3)) },
        content,
      ),
    );
  }
}

export function sheetToSvg({ width, height, paint }: Sheet): string {
  const pen = new SvgPen();
  paint(pen);
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    'font-family': 'system-ui, sans-serif',
  };
  return `<?xml version="1.0" encoding="UTF-8"?>\n${element('svg', root, `\n${pen.elements.join('\n')}\n`)}\n`;
}
