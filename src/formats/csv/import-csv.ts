import { isSoundWall } from '../../plan/edits/add';
import { InputError } from '../../plan/input-error';
import { DEFAULT_MATERIAL, DEFAULT_WALL_LOSS_DB, OPEN } from '../../plan/materials';
import type { MaterialSegment } from '../../plan/plan';
import { MAX_COORDINATE, MAX_FIGURE, MAX_HOSTS } from '../../plan/schema';
import { LENGTH_UNITS, METRES_PER } from '../../plan/units';
import { listed } from '../../plan/words';
import { type Imported, type ImportOptions, Skipped } from '../imported';
import { withFloorsFrom } from './floor-column';
import { numberReader } from './numbers';
import type { Column, Row, Table } from './table';

const NUMERIC: Column[] = ['x', 'y', 'x1', 'y1', 'x2', 'y2', 'hosts', 'cost', 'loss'];
const YES = /^(1([.,]0+)?|true|t|yes|y|x|✓|✔|on|wahr|ja|vrai|oui|s[ií]|verdadero|vero)$/;
const NO = /^(0([.,]0+)?|false|f|no|n|off|falsch|nein|faux|non|falso|)$/;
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
      units[column] ??
      units.x ??
      units.x1 ??
      'm';
    const most = MAX_COORDINATE / METRES_PER[unit];
    const value = this.number(column, -most, most, figure);
    if (value === undefined) throw new BadRow(`row with no ${column}`);
    return value * METRES_PER[unit];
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
      /battery|power|socket|outlet|^ap$/.test(type) ||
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
        if (loss !== undefined && (losses.get(wall.material) ?? loss) !== loss)
          wall.material += ` (${loss} dB)`;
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
  if (losses.size > 0) imported.wallLossDb = Object.fromEntries(losses);
  return withFloorsFrom(
    imported,
    floorCells.map((cell) => (NOTHING.test(cell) ? '' : cell)),
    options.floor,
  );
}
