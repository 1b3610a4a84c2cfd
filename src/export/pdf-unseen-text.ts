import type { jsPDF } from 'jspdf';

/** Built-in fonts that the report does not use. Each lends its codes to as many characters as it has letters. */
const FONTS = ['courier', 'times'].flatMap((name) =>
  ['normal', 'bold', 'italic', 'bolditalic'].map((style) => ({ name, style })),
);
const CODES = Array.from({ length: 256 }, (_, code) => code).filter(
  (code) => (code > 32 && code < 127) || (code > 160 && code !== 173),
);
/** Of Courier's letters, in font sizes. */
const ADVANCE = 0.6;
/** A character map may hold this many in one block. */
const BLOCK = 100;

interface FontEvent {
  font: { fontName: string; fontStyle: string; objectNumber: number; isAlreadyPutted?: boolean };
  out: (line: string) => void;
  newObject: () => number;
  putStream: (stream: { data: string; addLength1: boolean; objectId: number }) => void;
}

const hex = (value: number, digits: number): string => value.toString(16).padStart(digits, '0');

function characterMapOf(characters: string[]): string {
  const lines = characters.map(
    (character, i) =>
      `<${hex(CODES[i], 2)}> <${character.replace(/./gs, (unit) => hex(unit.charCodeAt(0), 4))}>`,
  );
  const blocks = Array.from({ length: Math.ceil(lines.length / BLOCK) }, (_, i) =>
    lines.slice(i * BLOCK, (i + 1) * BLOCK),
  );
  return [
    '/CIDInit /ProcSet findresource begin 12 dict begin begincmap',
    '/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def',
    '/CMapName /Adobe-Identity-UCS def /CMapType 2 def',
    '1 begincodespacerange <00> <ff> endcodespacerange',
    ...blocks.flatMap((block) => [`${block.length} beginbfchar`, ...block, 'endbfchar']),
    'endcmap CMapName currentdict /CMap defineresource pop end end',
  ].join('\n');
}

/** Invisible letters that every viewer reads as the characters of any script, so that pictured words can be found. */
export class UnseenText {
  private readonly characters: string[] = [];

  constructor(private readonly pdf: jsPDF) {
    pdf.internal.events.subscribe('putFont', (event: FontEvent) => this.putFont(event));
  }

  /** In points, at the current font size. */
  write(characters: string[], left: number, y: number, width: number): void {
    const { pdf } = this;
    const step = width / characters.length;
    const horizontalScale = step / (ADVANCE * pdf.getFontSize());
    pdf.saveGraphicsState();
    characters.forEach((character, i) => {
      if (!this.characters.includes(character)) this.characters.push(character);
      const index = this.characters.indexOf(character);
      const font = FONTS[Math.floor(index / CODES.length)];
      if (font)
        pdf
          .setFont(font.name, font.style)
          .text(String.fromCharCode(CODES[index % CODES.length]), left + i * step, y, {
            renderingMode: 'invisible',
            horizontalScale,
          });
    });
    pdf.restoreGraphicsState();
  }

  private putFont({ font, out, newObject, putStream }: FontEvent): void {
    const lent = FONTS.findIndex(({ name, style }) => name === font.fontName && style === font.fontStyle);
    if (lent < 0) return;
    const objectId = newObject();
    const data = characterMapOf(this.characters.slice(lent * CODES.length, (lent + 1) * CODES.length));
    putStream({ data, addLength1: false, objectId });
    out('endobj');
    Object.assign(font, { objectNumber: newObject(), isAlreadyPutted: true });
    out(
      `<< /Type /Font /Subtype /Type1 /BaseFont /Courier /Encoding /WinAnsiEncoding /ToUnicode ${objectId} 0 R >>`,
    );
    out('endobj');
  }
}
