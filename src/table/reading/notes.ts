// What the user should know about a reading that has no doubts.
import { finestPlaces, inUnits, showAmount } from '../../quantity/decimal.js';
import { exponentBetween } from '../../quantity/units.js';
import { counted } from '../../messages/counted.js';
import { quoted } from '../../messages/quoted.js';
import { firstText, type Row } from '../cells/grid.js';
import { listRows } from '../rowList.js';
import type { TableOptions } from '../table.js';
import { listColumns } from './columns.js';
import { headsAmounts, headsOtherNumbers } from './headings.js';
import type { Entry, Reading, Section } from './reading.js';
import { isCalledTotal } from './totals.js';

type Note = string | false | undefined;

const rowsOf = (entries: readonly Entry[]): Row[] => entries.map(({ row }) => row);

/** A note about some rows, if there are any. `say` is given their list. */
function about(rows: readonly Row[], say: (list: string) => string): Note {
  return rows.length > 0 && say(listRows(rows));
}

export function hasMixedUnits({ unit, units }: Reading): boolean {
  return [...units.keys()].some((other) => exponentBetween(other, unit) !== 0);
}

export function summaryOfReading({ substances, unit, sections }: Reading): string {
  const values = substances.map(({ value }) => value!);
  const places = finestPlaces(values);
  const total = values.reduce((sum, value) => sum + inUnits(value, places), 0n);
  const columns = sections.map(({ roles }) => {
    const names = roles.name ? `names from ${listColumns([roles.name])}` : 'no names';
    const classes = roles.class ? `, classes from ${listColumns([roles.class])}` : '';
    return `${names}, amounts from ${listColumns([roles.amount!])}${classes}`;
  });
  return (
    `read ${counted(substances.length, 'substance')}, ${showAmount(total, { places, unit })} in all, ` +
    `from ${listRows(rowsOf(substances))}: ${[...new Set(columns)].join('; then ')}`
  );
}

/** What was chosen, skipped, converted or rounded, and what counts though it may not be expected. */
export function notesOn(reading: Reading, options: TableOptions): string[] {
  const { substances, units } = reading;
  const where = (passes: (entry: Entry) => boolean | undefined): Row[] =>
    rowsOf(substances.filter(passes));
  const rounded = substances.find(({ isRounded }) => isRounded);
  const notes = [
    ...reading.sections.flatMap((section) => notesOnSection(section, options)),
    hasMixedUnits(reading) &&
      `converted ${[...units.keys()].map(quoted).join(' and ')} to one unit`,
    about(where(isCalledTotal), (list) => `counted ${list}, though it could pass for a total`),
    about(
      where(({ isRounded }) => isRounded),
      (list) => `rounded the amounts in ${list} ${describeRounding(rounded!)}`,
    ),
    about(
      where(({ row }) => row.isHidden),
      (list) => `counted hidden ${list}; --rows picks the rows that count`,
    ),
    about(
      where(({ value }) => value!.digits === 0n),
      (list) => `the amount is 0 in ${list}, which needs no container`,
    ),
    about(
      where(({ row }) => row.cells.some(({ text }) => text.includes('\n'))),
      (list) =>
        `a cell runs over several lines in ${list}; if it should not, look for a stray quote`,
    ),
  ];
  return [...new Set(notes.filter((note) => typeof note === 'string'))];
}

function notesOnSection(section: Section, options: TableOptions): Note[] {
  const { titles, header, columns, roles, candidates, defaultUnit, substances } = section;
  const taken = new Set(Object.values(roles));
  const numbers = columns.filter(
    (column) =>
      column.isNumeric &&
      !taken.has(column) &&
      column.heading !== '' &&
      !headsOtherNumbers(column.heading),
  );
  const names = candidates.name.filter((column) => column !== roles.name);
  const totals = rowsOf(section.totals.map(({ entry }) => entry));
  const used =
    substances.length + totals.length < section.rows.length &&
    new Set([...rowsOf(substances), ...totals]);
  const isWorded = columns.some(({ heading }) => headsAmounts(heading));
  return [
    numbers.length > 0 &&
      options.amountColumn === undefined &&
      `${listColumns(numbers)} holds numbers too; --amount-column chooses it`,
    names.length > 0 && `${listColumns(names)} could hold the names too; --name-column chooses it`,
    used &&
      about(
        section.rows.filter((row) => !used.has(row)),
        (list) => `skipped ${list}, with neither name nor amount`,
      ),
    defaultUnit.row &&
      `took the unit ${quoted(defaultUnit.unit)} from row ${defaultUnit.row.number}`,
    options.rows === undefined &&
      about(titles, (list) => `skipped ${list} (${quoted(firstText(titles[0]))}) as a title`),
    header.length > (isWorded ? 1 : 0) && `took ${listRows(header)} for the header`,
    about(totals, (list) => `skipped ${list} as the total of other rows`),
  ];
}

function describeRounding({ row, cell, written, unit }: Entry): string {
  const how = cell.stored ? 'as the sheet shows them' : 'to drop endless digits';
  return `${how}; row ${row.number} is read as ${showAmount(written!.digits, { ...written!, unit })}`;
}
