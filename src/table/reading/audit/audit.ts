// The audit looks for whatever a reading leaves unexplained.
import type { Finding } from '../../findings/finding.js';
import type { TableOptions } from '../../table.js';
import type { Reading } from '../reading.js';
import { checkAmounts, checkMark } from './amounts.js';
import { checkClasses, checkMeaningOfYes } from './classes.js';
import { checkColumns, checkNames, checkWidths } from './columns.js';
import { checkCountedRows, checkSections } from './countedRows.js';
import { gather } from './gather.js';
import { notesOn } from './notes.js';
import { type Observation, rowsInQuestion } from './observation.js';
import { checkRowsLeftOut } from './rowsLeftOut.js';
import { checkCommas, checkTypedLines } from './typedLines.js';
import { checkKinds, checkUnits } from './units.js';

/** All that there is to say about a reading. A doubt that may be the cause of others comes first. */
export function audit(reading: Reading, options: TableOptions): Finding[] {
  const { sections } = reading;
  if (sections.length === 0) return [{ kind: 'empty', rank: 'doubt', cells: [], cures: [] }];
  // Which rows are substances is settled once the user has picked them.
  const isPicked = options.rows !== undefined;

  const observations = [
    ...checkCommas(reading),
    ...(isPicked ? [] : checkSections(reading)),
    ...sections.flatMap((section) => [
      ...checkWidths(section, reading),
      ...checkColumns(section, reading, options),
    ]),
    ...(isPicked ? [] : checkCountedRows(reading)),
    ...checkRowsLeftOut(reading, isPicked),
    ...sections.flatMap((section) => [...checkTypedLines(section, reading, options)]),
    // The cure for solids beside liquids takes away the doubts about the rows that it leaves out.
    ...checkKinds(reading),
    ...sections.flatMap((section) => [
      ...checkNames(section),
      ...checkAmounts(section, reading, options),
    ]),
    ...checkMark(reading),
    ...checkUnits(reading, options),
    ...checkMeaningOfYes(reading, options),
    ...sections.flatMap((section) => [...checkClasses(section, reading, options)]),
  ];
  const hasDoubt = observations.some(({ rank }) => rank === 'doubt');
  return gather(hasDoubt ? observations : [...observations, ...notesOn(reading)], reading);
}

/**
 * The findings that `--rows` and `--name-column` would silence for the whole list, for a user who
 * has decided only some of its rows.
 */
export function auditUndecidedRows(
  reading: Reading,
  options: TableOptions,
  decided: ReadonlySet<number>,
): Finding[] {
  const silenced = options.nameColumn === undefined ? [] : reading.sections;
  const observations = [
    ...checkSections(reading),
    ...checkCountedRows(reading),
    ...checkRowsLeftOut(reading, false),
    ...silenced.flatMap((section) => [...checkTypedLines(section, reading, {})]),
  ];
  const isUndecided = ({ rank, row, choices }: Observation): boolean => {
    const inQuestion = rowsInQuestion(choices);
    const rows = inQuestion.length > 0 ? inQuestion : [row!];
    return rank !== 'note' && rows.some(({ number }) => !decided.has(number));
  };
  return gather(observations.filter(isUndecided), reading);
}
