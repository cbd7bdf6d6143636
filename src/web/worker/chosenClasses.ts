// Which columns the page keeps apart: those that the user has asked for, and every one of hazards
// that they have not let mix.
import { cellAt } from '../../table/cells/grid.js';
import { clearChoiceOf, distinctTexts, surveyColumns } from '../../table/reading/columns.js';
import { findGroupColumn } from '../../table/reading/textColumns.js';
import type { Column, Reading, Section } from '../../table/reading/reading.js';
import type { ClassColumn } from '../calls.js';
import { type Choices, type ColumnKey, findColumn } from '../work/choices.js';

const KEY_TEXTS = 50;

export function keyOfColumn(column: Column): ColumnKey {
  return { heading: column.heading, texts: distinctTexts(column).slice(0, KEY_TEXTS) };
}

/** Surveyed anew, since an ignored column has no cells in its section. */
export function keysOf(section: Section): ColumnKey[] {
  return surveyColumns(section).map(keyOfColumn);
}

/** The columns that are `requested` or tell of hazards. Failing those, one such as Group. */
export function findClassColumns(
  { sections }: Reading,
  requested: readonly ColumnKey[],
): ClassColumn[] {
  return sections.flatMap((section) => {
    const { columns, classes, ignored, hazards } = section;
    const table = keysOf(section);
    const requests = requested.map((key) => findColumn(key, table));
    const found = columns.filter(
      (column) => requests.includes(column.index) || hazards.includes(column),
    );
    const group = found.length === 0 && findGroupColumn(section);
    return (group ? [group] : found).map((column) => ({
      table,
      index: column.index,
      option: clearChoiceOf(column, columns),
      isRequested: requests.includes(column.index),
      isHazard: hazards.includes(column),
      isIgnored: ignored.includes(column),
      isKeptApart: classes.includes(column),
    }));
  });
}

/** Whether a key stands for this column. */
export function isKeyOf({ table, index }: ClassColumn, key: ColumnKey): boolean {
  return findColumn(key, table) === index;
}

/** To ignore a column of hazards is to let them mix. That leave ends with the first new substance. */
export function withLeaveChecked(
  choices: Choices,
  classes: readonly ClassColumn[],
  { sections }: Reading,
): Choices {
  const mixed = classes.filter(({ isHazard, isIgnored }) => isHazard && isIgnored);
  if (mixed.length === 0) return { ...choices, leaveToMix: choices.leaveToMix ?? [] };

  const substances = sections.flatMap(namesWithHazards);
  const { leaveToMix = substances } = choices;
  const mayMix = new Set(leaveToMix);
  if (substances.every((substance) => mayMix.has(substance))) return { ...choices, leaveToMix };

  const columns = choices.columns.filter(
    ({ column, role }) => role === 'shown' || !mixed.some((one) => isKeyOf(one, column)),
  );
  return { ...choices, columns, leaveToMix: [] };
}

function namesWithHazards({ substances, hazards }: Section): string[] {
  return substances.map(({ name, row }) =>
    [name, ...hazards.map(({ index }) => cellAt(row, index).text)].join('\t'),
  );
}

/** The option `keepApart`. One heading stands for that column in every table. */
export function keepApartOf(classes: readonly ClassColumn[], { columns }: Choices): string[] {
  const isLetMix = (one: ClassColumn): boolean =>
    one.isIgnored && columns.some(({ column, role }) => role !== 'shown' && isKeyOf(one, column));
  const kept = classes.filter((one) => one.isRequested || (one.isHazard && !isLetMix(one)));
  return [...new Set(kept.map(({ option }) => option))];
}
