import { DEFAULT_MATERIAL, DEFAULT_WALL_LOSS_DB, OPEN } from '../../plan/catalogues/materials';
import { isSoundWall } from '../../plan/edits/add';
import { InputError } from '../../plan/input-error';
import { MAX_COORDINATE, MAX_FIGURE, MAX_HOSTS } from '../../plan/limits';
import type { MaterialSegment } from '../../plan/plan';
import { LENGTH_UNITS, type LengthUnit, METRES_PER } from '../../plan/units';
import { listed } from '../../plan/words';
import { type Imported, type ImportOptions, quoted, Skipped } from '../imported';
import { unitDoubts } from './doubts';
import { withFloorsFrom } from './floor-column';
import { numberReader } from './numbers';
import { type Column, type Row, type Table, unitNamed } from './table';

const NUMERIC: Column[] = ['x', 'y', 'x1', 'y1', 'x2', 'y2', 'hosts', 'cost', 'loss'];
const YES = /^(1([.,]0+)?|true|t|yes|y|x|✓|✔|on|wahr|ja|vrai|oui|s[ií]|verdadero|vero)$/;
const NO = /^(0([.,]0+)?|false|f|no|n|off|falsch|nein|faux|non|falso|)$/;
const POWERED = /battery|power|socket|outlet|access.?point|router|repeater|extender|mesh|\bw?aps?\b/;
const KNOWN_TYPE = /host|gateway|^gw$|client|user|desk|seat|device|laptop|phone/;
const TOTAL = /^((grand |sub)?totals?|sum|summe|gesamt|totale?)\W*$/i;
const NOTHING = /^(-|–|—|#?n\/?a|null|none|nan|\\n)?$/i;

/** A row that is left out. */
class BadRow extends Error {
  constructor(
    reason: string,
    readonly value?: string,
  ) {
    super(reason);
  }
}

const plainWord = (cell: string): string =>
  cell.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ').replace(/\.$/, '');

class RowReader {
  constructor(
    private readonly table: Table,
    private readonly row: Row,
    private readonly readNumber: (cell: string, row: number) => number,
    private readonly options: ImportOptions,
  ) {}

  text(column: Column): string | undefined {
    return this.row.cells[column] || undefined;
  }

  number(
    column: Column,
    least: number,
    most: number,
    cell = this.row.cells[column] ?? '',
  ): number | undefined {
    if (NOTHING.test(cell)) return undefined;
    const value = this.readNumber(cell, this.row.number);
    if (Number.isNaN(value)) throw new BadRow(`row whose ${column} is no number`, cell);
    if (value < least || value > most) throw new BadRow(`row whose ${column} is out of range`, cell);
    return value;
  }

  /** In metres. A unit in the cell beats the one asked for, which beats the header's. */
  length(column: Column): number {
    const [, figure, suffix] =
      /^(.*?)(?:(?<=\d)\s*(mm|cm|m|in|ft))?$/is.exec(this.row.cells[column] ?? '') ?? [];
    const { units } = this.table;
    const unit =
      LENGTH_UNITS.find((each) => each === suffix?.toLowerCase()) ??
      this.options.unit ??
      this.rowUnit() ??
      units[column] ??
      units.x ??
      units.x1 ??
      'm';
    const most = MAX_COORDINATE / METRES_PER[unit];
    const value = this.number(column, -most, most, figure);
    if (value === undefined) throw new BadRow(`row with no ${column}`);
    return value * METRES_PER[unit];
  }

  private rowUnit(): LengthUnit | undefined {
    const cell = this.text('unit') ?? '';
    if (/^(px|pixels?|deg(rees?)?)$/i.test(cell)) throw new BadRow('row whose unit is no length', cell);
    return unitNamed(cell);
  }

  flag(column: Column): boolean {
    const cell = plainWord(this.row.cells[column] ?? '');
    if (!YES.test(cell) && !NO.test(cell) && !NOTHING.test(cell))
      throw new BadRow(`row whose ${column} is neither yes nor no`, cell);
    return YES.test(cell);
  }

  point(): Imported['points'][number] {
    const { columns } = this.table;
    const place = { x: this.length('x'), y: this.length('y') };
    const type = plainWord(this.text('type') ?? '');
    const cost = this.number('cost', 0, MAX_FIGURE);
    const gateway = this.flag('gateway') || /gateway|^gw$/.test(type);
    const pinned = this.flag('pinned');
    const powered =
      this.flag('battery') ||
      POWERED.test(type) ||
      (this.table.listsAps && !columns.has('battery') && !columns.has('hosts') && !KNOWN_TYPE.test(type)) ||
      (cost !== undefined && !columns.has('battery') && !/host/.test(type));
    const battery =
      powered || gateway || pinned
        ? { cost: cost ?? 1, ...(gateway && { gateway }), ...(pinned && { pinned }) }
        : undefined;
    const given = this.number('hosts', 0, MAX_HOSTS);
    if (given !== undefined && !Number.isInteger(given))
      throw new BadRow('row whose hosts is not a whole number', this.text('hosts'));
    const hosts =
      given ?? (/host/.test(type) || (!battery && !columns.has('hosts')) ? 1 : battery ? undefined : 0);
    const [id, name] = [this.text('id'), this.text('name')];
    return {
      ...(id && { id }),
      ...(name && { name }),
      ...place,
      ...(hosts !== undefined && { hosts }),
      ...(battery && { battery }),
    };
  }

  wall(): MaterialSegment {
    const written = this.text('material') ?? this.text('type') ?? DEFAULT_MATERIAL;
    const material =
      [OPEN, ...Object.keys(DEFAULT_WALL_LOSS_DB)].find((known) => known === plainWord(written)) ?? written;
    const wall = {
      x1: this.length('x1'),
      y1: this.length('y1'),
      x2: this.length('x2'),
      y2: this.length('y2'),
      material,
    };
    if (!isSoundWall(wall)) throw new BadRow('wall of no length');
    return wall;
  }
}

export function importCsv(table: Table, name: string, options: ImportOptions): Imported {
  if (table.unscaled && !options.unit)
    throw new InputError(
      `The column "${table.unscaled}" is not in metres, nor in mm, cm, in or ft, and the file gives no scale. Convert the positions to one of these, and name it in the header, as in "x (m)".`,
    );
  const readNumber = numberReader(
    table.rows.flatMap(({ cells }) => NUMERIC.flatMap((column) => cells[column] ?? [])),
    table.delimiter,
  );
  const skipped = new Skipped();
  const imported: Imported = { name, walls: [], points: [], skipped: [], notes: [...table.notes] };
  const losses = new Map<string, number>();
  const floorCells: string[] = [];
  for (const row of table.rows) {
    const reader = new RowReader(table, row, readNumber, options);
    try {
      if (row.overflows) throw new BadRow('row with more cells than the header');
      if (Object.values(row.cells).some((cell) => TOTAL.test(cell))) throw new BadRow('row of totals');
      if (table.kind === 'points') imported.points.push(reader.point());
      else {
        const wall = reader.wall();
        const loss = reader.number('loss', 0, 1000);
        // A loss with no material is that wall's alone.
        const isNameless = !reader.text('material') && !reader.text('type');
        const usual =
          losses.get(wall.material) ?? (isNameless ? DEFAULT_WALL_LOSS_DB[DEFAULT_MATERIAL] : loss);
        if (loss !== undefined && usual !== loss) wall.material += ` (${loss} dB)`;
        if (loss !== undefined) losses.set(wall.material, loss);
        imported.walls.push(wall);
      }
      floorCells.push(row.cells.floor ?? '');
    } catch (error) {
      if (!(error instanceof BadRow)) throw error;
      skipped.add(
        error.message,
        1,
        `row ${row.number}${error.value ? `: "${error.value.slice(0, 30)}"` : ''}`,
      );
    }
  }
  imported.skipped = skipped.list();
  if (imported.walls.length + imported.points.length === 0)
    throw new InputError(
      table.rows.length > 0
        ? `No row could be read: ${imported.skipped.join('; ')}.`
        : 'There are no rows under the header.',
    );
  if (table.kind === 'points' && !table.columns.has('hosts') && imported.points.some(({ hosts }) => hosts))
    imported.notes.push('There is no hosts column, so each host point got one host.');
  const unknown = [...new Set(imported.walls.map(({ material }) => material))].filter(
    (each) => each !== OPEN && !losses.has(each) && !Object.hasOwn(DEFAULT_WALL_LOSS_DB, each),
  );
  if (unknown.length > 0)
    imported.notes.push(
      `No loss is given for ${listed(unknown)}; unless the plan has one, it counts as ${DEFAULT_MATERIAL}.`,
    );
  const hasUnit =
    options.unit ||
    Object.keys(table.units).length > 0 ||
    table.rows.some(({ cells }) => unitNamed(cells.unit ?? '') || /[a-z]$/i.test(cells.x ?? cells.x1 ?? ''));
  imported.checks = [
    ...table.checks,
    ...(hasUnit ? [] : unitDoubts(imported).map((text) => ({ text, control: 'unit' as const }))),
  ];
  if (table.kind === 'points' && !table.columns.has('hosts') && !table.columns.has('battery')) {
    const strange = [...new Set(table.rows.map(({ cells }) => plainWord(cells.type ?? '')))].filter(
      (type) => !NOTHING.test(type) && !POWERED.test(type) && !KNOWN_TYPE.test(type),
    );
    if (table.listsAps) imported.notes.push('The file lists APs, so its rows became battery points.');
    else if (strange.length > 0 && !table.columns.has('cost'))
      imported.checks.push(
        `Rows of type ${quoted(strange)} were taken as host points. For a place with power, write "battery".`,
      );
  }
  if (losses.size > 0) imported.wallLossDb = Object.fromEntries(losses);
  return withFloorsFrom(
    imported,
    floorCells.map((cell) => (NOTHING.test(cell) ? '' : cell)),
    options.floor,
  );
}
