// Which columns the page keeps apart: those that the user has picked, and every column of hazards,
// unless the user has let this list mix.
import { memoize } from '../../core/memoize.js';
import type { Difference } from '../../plan/differences.js';
import { cellAt } from '../../table/cells/grid.js';
import { clearChoiceOf, surveyColumns } from '../../table/reading/columns.js';
import type { Reading, Section } from '../../table/reading/reading.js';
import type { ClassColumn, Differences } from '../calls.js';
import type { ColumnChoice } from '../work/choices.js';
import {
  columnFinder,
  type ColumnInTable,
  type ColumnKey,
  columnsFinder,
} from '../work/columnKey.js';
import { keyOfColumn, type PlacedChoice } from './chosenColumns.js';

/** Surveyed anew, since an ignored column has no cells in its section. */
export function keysOf(section: Section): ColumnKey[] {
  return surveyColumns(section).map(keyOfColumn);
}

/** The columns that are `picked` or tell of hazards. */
export function findClassColumns(
  { sections }: Reading,
  picked: readonly ColumnKey[],
): ClassColumn[] {
  return sections.flatMap((section, place) => {
    const { columns } = section;
    const table = keysOf(section);
    const findColumn = columnFinder(table);
    const picks = new Map(picked.map((key) => [findColumn(key), key]));
    const hazards = new Set(section.hazards);
    const ignored = new Set(section.ignored);
    const classes = new Set(section.classes);
    const found = columns.filter((column) => picks.has(column.index) || hazards.has(column));
    return found.map((column) => ({
      section: place,
      table,
      index: column.index,
      option: clearChoiceOf(column, columns),
      pick: picks.get(column.index),
      isHazard: hazards.has(column),
      isIgnored: ignored.has(column),
      isKeptApart: classes.has(column),
    }));
  });
}

/** The picked columns that the list does not have. */
export function findUnmetPicks(
  classes: readonly ClassColumn[],
  picked: readonly ColumnKey[],
): ColumnKey[] {
  const find = columnsFinder(
    classes.filter(({ isKeptApart, isIgnored }) => isKeptApart || isIgnored),
  );
  return picked.filter((key) => find(key).length === 0);
}

export interface Mixing {
  /** All the choices of columns, each with its `mayMix` filled in. */
  readonly columns: readonly ColumnChoice[];
  /** The same, less each choice to let substances mix that has to wait. */
  readonly inForce: readonly PlacedChoice[];
  /** The option `keepApart`. One heading stands for that column in every table. */
  readonly keepApart: string[];
}

/**
 * A choice to ignore a column of classes holds for the substances that the list had at the time.
 * While the list has any other substance, the choice waits and the column is kept apart.
 */
export function checkMixing(
  placed: readonly PlacedChoice[],
  reading: Reading,
  picked: readonly ColumnKey[],
): Mixing {
  const classes = findClassColumns(reading, picked);
  const findIgnored = columnsFinder(classes.filter(({ isIgnored }) => isIgnored));
  const mixed = new Set<ClassColumn>();
  const columns: ColumnChoice[] = [];
  const inForce: PlacedChoice[] = [];
  for (const { choice: given, place } of placed) {
    const ignored = given.role === 'ignored' ? findIgnored(given.column) : [];
    const substances = ignored.flatMap((column) => namesWithCells(reading, column));
    const choice = { ...given, mayMix: given.mayMix ?? substances };
    columns.push(choice);
    const mayMix = new Set(choice.mayMix);
    if (!substances.every((substance) => mayMix.has(substance))) continue;
    inForce.push({ choice, place });
    for (const column of ignored) mixed.add(column);
  }
  const kept = classes.filter((column) => !mixed.has(column));
  return { columns, inForce, keepApart: [...new Set(kept.map(({ option }) => option))] };
}

function namesWithCells({ sections }: Reading, { section, index }: ClassColumn): string[] {
  return sections[section].substances.map(({ name, row }) => `${name}\t${cellAt(row, index).text}`);
}

/** A column that the user has let mix is left out, since the page warns of that in another line. */
export function differencesToShow(
  differences: readonly Difference[],
  classes: readonly ClassColumn[],
  { sections }: Reading,
): Differences {
  const told = new Set(classes.map(({ section, index }) => `${section} ${index}`));
  const tableOf = memoize((section: number) => keysOf(sections[section]));
  const inTable = ({ section, index }: Difference): ColumnInTable => ({
    table: tableOf(section),
    index,
  });
  return {
    unused: differences
      .filter(({ section, index }) => !told.has(`${section} ${index}`))
      .map(inTable),
    notes: differences.filter(({ isKeptNotes }) => isKeptNotes).map(inTable),
  };
}
