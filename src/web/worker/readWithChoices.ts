// Reads a table as the user has chosen, by turning the choices into the command's options.
import type { Finding } from '../../table/findings/finding.js';
import { withoutMisfits } from '../../table/flags.js';
import { openTable } from '../../table/openTable.js';
import { type AuditedTable, auditTable } from '../../table/readTable.js';
import { tableAsRead } from '../../table/source/tableAsRead.js';
import type { Table } from '../../table/table.js';
import type { ChoicesFound } from '../calls.js';
import type { Choices } from '../work/choices.js';
import { areEqual, type ColumnKey } from '../work/columnKey.js';
import { bytesOf, type Input } from '../work/readFile.js';
import { findTicks } from '../work/ticks.js';
import { auditCarried } from './carriedWarnings.js';
import { checkMixing, findClassColumns, findUnmetPicks } from './chosenClasses.js';
import {
  columnOptions,
  columnsToList,
  type PlacedChoice,
  placeChoices,
  tablesOf,
} from './chosenColumns.js';
import { chooseRows } from './chosenRows.js';
import { auditWithTicks, rowsToList } from './chosenTicks.js';
import { linesOf } from './lines.js';

export interface ChosenTable extends ChoicesFound {
  readonly audited: AuditedTable;
  /** It can be planned only if `audited` has no doubt. */
  readonly table: Table;
}

/** @throws InputError if the file cannot be opened as cells. */
export async function readWithChoices(input: Input, given: Choices): Promise<ChosenTable> {
  const notation = { ...given.notation };
  // The box has letters, and not bytes.
  if (typeof input === 'string') notation.encoding = undefined;
  const bytes = bytesOf(input);
  const opened = await withoutMisfits({ ...notation, sheet: given.sheet }, (options) =>
    openTable(bytes, options),
  );
  const sheet = isSameSheet(opened.tab?.name, given.sheet) ? given.sheet : undefined;
  const tables = given.columns.length > 0 ? tablesOf(opened.grid) : [];
  const guess = (columns: readonly PlacedChoice[], keepApart?: string[]): Promise<AuditedTable> => {
    const ofColumns = columnOptions(columns, tables);
    const options = { ...notation, sheet, ...ofColumns, onlyUnit: given.onlyUnit, keepApart };
    return withoutMisfits(options, (fitting) => auditTable(opened, fitting));
  };

  // A first reading shows the names of the rows, and which columns there are to keep apart.
  const placed = placeChoices(given.columns, tables);
  const guessed = await guess(placed);
  const lines = linesOf(guessed.reading);
  const ticks = findTicks(given.ticks, lines);
  const mixed = await auditWithTicks(guessed, ticks);
  const { columns, inForce, keepApart } = checkMixing(placed, mixed.reading, given.classes);
  const audited =
    keepApart.length > 0 ? await auditWithTicks(await guess(inForce, keepApart), ticks) : mixed;

  const classes = findClassColumns(audited.reading, given.classes);
  const unmetPicks = findUnmetPicks(classes, given.classes);
  const lacking = unmetPicks.find(
    (key) => !given.goesWithout?.some((other) => areEqual(other, key)),
  );
  const carried = findTicks(given.carriedWarnings ?? [], lines);
  const findings = [
    // The page has lines of its own for the columns of classes.
    ...audited.findings.filter(({ kind }) => kind !== 'hazardsIgnored'),
    ...auditCarried(audited.reading, carried, ticks),
    ...(lacking ? [lostClasses(lacking)] : []),
  ];
  const table = tableAsRead(audited.reading, audited.options);
  return {
    table,
    audited: { ...audited, findings },
    lines,
    choices: {
      ...given,
      ticks: ticks.updated,
      columns,
      carriedWarnings: given.carriedWarnings && carried.updated,
    },
    tickedRows: rowsToList(guessed.reading, ticks),
    chosenColumns: columnsToList(inForce),
    classes,
    unmetPicks,
    lacking,
    ...chooseRows(table, given),
  };
}

function isSameSheet(name: string | undefined, chosen: string | undefined): boolean {
  return name?.toLowerCase() === chosen?.toLowerCase();
}

function lostClasses({ heading }: ColumnKey): Finding {
  const cures = [{ options: { keepApart: undefined } }];
  return { kind: 'classesLost', heading, rank: 'doubt', cells: [], cures };
}
