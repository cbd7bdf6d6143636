// The roles that the user has given to columns, as the options that the reader takes.
import type { Grid } from '../../table/cells/grid.js';
import {
  choiceToIgnore,
  clearChoiceOf,
  distinctTexts,
  surveyColumns,
} from '../../table/reading/columns.js';
import { findOutlines } from '../../table/reading/outline.js';
import type { Column } from '../../table/reading/reading.js';
import type { TableOptions } from '../../table/table.js';
import type { ChosenColumn } from '../calls.js';
import type { ColumnChoice } from '../work/choices.js';
import { columnFinder, type ColumnKey } from '../work/columnKey.js';

/** Columns are looked for under this many of a file's headers. */
const SEARCHED_HEADERS = 10;
const KEY_TEXTS = 50;

/** A choice, and where its column is. The choice waits if `place` is undefined. */
export interface PlacedChoice {
  readonly choice: ColumnChoice;
  readonly place?: { readonly table: number; readonly index: number };
}

/** The columns of each table in a file. */
export type Tables = readonly (readonly Column[])[];

export function keyOfColumn(column: Column): ColumnKey {
  return { heading: column.heading, texts: distinctTexts(column).slice(0, KEY_TEXTS) };
}

export function tablesOf(grid: Grid): Tables {
  return findOutlines(grid, {}).slice(0, SEARCHED_HEADERS).map(surveyColumns);
}

/** Finds each choice's column in the first table that has it, and notes the column's present texts. */
export function placeChoices(choices: readonly ColumnChoice[], tables: Tables): PlacedChoice[] {
  const keys = tables.map((columns) => columns.map(keyOfColumn));
  const finders = keys.map(columnFinder);
  return choices.map((choice) => {
    for (const [table, find] of finders.entries()) {
      const index = find(choice.column);
      if (index === undefined) continue;
      return { choice: { ...choice, column: keys[table][index] }, place: { table, index } };
    }
    return { choice };
  });
}

export function columnOptions(placed: readonly PlacedChoice[], tables: Tables): TableOptions {
  const optionsFor = (role: ColumnChoice['role'], spell = clearChoiceOf): string[] =>
    placed.flatMap(({ choice, place }) =>
      place && choice.role === role
        ? spell(tables[place.table][place.index], tables[place.table])
        : [],
    );
  const ignored = optionsFor('ignored', (column, columns) =>
    choiceToIgnore(column, columns, tables.length),
  );
  return {
    nameColumn: optionsFor('name').at(-1),
    amountColumn: optionsFor('amount').at(-1),
    countColumn: optionsFor('count').at(-1),
    ignoreColumns: ignored.join(',') || undefined,
    show: optionsFor('shown'),
  };
}

/**
 * The choices that shape the reading. If a chosen column of amounts or of counts is missing, the guess
 * takes its place and other amounts are poured, so that choice is among them too.
 */
export function columnsToList(placed: readonly PlacedChoice[]): ChosenColumn[] {
  const withRole = (role: ColumnChoice['role']): PlacedChoice[] =>
    placed.filter(({ choice }) => choice.role === role);
  const found = (role: ColumnChoice['role']): PlacedChoice[] =>
    withRole(role).filter(({ place }) => place);
  const foundOrWaiting = (role: ColumnChoice['role']): PlacedChoice[] =>
    (found(role).length > 0 ? found(role) : withRole(role)).slice(-1);
  const listed = [
    ...foundOrWaiting('amount'),
    ...foundOrWaiting('count'),
    ...found('name').slice(-1),
    ...found('shown'),
    // The page has a warning of its own for an ignored column of classes.
    ...found('ignored').filter(({ choice }) => !choice.mayMix?.length),
  ];
  return listed.map(({ choice, place }) => ({ choice, index: place?.index }));
}
