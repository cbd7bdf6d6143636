// Columns, sheets and names as a sentence lists them.
import { counted } from '../../messages/counted.js';
import { quoted, quotedApart } from '../../messages/quoted.js';
import { converts } from '../../quantity/units.js';
import { columnLetters } from '../cells/grid.js';
import type { NamedColumn } from './facts.js';
import type { NamedRow } from './finding.js';

/** So many columns or sheets are listed, and offered as cures. */
export const LISTED_CHOICES = 8;
const LISTED_NAMES = 20;

/** 'column B ("Before") or C ("After")'. */
export function listColumns(columns: readonly NamedColumn[]): string {
  return `column ${listChoices(columns, letterAndHeading)}`;
}

/** 'column B ("Lot"), C ("Owner") and 3 more'. */
export function listAllColumns(columns: readonly NamedColumn[]): string {
  return `column ${listSome(columns.map(letterAndHeading), LISTED_CHOICES)}`;
}

function letterAndHeading({ index, heading }: NamedColumn): string {
  return columnLetters(index) + (heading && ` (${quoted(heading)})`);
}

/** So many rows of one kind of unit: '438 liquids', '2 rows by weight' or '3 rows in "boxes"'. */
export function describeKind(unit: string, rows: number): string {
  if (converts(unit, 'L')) return counted(rows, 'liquid');
  if (converts(unit, 'g')) return `${counted(rows, 'row')} by weight`;
  return `${counted(rows, 'row')} in ${quoted(unit)}`;
}

export function listSheets(names: readonly string[]): string {
  return listChoices(names, quoted);
}

function listChoices<Choice>(all: readonly Choice[], nameOf: (one: Choice) => string): string {
  const names = all.slice(0, LISTED_CHOICES).map(nameOf);
  return names.join(' or ') + (all.length > LISTED_CHOICES ? ' or a later one' : '');
}

/** '"Oil"', '"Oil" and "Gin"', or '"Oil", "Gin", "Rum" and 6 more'. */
export function listNames(rows: readonly Pick<NamedRow, 'name'>[], most = LISTED_NAMES): string {
  const names = quotedApart(rows.slice(0, most).map(({ name }) => name));
  return listAll(rows.length > most ? [...names, `${rows.length - most} more`] : names);
}

/** The same for texts that are ready to show. */
export function listSome(items: readonly string[], most: number): string {
  const more = items.length > most ? [`${items.length - most} more`] : [];
  return listAll([...items.slice(0, most), ...more]);
}

/** "A", "A and B", or "A, B and C". */
function listAll(items: readonly string[]): string {
  const last = items.at(-1) ?? '';
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${last}` : last;
}
