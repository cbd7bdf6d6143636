// Which columns the page keeps apart: those that the user has picked, and every column of hazards,
// unless the user has let this list mix.
import { groupBy } from '../../core/groupBy.js';
import { memoize } from '../../core/memoize.js';
import type { Difference } from '../../plan/differences.js';
import { cellAt } from '../../table/cells/grid.js';
import { clearChoiceOf, distinctTexts, surveyColumns } from '../../table/reading/columns.js';
import type { Column, Reading, Section } from '../../table/reading/reading.js';
import type { ClassColumn, Differences } from '../calls.js';
import type { Choices } from '../work/choices.js';
import {
  columnFinder,
  type ColumnInTable,
  type ColumnKey,
  columnsFinder,
} from '../work/columnKey.js';
import { withoutLeaveToMix } from '../work/mixingChoices.js';

const KEY_TEXTS = 50;

export function keyOfColumn(column: Column): ColumnKey {
  return { heading: column.heading, texts: distinctTexts(column).slice(0, KEY_TEXTS) };
}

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

/** The user let the substances mix that the list had then. With any other, they are kept apart again. */
export function withLeaveChecked(
  choices: Choices,
  classes: readonly ClassColumn[],
  { sections }: Reading,
): Choices {
  const mixed = classes.filter(({ isIgnored }) => isIgnored);
  if (mixed.length === 0) return { ...choices, leaveToMix: choices.leaveToMix ?? [] };

  const telling = groupBy(
    classes.filter(({ isHazard, isIgnored }) => isHazard || isIgnored),
    ({ section }) => String(section),
  );
  const substances = sections.flatMap((section, place) =>
    namesWithCells(section, telling.get(String(place)) ?? []),
  );
  const { leaveToMix = substances } = choices;
  const mayMix = new Set(leaveToMix);
  if (substances.every((substance) => mayMix.has(substance))) return { ...choices, leaveToMix };
  return { ...withoutLeaveToMix(choices, mixed), leaveToMix: [] };
}

function namesWithCells({ substances }: Section, columns: readonly ClassColumn[]): string[] {
  return substances.map(({ name, row }) =>
    [name, ...columns.map(({ index }) => cellAt(row, index).text)].join('\t'),
  );
}

/** The option `keepApart`. One heading stands for that column in every table. */
export function keepApartOf(classes: readonly ClassColumn[], { columns }: Choices): string[] {
  const find = columnsFinder(classes.filter(({ isIgnored }) => isIgnored));
  const mixed = new Set(
    columns.flatMap(({ column, role }) => (role === 'ignored' ? find(column) : [])),
  );
  const kept = classes.filter((column) => !mixed.has(column));
  return [...new Set(kept.map(({ option }) => option))];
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
