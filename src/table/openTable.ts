// A file's bytes become a grid: its text, or the sheet with the table.
import { InputError } from '../messages/inputError.js';
import { quoted } from '../messages/quoted.js';
import { type Decoded, decodeText } from './cells/decodeText.js';
import { isOldOrLockedWorkbook, isWorkbook } from './cells/fileKind.js';
import { type Grid, hasQuantity } from './cells/grid.js';
import { splitText } from './cells/splitText.js';
import { SHEET_SAMPLE_ROWS, type Sheet, type Tab } from './cells/workbook/sheet.js';
import type { Finding } from './findings/finding.js';
import { LISTED_CHOICES, listSheets } from './findings/lists.js';
import { OptionError } from './flags.js';
import { MAX_TABLE_BYTES, overByteLimit } from './limits.js';
import { findHeaderByPlace, findHeaderByWords } from './reading/header.js';
import type { TableOptions } from './table.js';

export interface Opened {
  readonly grid: Grid;
  /** A workbook's sheets, and the one that the grid is of. */
  readonly tabs: readonly Tab[];
  readonly tab?: Tab;
  /** About the encoding, or the choice of the sheet. */
  readonly finding?: Finding;
}

/** @throws InputError if the file cannot be opened as cells. */
export async function openTable(bytes: Uint8Array, options: TableOptions): Promise<Opened> {
  if (bytes.length > MAX_TABLE_BYTES) throw overByteLimit('the file', MAX_TABLE_BYTES);
  if (isOldOrLockedWorkbook(bytes)) {
    throw new InputError(
      'this is an xls workbook or one with a password; save it as plain xlsx or CSV',
    );
  }
  if (!isWorkbook(bytes)) return openText(bytes, options);
  const { readWorkbook } = await import('./cells/workbook/readWorkbook.js');
  const read: ReadSheets = (readsOn) => readWorkbook(bytes, readsOn);
  return options.sheet === undefined
    ? openBestSheet(read, options)
    : openChosenSheet(read, options.sheet);
}

function openText(bytes: Uint8Array, options: TableOptions): Opened {
  const { text, guess } = decodeText(bytes, options.encoding);
  const grid = splitText(text, options);
  return { grid, tabs: [], finding: guess && findingOnEncoding(guess) };
}

/** Only names and units can suffer from a wrong guess, so it is no doubt. */
function findingOnEncoding({ encoding, rival, isSafe }: NonNullable<Decoded['guess']>): Finding {
  const fact = { kind: 'guessedEncoding', encoding, cells: [] } as const;
  if (isSafe) return { ...fact, rank: 'note', cures: [] };
  const others = rival ? [{ options: { encoding: rival } }] : [];
  return {
    ...fact,
    rank: 'warning',
    cures: [{ options: { encoding }, confirms: true }, ...others],
  };
}

type ReadSheets = (readsOn: (sheet: Sheet) => boolean) => Sheet[];

function openChosenSheet(read: ReadSheets, choice: string | number): Opened {
  const isNamed = ({ tab }: Sheet): boolean =>
    typeof choice === 'string' && tab.name.toLowerCase() === choice.toLowerCase();
  const isNumbered = ({ tab }: Sheet): boolean => tab.number === Number(choice);
  const sheets = read((sheet) => isNamed(sheet) || isNumbered(sheet));
  const tabs = sheets.map(({ tab }) => tab);
  const chosen = sheets.find(isNamed) ?? sheets.find(isNumbered);
  if (chosen) return { grid: chosen.grid, tabs, tab: chosen.tab };
  const names = listSheets(tabs.map(({ name }) => name));
  throw new OptionError('sheet', `${quoted(choice)} names no sheet; it can be ${names}`);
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
  return {
    grid: isCutShort ? openChosenSheet(read, tab.number).grid : grid,
    tabs: sheets.map((sheet) => sheet.tab),
    tab,
    finding: used.length > 1 ? findingOnSheets(candidates.map((sheet) => sheet.tab)) : undefined,
  };
}

/** `rivals` are the sheets that are the likeliest to be meant. */
function findingOnSheets(rivals: readonly Tab[]): Finding {
  if (rivals.length === 1) {
    const [{ name: sheet, isHidden }] = rivals;
    return { kind: 'guessedSheet', sheet, isHidden, rank: 'note', cells: [], cures: [] };
  }
  const cures = rivals.slice(0, LISTED_CHOICES).map(({ name, number, isHidden }) => ({
    options: { sheet: name },
    outcome: `${isHidden ? 'hidden ' : ''}tab ${number}`,
  }));
  const sheets = rivals.map(({ name }) => name);
  return { kind: 'rivalSheets', sheets, rank: 'doubt', cells: [], cures };
}
