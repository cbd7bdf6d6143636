// Is every column of hazards kept apart, and is it clear which way each is meant? If not, a plan
// may mix what must not be mixed.
import { kindOf } from '../../../mixing/columnKind.js';
import type { Cure } from '../../findings/finding.js';
import type { TableOptions } from '../../table.js';
import { choicesIn, choiceToIgnore, clearChoiceOf, nameOfColumn } from '../columns.js';
import { asTextColumn } from '../textColumns.js';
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
}

/** One option settles every such column, so one finding names them all. */
export function* checkMeaningOfYes(
  { sections }: Reading,
  { yesMeans }: TableOptions,
): Generator<Observation> {
  const unclear = sections.flatMap((section) =>
    [...new Set(section.classes)].flatMap((column) => {
      const kind = column && kindOf(asTextColumn(column, section, section.substances));
      return kind === 'unclear' ? { header: section.header, column: column! } : [];
    }),
  );
  if (unclear.length === 0) return;
  const columns = unclear.map(({ column }) => nameOfColumn(column));
  if (yesMeans) {
    yield { kind: yesMeans === 'mix' ? 'yesMeansMix' : 'yesMeansAlone', columns, rank: 'note' };
    return;
  }
  const [{ header, column }] = unclear;
  const cures: Cure[] = [
    { options: { yesMeans: 'mix' }, outcome: 'it may mix' },
    { options: { yesMeans: 'alone' }, outcome: 'it is kept alone' },
  ];
  yield { kind: 'yesInDoubt', columns, rank: 'doubt', row: header[0], column: column.index, cures };
}
