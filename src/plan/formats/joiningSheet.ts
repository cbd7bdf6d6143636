// The workbook's last sheet: each portion beside the user's own row, to join the plan to its list.
import { memoize } from '../../core/memoize.js';
import type { Message } from '../../messages/message.js';
import { printable } from '../../messages/printable.js';
import { formatDecimal, formatFixed } from '../../quantity/decimal.js';
import { writtenText } from '../../table/cells/cell.js';
import { cellAt } from '../../table/cells/grid.js';
import { MAX_COLUMNS } from '../../table/limits.js';
import { valueReader } from '../../table/source/cellValues.js';
import { type SourceColumns, type SourceRow, sourceOf } from '../../table/source/sourceRow.js';
import { type NamedPacking, slotsOf } from '../namedPacking.js';
import { shownName } from '../../messages/names.js';
import type { Origins } from '../rows/origins.js';
import { widthFor } from './cellSize.js';
import { type CellToWrite, type RowToWrite, SHEET_ROWS, type SheetToWrite } from './xlsx.js';

/** Any more would take gigabytes to write. */
const MAX_CELLS = 10_000_000;
/** The first rows decide how wide the columns are. */
const MEASURED_ROWS = 200;

/**
 * It has a row for each portion or, where a portion is of combined rows, for each of those. It
 * prints with the `margins` of the first sheet.
 *
 * @returns undefined for a plan that was not read from a list, and for one that is too large, which
 * `notes` are then told of.
 */
export function joiningSheet(
  named: NamedPacking,
  margins: Pick<SheetToWrite, 'header' | 'footer'>,
  notes: Message[],
): SheetToWrite | undefined {
  const { origins, instance, places, unit } = named;
  const sources = origins?.table.substances.map(sourceOf);
  if (!origins || !sources?.every((source) => source !== undefined)) return undefined;

  const headings = headingsOf(sources);
  const ours = ['Container', unit ? `Portion (${shownName(unit)})` : 'Portion', 'Row'];
  const width = ours.length + headings.length;
  const height = 1 + countParts(named, origins);
  if (width > MAX_COLUMNS || height > SHEET_ROWS || width * height > MAX_CELLS) {
    const text = `the workbook has no sheet with the list's own columns, since ${height} rows of ${width} columns are too many; the JSON has each substance's row`;
    notes.push({ rank: 'note', text });
    return undefined;
  }

  const own = new OwnColumns(headings, sources);
  // The user's headings stay as they are, so it is ours that give way.
  const heading = ours.map((text) => (headings.includes(text) ? `${text} in the plan` : text));
  return {
    name: 'Rows',
    columns: [
      { width: widthFor([heading[0]]), style: 'centred' },
      { width: widthFor([heading[1], formatFixed(instance.capacity, places)]), style: 'number' },
      { width: widthFor([heading[2]]), style: 'centred' },
      ...own.widths().map((width) => ({ width, style: 'text' as const })),
    ],
    heading: [...heading, ...headings.map(harmless)],
    groups: containersOf(named, origins, own),
    header: margins.header,
    footer: margins.footer,
    isLandscape: true,
  };
}

function countParts({ packing }: NamedPacking, origins: Origins): number {
  return packing.amounts.reduce(
    (count, amount, slot) => count + (amount > 0 ? origins.partsAt(slot).length : 0),
    0,
  );
}

function* containersOf(
  named: NamedPacking,
  origins: Origins,
  own: OwnColumns,
): Generator<RowToWrite[]> {
  for (let index = 0; index < named.used; index++) {
    const parts = slotsOf(named, index).flatMap((slot) => origins.partsAt(slot));
    yield parts.map(({ row, amount }) => [
      index + 1,
      Number(formatDecimal(amount, named.places)),
      origins.table.substances[row].row!,
      ...own.cellsOf(row),
    ]);
  }
}

/** Of all the tables that were read. Columns of one heading are one column. */
function headingsOf(sources: readonly SourceRow[]): string[] {
  const tables = new Set(sources.map(({ columns }) => columns));
  return [
    ...new Set(
      [...tables].flatMap(({ headings, filled }) => filled.map((index) => headings[index])),
    ),
  ];
}

/** The user's cells, under the sheet's headings. */
class OwnColumns {
  private readonly readValue: ReturnType<typeof valueReader>;

  /** Where a table has each heading, or -1. */
  private readonly indicesIn = memoize((table: SourceColumns) => {
    const indexOf = new Map(table.headings.map((heading, index) => [heading, index]));
    return this.headings.map((heading) => indexOf.get(heading) ?? -1);
  });

  constructor(
    private readonly headings: readonly string[],
    private readonly sources: readonly SourceRow[],
  ) {
    this.readValue = valueReader(sources);
  }

  cellsOf(row: number): CellToWrite[] {
    const source = this.sources[row];
    return this.indicesIn(source.columns).map((index) => {
      const value = this.readValue(source, index);
      return typeof value === 'string' ? harmless(value) : value;
    });
  }

  widths(): number[] {
    const measured = this.sources.slice(0, MEASURED_ROWS);
    return this.headings.map((heading, place) => {
      const cells = measured.map(({ row, columns }) => cellAt(row, this.indicesIn(columns)[place]));
      return widthFor([heading, ...cells.map(writtenText)]);
    });
  }
}

/** A cell's spaces, tabs and line breaks stay, so that a lookup finds it. */
function harmless(text: string): string {
  return text.replace(/[^\t\n]+/g, printable);
}
