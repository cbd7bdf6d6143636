// A file's bytes become a grid: its text, or the sheet with the table.
import { InputError } from '../messages/inputError.js';
import { quoted } from '../messages/quoted.js';
import { decodeText } from './cells/decodeText.js';
import { isOldOrLockedWorkbook, isWorkbook } from './cells/fileKind.js';
import { type Grid, hasQuantity } from './cells/grid.js';
import { splitText } from './cells/splitText.js';
import { SHEET_SAMPLE_ROWS, type Sheet, type Tab } from './cells/workbook/sheet.js';
import { OptionError } from './flags.js';
import { MAX_TABLE_BYTES, overByteLimit } from './limits.js';
import type { Doubt } from './reading/audit/doubt.js';
import { findHeaderByPlace, findHeaderByWords } from './reading/header.js';
import type { TableOptions } from './table.js';

export interface Opened {
  readonly grid: Grid;
  /** A workbook's sheets, and the one that the grid is of. */
  readonly tabs: readonly Tab[];
  readonly tab?: Tab;
  readonly notes: readonly string[];
  /** If more than one sheet could be meant. */
  readonly doubt?: Doubt;
}

const LISTED_SHEETS = 8;

/** @throws InputError if the file cannot be opened as cells. */
export async function openTable(bytes: Uint8Array, options: TableOptions): Promise<Opened> {
  if (bytes.length > MAX_TABLE_BYTES) throw overByteLimit('the file', MAX_TABLE_BYTES);
  if (isOldOrLockedWorkbook(bytes)) {
    throw new InputError(
      'this is an xls workbook or one with a password; save it as plain xlsx or CSV',
    );
  }
  if (!isWorkbook(bytes)) {
    const notes: string[] = [];
    const grid = splitText(decodeText(bytes, options.encoding, notes), options, notes);
    return { grid, tabs: [], notes };
  }
  const { readWorkbook } = await import('./cells/workbook/readWorkbook.js');
  const read: ReadSheets = (readsOn) => readWorkbook(bytes, readsOn);
  return options.sheet === undefined
    ? openBestSheet(read, options)
    : openChosenSheet(read, options.sheet);
}

type ReadSheets = (readsOn: (sheet: Sheet) => boolean) => Sheet[];

function openChosenSheet(read: ReadSheets, choice: string | number): Opened {
  const isNamed = ({ tab }: Sheet): boolean =>
    typeof choice === 'string' && tab.name.toLowerCase() === choice.toLowerCase();
  const isNumbered = ({ tab }: Sheet): boolean => tab.number === Number(choice);
  const sheets = read((sheet) => isNamed(sheet) || isNumbered(sheet));
  const tabs = sheets.map(({ tab }) => tab);
  const chosen = sheets.find(isNamed) ?? sheets.find(isNumbered);
  if (chosen) return { grid: chosen.grid, tabs, tab: chosen.tab, notes: [] };
  throw new OptionError('sheet', `${quoted(choice)} names no sheet; it can be ${listSheets(tabs)}`);
}

function openBestSheet(read: ReadSheets, { amountColumn }: TableOptions): Opened {
  const holdsTable = ({ grid }: Sheet): boolean => {
    const rows = grid.rows.slice(0, SHEET_SAMPLE_ROWS);
    return (
      2 * rows.filter(hasQuantity).length > rows.length ||
      findHeaderByWords(rows, amountColumn) !== undefined
    );
  };
  // Only the first visible table is read past its sample, as that is nearly always the one.
  let likeliest: Sheet | undefined;
  const sheets = read((sheet) => {
    if (sheet.grid.rows.length === 0) return true;
    if (!sheet.tab.isHidden && holdsTable(sheet)) likeliest ??= sheet;
    return likeliest === sheet;
  });

  const used = sheets.filter(({ grid }) => grid.rows.length > 0);
  if (used.length === 0) throw new InputError('the workbook is empty');
  const visible = used.filter(({ tab }) => !tab.isHidden);
  const withNumbers = visible.filter(({ grid }) => grid.rows.some(hasQuantity));
  const hiddenTables = used.filter((sheet) => sheet.tab.isHidden && holdsTable(sheet));
  const candidates = [
    visible.filter(holdsTable),
    withNumbers.filter(
      ({ grid }) => findHeaderByPlace(grid.rows.slice(0, SHEET_SAMPLE_ROWS)) !== undefined,
    ),
    hiddenTables.length > 0 ? [...withNumbers, ...hiddenTables] : [],
    used,
  ].find((some) => some.length > 0)!;

  const [{ tab, grid, isCutShort }] = candidates;
  const rivals = candidates.map((sheet) => sheet.tab);
  const cures = rivals.slice(0, LISTED_SHEETS).map(({ name, number, isHidden }) => ({
    options: { sheet: name },
    effect: `${isHidden ? 'hidden ' : ''}tab ${number}`,
  }));
  const which = `${tab.isHidden ? 'the hidden sheet' : 'sheet'} ${quoted(tab.name)}`;
  return {
    grid: isCutShort ? openChosenSheet(read, tab.number).grid : grid,
    tabs: sheets.map((sheet) => sheet.tab),
    tab,
    notes: used.length > 1 ? [`read ${which}; --sheet chooses another`] : [],
    doubt:
      rivals.length > 1
        ? { cause: `the amounts could be on sheet ${listSheets(rivals)}`, cures }
        : undefined,
  };
}

function listSheets(tabs: readonly Tab[]): string {
  const names = tabs.slice(0, LISTED_SHEETS).map(({ name }) => quoted(name));
  return names.join(' or ') + (tabs.length > LISTED_SHEETS ? ' or a later one' : '');
}
