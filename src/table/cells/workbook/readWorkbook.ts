import { InputError } from '../../../words/inputError.js';
import { findWordedHeader } from '../../reading/header.js';
import type { TableOptions } from '../../table.js';
import { Grid, hasAmount, quoteCell, type Row } from '../grid.js';
import { Archive } from './archive.js';
import { readOds } from './ods.js';
import { findWorkbookPart, readXlsx } from './xlsx.js';

/** So many rows show whether a sheet holds a table. */
const SAMPLE_ROWS = 200;

/** A sheet as it is being read. A reader stops giving it rows once it `isFull`. */
export class Sheet {
  readonly grid = new Grid();

  /** `isWanted` is asked once, after the first rows, whether the rest are needed. */
  constructor(
    readonly name: string,
    public isFull: boolean,
    private readonly isWanted: (sheet: Sheet) => boolean,
  ) {}

  add(row: Row): void {
    if (this.isFull) return;
    const before = this.grid.rows.length;
    this.grid.add(row);
    if (before < SAMPLE_ROWS && this.grid.rows.length === SAMPLE_ROWS) {
      this.isFull = !this.isWanted(this);
    }
  }
}

/** Called for each sheet of a workbook, in order. */
export type OpenSheet = (name: string) => Sheet;

/** The sheet that `--sheet` names, or else the only one with a table on it. */
export function readWorkbook(bytes: Uint8Array, options: TableOptions, notes: string[]): Grid {
  if (options.sheet !== undefined) return readNamedSheet(bytes, options.sheet);
  const isTable = ({ grid }: Sheet): boolean => {
    const rows = grid.rows.slice(0, SAMPLE_ROWS);
    return (
      findWordedHeader(rows, options.amountColumn) >= 0 ||
      2 * rows.filter(hasAmount).length > rows.length
    );
  };
  const sheets: Sheet[] = [];
  const isFirstTable = (sheet: Sheet): boolean => sheets.find(isTable) === sheet;
  readSheets(bytes, sheets, (name) => new Sheet(name, false, isFirstTable));

  const used = sheets.filter(({ grid }) => grid.rows.length > 0);
  if (used.length === 0) throw new InputError('the workbook is empty');
  const tables = used.length > 1 ? used.filter(isTable) : used;
  if (tables.length !== 1) {
    const names = listSheets(tables.length > 0 ? tables : used);
    throw new InputError(`the amounts could be on sheet ${names}; choose with --sheet`);
  }
  if (used.length > 1) notes.push(`read sheet ${listSheets(tables)}; --sheet chooses another`);
  return tables[0].isFull ? readNamedSheet(bytes, tables[0].name) : tables[0].grid;
}

function readNamedSheet(bytes: Uint8Array, choice: string | number): Grid {
  const isNamed = (name: string): boolean =>
    typeof choice === 'string' && name.toLowerCase() === choice.toLowerCase();
  const sheets: Sheet[] = [];
  readSheets(bytes, sheets, (name) => {
    const mayBe = isNamed(name) || sheets.length + 1 === Number(choice);
    return new Sheet(name, !mayBe, () => true);
  });
  const chosen = sheets.find(({ name }) => isNamed(name)) ?? sheets[Number(choice) - 1];
  if (chosen) return chosen.grid;
  throw new InputError(
    `--sheet ${quoteCell(choice)} names no sheet; it can be ${listSheets(sheets)}`,
  );
}

/** Reads a workbook into `sheets`, which grows as they come. */
function readSheets(bytes: Uint8Array, sheets: Sheet[], makeSheet: OpenSheet): void {
  const open: OpenSheet = (name) => sheets[sheets.push(makeSheet(name)) - 1];
  try {
    const archive = new Archive(bytes);
    const workbook = findWorkbookPart(archive);
    if (workbook) readXlsx(archive, workbook, open);
    else if (archive.has('content.xml')) readOds(archive, open);
    else {
      throw new InputError('this archive is no xlsx workbook; save the table as xlsx, ods or CSV');
    }
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      'the workbook is damaged or locked; open it and save it again as xlsx or CSV',
    );
  }
}

function listSheets(sheets: readonly Sheet[]): string {
  return sheets.map(({ name }) => quoteCell(name)).join(' or ');
}
