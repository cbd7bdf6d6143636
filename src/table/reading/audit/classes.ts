// Is every column of hazards kept apart, and is it clear which way each is meant? If not, a plan
// may mix what must not be mixed.
import { isUnclear } from '../../../mixing/columnKind.js';
import type { Cure } from '../../findings/finding.js';
import { LISTED_CHOICES } from '../../findings/lists.js';
import type { TableOptions } from '../../table.js';
import { choicesIn, clearChoiceOf, nameOfColumn } from '../columns.js';
import { asTextColumn } from '../textColumns.js';
import type { Column, Reading, Section } from '../reading.js';
import { ignore, type Observation } from './observation.js';

export function* checkClasses(
  section: Section,
  reading: Reading,
  options: TableOptions,
): Generator<Observation> {
  const { header, rows, columns, classes, ignored, hazards } = section;
  const keep = (some: readonly Column[]): Cure => {
    const choices = some.map((column) => clearChoiceOf(column, columns));
    return { options: { keepApart: [...choicesIn(options, 'keepApart'), ...choices] } };
  };

  const seenTo = new Set([...classes, ...ignored]);
  const passedOver = hazards.filter((column) => !seenTo.has(column));
  // Each of the first columns has its own warning, and the rest have one between them.
  const groups = [
    ...passedOver.slice(0, LISTED_CHOICES).map((column) => [column]),
    passedOver.slice(LISTED_CHOICES),
  ];
  for (const group of groups.filter(({ length }) => length > 0)) {
    yield {
      kind: 'hazardsIgnored',
      columns: group.map(nameOfColumn),
      rank: 'warning',
      row: header[0] ?? rows[0],
      column: group[0].index,
      subject: group[0].heading,
      cures: [keep(group), ignore(group, section, reading, options)],
    };
  }
}

/** One option settles every such column, so one finding names them all. */
export function* checkMeaningOfYes(
  { sections }: Reading,
  { yesMeans }: TableOptions,
): Generator<Observation> {
  const unclear = sections.flatMap((section) =>
    [...new Set(section.classes)]
      .filter((column) => column !== undefined)
      .filter((column) => isUnclear(asTextColumn(column, section, section.substances)))
      .map((column) => ({ header: section.header, column })),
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
