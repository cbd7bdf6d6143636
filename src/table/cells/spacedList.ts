// Lists as people type them: columns lined up with spaces, or a name and its amount with just one.
import { startOfAmountHeading } from '../reading/headings.js';
import { parseNumeral } from '../../quantity/numeral.js';
import { isKnownUnit } from '../../quantity/units.js';
import type { TableOptions } from '../table.js';
import { Grid, looksLikeAmount, quoteCell, rowError } from './grid.js';
import { isRule, linesOf, splitLine } from './lines.js';

const BULLET = /^([-*•]|\d+[.)]) (?=\p{L}.* )/u;
const GAP = /\s{2,}/;
/** No amount is longer, so no more of a line's end is searched for one. */
const AMOUNT_CHARACTERS = 40;

/**
 * Whether spaces set the amounts apart on more lines than commas do.
 * Throws if lines such as "Ethanol 1,5" leave it open.
 */
export function isSpacedList(
  sample: readonly string[],
  { decimal }: TableOptions,
  text: string,
): boolean {
  const lines = sample.filter((line) => !isRule(line));
  const hasAmount = (cells: readonly string[]): boolean =>
    cells.some((cell) => looksLikeAmount(cell.trim(), true));
  const spaced = lines.filter((line) => {
    const cells = cellsOf(line.split(GAP));
    const isPaddedCsv = cells.some((cell) => /^[,"]|,$|\D,\S|,\p{L}/u.test(cell));
    return cells.length > 1 && !isPaddedCsv && hasAmount(cells);
  });
  const withCommas = lines.filter((line) => hasAmount(line.split(',')));
  if (spaced.length !== withCommas.length || spaced.length === 0) {
    return spaced.length > withCommas.length;
  }
  if (!lines.some((line) => line.includes(','))) return spaced.length === lines.length;

  // Each line reads both ways, so look for a header, lined-up columns, or names like "Sample 1".
  const header = lines[lines.indexOf(spaced[0]) - 1];
  if (header?.includes(',') || !spaced.every((line) => /\s\d[\d.]*,\d/.test(line))) return false;
  if (spaced.some((line) => GAP.test(line))) return true;
  if (decimal) return decimal === ',';
  const names = new Set(spaced.map((line) => cellsOf([line])[0]));
  if (names.size === 1 && spaced.length > 1) return false;
  if (header !== undefined && startOfAmountHeading(header) > 0) return true;
  const number = text.slice(0, text.indexOf(spaced[0])).split('\n').length;
  const cure =
    'give --decimal comma if it is in the amount, or --decimal point if it ends the name';
  throw rowError({ number }, `the comma in ${quoteCell(spaced[0])} reads two ways; ${cure}`);
}

export function splitSpacedList(text: string): Grid {
  const grid = new Grid(' ');
  /** Where the columns start on the widest line so far. */
  let starts: number[] = [];
  let isAboveAmounts = true;
  for (const { line, number } of linesOf(text)) {
    const pieces = splitLine(line.trimStart(), number, GAP);
    let cells = cellsOf(pieces, number);
    isAboveAmounts &&= !cells.some((cell) => looksLikeAmount(cell, true));
    if (pieces.length >= starts.length) starts = startsOf(pieces, line);
    else if (pieces.length > 1) cells = underColumns(pieces, startsOf(pieces, line), starts);
    const cut = isAboveAmounts && cells.length === 1 ? startOfAmountHeading(cells[0]) : 0;
    if (cut > 0) cells = [cells[0].slice(0, cut).trim(), cells[0].slice(cut)];
    grid.add({ number, cells });
  }
  return grid;
}

/**
 * A line with no wide gap may still be a name and an amount. Given its row, a doubt is an error.
 */
function cellsOf(pieces: string[], number?: number): string[] {
  if (pieces.length > 1) return pieces;
  const line = pieces[0].replace(BULLET, '');
  const leading = /^(\S{1,20} ?\p{L}{1,12}) (?:of )?(\p{L}.*)$/u.exec(line);
  if (leading && isKnownUnit(parseNumeral(leading[1])?.unit ?? '')) return [leading[2], leading[1]];

  const end = line.slice(-AMOUNT_CHARACTERS);
  const amounts = Array.from(end.matchAll(/(?<= )-?[.\d¼-¾⅐-⅞]/g), ({ index }) =>
    end.slice(index),
  ).filter(parseNumeral);
  if (amounts.length === 0 || looksLikeAmount(line)) return pieces;
  if (amounts.length > 1 && number !== undefined && !/[/¼-¾⅐-⅞]/.test(amounts[0])) {
    const either = `${quoteCell(amounts[0])} or ${quoteCell(amounts[1])}`;
    throw rowError({ number }, `the amount could be ${either}; put two spaces before it`);
  }
  return [line.slice(0, -amounts[0].length).replace(/( [-–=]|:)? $/, ''), amounts[0]];
}

function startsOf(pieces: readonly string[], line: string): number[] {
  let end = 0;
  return pieces.map((piece) => (end = line.indexOf(piece, end) + piece.length) - piece.length);
}

/** A line with blank cells: each piece goes to the column that starts nearest to it. */
function underColumns(
  pieces: readonly string[],
  at: readonly number[],
  starts: readonly number[],
): string[] {
  const cells: string[] = [];
  for (const [index, piece] of pieces.entries()) {
    const distance = (column: number): number => Math.abs(starts[column] - at[index]);
    while (distance(cells.length + 1) < distance(cells.length)) cells.push('');
    cells.push(piece);
  }
  return cells;
}
