// Is every column of hazards kept apart? One that is not lets a plan mix what must not be mixed.
import type { Cure } from '../../findings/finding.js';
import type { TableOptions } from '../../table.js';
import { choicesIn, choiceToIgnore, clearChoiceOf, nameOfColumn } from '../columns.js';
import { findGroupColumn } from '../textColumns.js';
import type { Column, Reading, Section } from '../reading.js';
import type { Observation } from './observation.js';

export function* checkClasses(
  section: Section,
  { sections }: Reading,
  options: TableOptions,
): Generator<Observation> {
  const { header, rows, columns, classes, ignored, hazards } = section;
  const keep = (column: Column): Cure => ({
    options: { keepApart: [...choicesIn(options, 'keepApart'), clearChoiceOf(column, columns)] },
  });
  const ignore = (column: Column): Cure => {
    const choice = choiceToIgnore(column, columns, sections.length);
    const ignoreColumns = [...choicesIn(options, 'ignoreColumns'), choice].join(',');
    return { options: { ignoreColumns }, confirms: true };
  };

  const passedOver = hazards.filter(
    (column) => !classes.includes(column) && !ignored.includes(column),
  );
  for (const column of passedOver) {
    yield {
      kind: 'hazardsIgnored',
      classes: nameOfColumn(column),
      rank: 'warning',
      row: header[0] ?? rows[0],
      column: column.index,
      subject: column.heading,
      cures: [keep(column), ignore(column)],
    };
  }

  const group = classes.length + passedOver.length === 0 && findGroupColumn(section);
  if (!group || ignored.includes(group)) return;
  yield {
    kind: 'classesIgnored',
    classes: nameOfColumn(group),
    rank: 'note',
    cures: [keep(group)],
  };
}
