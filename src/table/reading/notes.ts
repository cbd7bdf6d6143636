// What the user should know about a reading that has no doubts.
import { finestPlaces, inUnits, showAmount } from '../../quantity/decimal.js';
import { isSameUnit } from '../../quantity/units.js';
import { counted } from '../../messages/counted.js';
import { quoted } from '../../messages/quoted.js';
import { forShell } from '../../messages/shell.js';
import type { Row } from '../cells/grid.js';
import { flagsOf } from '../flags.js';
import { listRows } from '../rowList.js';
import type { TableOptions } from '../table.js';
import { clearChoiceOf, listColumns } from './columns.js';
import { headsAmounts, headsOtherNumbers } from './headings.js';
import { findClassColumn, nameOfRow } from './layout.js';
import type { Entry, Reading, Section } from './reading.js';
import { isCalledTotal } from './totals.js';

const LISTED_NAMES = 20;

type Note = string | false | undefined;

const rowsOf = (entries: readonly Entry[]): Row[] => entries.map(({ row }) => row);

/** A note about some rows, if there are any. `say` is given their list. */
function about(rows: readonly Row[], say: (list: string) => string): Note {
  return rows.length > 0 && say(listRows(rows));
}

export function hasMixedUnits({ unit, units }: Reading): boolean {
  return [...units.keys()].some((other) => !isSameUnit(other, unit));
}

export function summaryOfReading({ grid, substances, unit, sections }: Reading): string {
  const values = substances.map(({ value }) => value!);
  const places = finestPlaces(values);
  const total = values.reduce((sum, value) => sum + inUnits(value, places), 0n);
  const columns = sections.map(({ roles }) => {
    const names = roles.name ? `names from ${listColumns([roles.name])}` : 'no names';
    const classes = roles.class ? `, classes from ${listColumns([roles.class])}` : '';
    return `${names}, amounts from ${listColumns([roles.amount!])}${classes}`;
  });
  const read = `read ${counted(substances.length, 'substance')}, ${showAmount(total, { places, unit })} in all, from ${listRows(rowsOf(substances))}`;
  // Whoever typed a name and an amount on each line knows of no columns.
  const isTyped = grid.pattern && substances.every(({ row }) => row.cut);
  return isTyped ? read : `${read}: ${[...new Set(columns)].join('; then ')}`;
}

/** What changes the plan and may not be expected: rows that are left out, counted after all, or rounded. */
export function keyNotesOn(reading: Reading, options: TableOptions): string[] {
  const { substances } = reading;
  const rounded = substances.find(({ isRounded }) => isRounded);
  return present([
    ...notesOnRowsLeftOut(reading, options),
    about(
      rowsWhere(reading, isCalledTotal),
      (list) => `counted ${list}, though it could pass for a total`,
    ),
    about(
      rowsWhere(reading, ({ isRounded }) => isRounded),
      (list) => `rounded the amounts in ${list} ${describeRounding(rounded!)}`,
    ),
    about(
      rowsWhere(reading, ({ row }) => row.isHidden),
      (list) => `counted hidden ${list}; --rows picks the rows that count`,
    ),
  ]);
}

/** What else was chosen or converted. */
export function otherNotesOn(reading: Reading, options: TableOptions): string[] {
  return present([
    ...reading.sections.flatMap((section) => notesOnSection(section, options)),
    hasMixedUnits(reading) &&
      `converted ${[...reading.units.keys()].map(quoted).join(' and ')} to one unit`,
    about(
      rowsWhere(reading, ({ value }) => value!.digits === 0n),
      (list) => `the amount is 0 in ${list}, which needs no container`,
    ),
    about(
      rowsWhere(reading, ({ row }) => row.cells.some(({ text }) => text.includes('\n'))),
      (list) =>
        `a cell runs over several lines in ${list}; if it should not, look for a stray quote`,
    ),
  ]);
}

