import { requireBytes } from '../text/format.js';
import { InputError } from '../words/inputError.js';
import { decodeText } from './cells/decodeText.js';
import { findWordedHeader } from './layout/findHeader.js';
import { hasAmount, quoteCell } from './cells/grid.js';
import { MAX_TABLE_BYTES, overByteLimit } from './limits.js';
import { readCsv } from './cells/readCsv.js';
import type { Sheet } from './cells/readWorkbook.js';
import { type GridOptions, type Table, tableOf } from './tableOf.js';

/** Each settles what a file leaves open. They are the command's flags of the same names. */
export interface TableOptions extends GridOptions {
  /** A label that TextDecoder knows, such as "windows-1250". */
  readonly encoding?: string;
  /** A workbook's sheet, by name or by number from 1. */
  readonly sheet?: string | number;
}

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const OLD_OR_LOCKED_WORKBOOK = [0xd0, 0xcf, 0x11, 0xe0];

/**
 * Reads the substances from CSV or TSV text, or from the bytes of a CSV, TSV or xlsx file. O(size).
 *
 * @throws InputError with the row, the cause and the cure, for anything that it would have to guess.
 */
export async function readTable(
  input: string | Uint8Array,
  options: TableOptions = {},
): Promise<Table> {
  const bytes = requireBytes('input', input);
  if (options.decimal !== undefined && options.decimal !== '.' && options.decimal !== ',') {
    throw new RangeError(`decimal must be "." or ",", got ${quoteCell(options.decimal)}`);
  }
  const notes: string[] = [];
  const encoding = typeof input === 'string' ? 'utf-8' : options.encoding;
  const content = await openTable(bytes, { ...options, encoding }, notes);
  if (typeof content !== 'string') return tableOf(content, options, notes);
  const commaIsInNumbers = options.decimal !== undefined && options.amountColumn === undefined;
  return tableOf(readCsv(content, commaIsInNumbers), options, notes);
}

/** The text of a file or, if it is a workbook, the sheet with the table. */
export async function openTable(
  bytes: Uint8Array,
  options: TableOptions,
  notes: string[],
): Promise<string | Sheet> {
  if (bytes.length > MAX_TABLE_BYTES) throw overByteLimit('the file', MAX_TABLE_BYTES);
  const startsWith = (magic: number[]): boolean =>
    magic.every((byte, index) => bytes[index] === byte);
  if (startsWith(OLD_OR_LOCKED_WORKBOOK)) {
    throw new InputError(
      'this is an xls workbook or one with a password; save it as plain xlsx or CSV',
    );
  }
  if (!startsWith(ZIP)) return decodeText(bytes, options.encoding, notes);
  const { readWorkbook } = await import('./cells/readWorkbook.js');
  return chooseSheet(await readWorkbook(bytes), options, notes);
}

function chooseSheet(
  sheets: readonly Sheet[],
  { sheet, amountColumn }: TableOptions,
  notes: string[],
): Sheet {
  const list = (some: readonly Sheet[]): string =>
    some.map(({ name }) => quoteCell(name)).join(' or ');
  if (sheet !== undefined) {
    const named = sheets.find(
      ({ name }) => typeof sheet === 'string' && name.toLowerCase() === sheet.toLowerCase(),
    );
    const chosen = named ?? sheets[Number(sheet) - 1];
    if (chosen) return chosen;
    throw new InputError(`--sheet ${quoteCell(sheet)} names no sheet; it can be ${list(sheets)}`);
  }

  const used = sheets.filter(({ rows }) => rows.length > 0);
  const isTable = ({ rows }: Sheet): boolean =>
    findWordedHeader(rows, amountColumn) >= 0 || 2 * rows.filter(hasAmount).length > rows.length;
  const tables = used.length > 1 ? used.filter(isTable) : used;
  if (used.length === 0) throw new InputError('the workbook is empty');
  if (tables.length !== 1) {
    throw new InputError(
      `the amounts could be on sheet ${list(tables.length > 0 ? tables : used)}; choose with --sheet`,
    );
  }
  if (used.length > 1) notes.push(`read sheet ${list(tables)}; --sheet chooses another`);
  return tables[0];
}
