import { InputError } from '../../plan/input-error';
import { startsWith } from '../bytes/text';
import { decodeDxf } from './code-pages';

// dxf-parser is not used: it drops unknown entities without a word, and spline weights and some extrusions too.

/** One DXF object: the group with code 0, and the groups up to the next. */
export class DxfRecord {
  readonly codes: number[] = [];
  readonly values: string[] = [];

  constructor(readonly type: string) {}

  text(code: number): string | undefined {
    const at = this.codes.indexOf(code);
    // Reading index -1 is a slow look-up by name, and most codes that are asked for are missing.
    return at < 0 ? undefined : this.values[at];
  }

  number(code: number, fallback = 0): number {
    return Number(this.text(code) ?? fallback);
  }

  numbers(code: number): number[] {
    return this.values.filter((_, i) => this.codes[i] === code).map(Number);
  }
}

export const looksLikeDxf = (head: string): boolean =>
  /^\s*(999\s*\n.*\n\s*)*0\s*\n\s*SECTION/i.test(head.replace(/\r\n?/g, '\n'));

const HOW_TO_MAKE_A_DXF =
  'Save it as an ASCII DXF and import that: in AutoCAD, Save As, then DXF; or convert it with the free ODA File Converter or LibreCAD.';

export function refuseOtherCadFiles(bytes: Uint8Array): void {
  if (startsWith(bytes, 'AC10') || startsWith(bytes, 'AC2.'))
    throw new InputError(`This is a DWG, which is a closed format. ${HOW_TO_MAKE_A_DXF}`);
  if (startsWith(bytes, 'AutoCAD Binary DXF'))
    throw new InputError(`This is a binary DXF. ${HOW_TO_MAKE_A_DXF}`);
}

/** The records of each section, by the section's name. Each list starts with its SECTION record. */
export function readSections(bytes: Uint8Array, encoding?: string): Map<string, DxfRecord[]> {
  const text = decodeDxf(bytes, encoding).trimStart();
  const lineEnd = text.includes('\n') ? '\n' : '\r';
  let at = 0;
  let lineNumber = 0;
  const nextLine = (): string => {
    const found = text.indexOf(lineEnd, at);
    const line = text.slice(at, found < 0 ? text.length : found).trim();
    at = found < 0 ? text.length : found + 1;
    lineNumber++;
    return line;
  };
  const sections = new Map<string, DxfRecord[]>();
  let open: DxfRecord[] | null = null;
  while (at < text.length) {
    const codeText = nextLine();
    if (codeText === '') continue;
    const code = Number(codeText);
    if (!Number.isInteger(code) && at < text.length)
      throw new InputError(
        `Line ${lineNumber} of the DXF should be a group code, but is "${codeText.slice(0, 30)}".`,
      );
    const value = nextLine();
    const record = open?.at(-1);
    if (code !== 0) {
      record?.codes.push(code);
      record?.values.push(value);
    } else if (value === 'EOF') break;
    else if (value === 'SECTION') open = [new DxfRecord(value)];
    else if (value !== 'ENDSEC') open?.push(new DxfRecord(value));
    else if (open) {
      sections.set(open[0].text(2) ?? '', open);
      open = null;
    }
  }
  if (!sections.has('ENTITIES'))
    throw new InputError('The DXF is cut short, or is no drawing: it has no complete ENTITIES section.');
  return sections;
}