/** Points to a column that looks like classes, if none are kept apart. */
export function noteOnClassColumn({ sections }: Reading): string[] {
  const column = findClassColumn(sections[0]);
  if (!column) return [];
  const flags = forShell(...flagsOf({ keepApart: clearChoiceOf(column, sections[0].columns) }));
  return [
    `${listColumns([column])} looks like classes, but they are kept apart only with ${flags}`,
  ];
}

function present(notes: readonly Note[]): string[] {
  return [...new Set(notes.filter((note) => typeof note === 'string'))];
}

function rowsWhere(reading: Reading, passes: (entry: Entry) => boolean | undefined): Row[] {
  return rowsOf(reading.substances.filter(passes));
}

/** Every row that is neither a substance nor a header is in one of these, by name. */
function notesOnRowsLeftOut(reading: Reading, options: TableOptions): Note[] {
  const { grid, sections, substances } = reading;
  const headers = sections.flatMap(({ header }) => header);
  if (substances.length + headers.length === grid.rows.length) return [];
  const used = numbersOf([...rowsOf(substances), ...headers]);
  const leftOut = grid.rows.filter(({ number }) => !used.has(number));
  const named = (rows: readonly Row[], say: (list: string) => string): Note =>
    about(rows, (list) => say(`${list} (${listNames(rows, sections[0])})`));
  if (options.rows !== undefined) return [named(leftOut, (list) => `left out ${list}`)];

  const titles = numbersOf(sections.flatMap((section) => section.titles));
  const totals = numbersOf(
    sections.flatMap((section) => section.totals.map(({ entry }) => entry.row)),
  );
  const remarks = numbersOf(sections.flatMap((section) => section.remarks));
  const among = (numbers: Set<number>): Row[] =>
    leftOut.filter(({ number }) => numbers.has(number));
  const others = leftOut.filter(({ number }) =>
    [titles, totals, remarks].every((numbers) => !numbers.has(number)),
  );
  return [
    named(among(titles), (list) => `skipped ${list} as a title`),
    named(among(totals), (list) => `skipped ${list} as the total of other rows`),
    named(among(remarks), (list) => `skipped ${list} as a heading or a remark`),
    named(others, (list) => `skipped ${list}, with neither name nor amount`),
  ];
}

function numbersOf(rows: readonly Row[]): Set<number> {
  return new Set(rows.map(({ number }) => number));
}

function listNames(rows: readonly Row[], section: Section): string {
  const names = rows.slice(0, LISTED_NAMES).map((row) => quoted(nameOfRow(row, section)));
  const more = rows.length > LISTED_NAMES ? ` and ${rows.length - LISTED_NAMES} more` : '';
  return names.join(', ') + more;
}

function notesOnSection(section: Section, options: TableOptions): Note[] {
  const { header, columns, roles, candidates, defaultUnit } = section;
  const taken = new Set(Object.values(roles));
  const numbers = columns.filter(
    (column) =>
      column.isNumeric &&
      !taken.has(column) &&
      column.heading !== '' &&
      !headsOtherNumbers(column.heading),
  );
  const names = candidates.name.filter((column) => column !== roles.name);
  const hasAmountWord = columns.some(({ heading }) => headsAmounts(heading));
  return [
    numbers.length > 0 &&
      options.amountColumn === undefined &&
      `${listColumns(numbers)} holds numbers too; --amount-column chooses it`,
    names.length > 0 && `${listColumns(names)} could hold the names too; --name-column chooses it`,
    defaultUnit.row &&
      `took the unit ${quoted(defaultUnit.unit)} from row ${defaultUnit.row.number}`,
    header.length > (hasAmountWord ? 1 : 0) && `took ${listRows(header)} for the header`,
  ];
}

function describeRounding({ row, cell, written, unit }: Entry): string {
  const how = cell.stored ? 'as the sheet shows them' : 'to drop endless digits';
  return `${how}; row ${row.number} is read as ${showAmount(written!.digits, { ...written!, unit })}`;
}
