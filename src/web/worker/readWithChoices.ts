// Reads a table as the user has chosen, by turning the choices into the command's options.
import type { Finding } from '../../table/findings/finding.js';
import { withoutMisfits } from '../../table/flags.js';
import { type Opened, openTable } from '../../table/openTable.js';
import { auditUndecidedRows } from '../../table/reading/audit/audit.js';
import { choiceToIgnore, clearChoiceOf, surveyColumns } from '../../table/reading/columns.js';
import { findOutlines } from '../../table/reading/outline.js';
import type { Column, Entry } from '../../table/reading/reading.js';
import { type AuditedTable, auditTable } from '../../table/readTable.js';
import { formatRanges, rangesOf } from '../../table/rowList.js';
import { tableAsRead } from '../../table/source/tableAsRead.js';
import type { Table, TableOptions } from '../../table/table.js';
import type { ChosenRows, TableRead } from '../calls.js';
import type { Choices, ColumnChoice } from '../work/choices.js';
import { areEqual, columnFinder, type ColumnKey } from '../work/columnKey.js';
import { bytesOf, type Input } from '../work/readFile.js';
import { findTicks, ticksFor } from '../work/ticks.js';
import {
  findClassColumns,
  findUnmetPicks,
  keepApartOf,
  keyOfColumn,
  withLeaveChecked,
} from './chosenClasses.js';
import { chooseRows } from './chosenRows.js';
import { lineOf } from './lines.js';

export interface ChosenTable
  extends Pick<TableRead, 'lines' | 'choices' | 'classes' | 'unmetPicks' | 'lacking'>, ChosenRows {
  readonly audited: AuditedTable;
  /** It can be planned only if `audited` has no doubt. */
  readonly table: Table;
}

/** Columns are looked for under this many of a file's headers. */
const SEARCHED_HEADERS = 10;

/** @throws InputError if the file cannot be opened as cells. */
export async function readWithChoices(input: Input, given: Choices): Promise<ChosenTable> {
  const bytes = bytesOf(input);
  const notation = { ...given.notation };
  // The box has letters, and not bytes.
  if (typeof input === 'string') notation.encoding = undefined;
  const opened = await withoutMisfits({ ...notation, sheet: given.sheet }, (options) =>
    openTable(bytes, options),
  );
  const sheet = opened.tab?.name === given.sheet ? given.sheet : undefined;
  const lines = opened.grid.rows.map(lineOf);
  const byNumber = findTicks(given.ticks, lines);
  const outlines = given.columns.length > 0 ? findOutlines(opened.grid, {}) : [];
  const tables = outlines.slice(0, SEARCHED_HEADERS).map(surveyColumns);
  const findColumn = finderIn(tables);
  const auditWith = (
    { columns, onlyUnit }: Choices,
    keepApart?: string[],
  ): Promise<AuditedTable> => {
    const ofColumns = columnOptions(columns, findColumn, tables.length);
    const options = { ...notation, sheet, ...ofColumns, onlyUnit, keepApart };
    return auditWithTicks(opened, options, byNumber);
  };

  // Only a first reading shows which columns there are to keep apart.
  const mixed = await auditWith(given);
  const candidates = findClassColumns(mixed.reading, given.classes);
  const checked = withLeaveChecked(given, candidates, mixed.reading);
  const keepApart = keepApartOf(candidates, checked);
  const audited = keepApart.length > 0 ? await auditWith(checked, keepApart) : mixed;

  const classes = findClassColumns(audited.reading, given.classes);
  const unmetPicks = findUnmetPicks(classes, given.classes);
  const lacking = unmetPicks.find(
    (key) => !given.goesWithout?.some((other) => areEqual(other, key)),
  );
  // The page has lines of its own for the columns of classes.
  const findings = audited.findings.filter(({ kind }) => kind !== 'hazardsIgnored');
  const table = tableAsRead(audited.reading, audited.options);
  return {
    table,
    audited: { ...audited, findings: lacking ? [...findings, lostClasses(lacking)] : findings },
    lines,
    choices: {
      ...checked,
      sheet,
      ticks: ticksFor(lines, byNumber),
      columns: checked.columns.filter(({ column }) => findColumn(column)),
    },
    classes,
    unmetPicks,
    lacking,
    ...chooseRows(table, given),
  };
}

/** Gives the column that a key stands for, in the first of the file's tables that has it. */
type FindColumn = (key: ColumnKey) => { column: Column; columns: Column[] } | undefined;

function finderIn(tables: readonly Column[][]): FindColumn {
  const finders = tables.map((columns) => columnFinder(columns.map(keyOfColumn)));
  return (key) => {
    for (const [place, columns] of tables.entries()) {
      const index = finders[place](key);
      if (index !== undefined) return { column: columns[index], columns };
    }
    return undefined;
  };
}

/** The options that give the choices whose columns are still there. */
function columnOptions(
  choices: Choices['columns'],
  findColumn: FindColumn,
  tableCount: number,
): TableOptions {
  const optionsFor = (role: ColumnChoice['role'], spell = clearChoiceOf): string[] =>
    choices
      .filter((choice) => choice.role === role)
      .flatMap((choice) => findColumn(choice.column) ?? [])
      .map(({ column, columns }) => spell(column, columns));
  const ignored = optionsFor('ignored', (column, columns) =>
    choiceToIgnore(column, columns, tableCount),
  );
  return {
    nameColumn: optionsFor('name').at(0),
    amountColumn: optionsFor('amount').at(0),
    countColumn: optionsFor('count').at(0),
    ignoreColumns: ignored.join(',') || undefined,
    show: optionsFor('shown'),
  };
}

/** A row with no tick of its own is whatever the guess takes it for, and may still be in doubt. */
async function auditWithTicks(
  opened: Opened,
  options: TableOptions,
  ticks: ReadonlyMap<number, boolean>,
): Promise<AuditedTable> {
  const auditWith = (rows?: string): Promise<AuditedTable> =>
    withoutMisfits({ ...options, rows }, (fitting) => auditTable(opened, fitting));
  const guessed = await auditWith();
  if (ticks.size === 0 || opened.finding?.rank === 'doubt') return guessed;

  const numbersOf = (entries: readonly Entry[]): Set<number> =>
    new Set(entries.map(({ row }) => row.number));
  const substances = numbersOf(guessed.reading.substances);
  const inOtherUnits = numbersOf(guessed.reading.inOtherUnits);
  // The rows in other units are picked too, so that the note still counts them.
  const ticked = opened.grid.rows.filter(
    ({ number }) => ticks.get(number) ?? (substances.has(number) || inOtherUnits.has(number)),
  );
  if (ticked.every(({ number }) => inOtherUnits.has(number))) return withNoRows(guessed);
  const picked = await auditWith(formatRanges(rangesOf(ticked)));
  const undecided = auditUndecidedRows(guessed.reading, guessed.options, new Set(ticks.keys()));
  return { ...picked, findings: [...undecided, ...picked.findings] };
}

/** On the way to other rows, the user may well untick them all. */
function withNoRows({ reading, ...rest }: AuditedTable): AuditedTable {
  const sections = reading.sections.map((section) => ({ ...section, substances: [] }));
  const findings: Finding[] = [{ kind: 'noRowTicked', rank: 'doubt', cells: [], cures: [] }];
  return { ...rest, reading: { ...reading, sections, substances: [] }, findings };
}

function lostClasses({ heading }: ColumnKey): Finding {
  const cures = [{ options: { keepApart: undefined } }];
  return { kind: 'classesLost', heading, rank: 'doubt', cells: [], cures };
}
