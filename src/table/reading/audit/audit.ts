// The one place that refuses a layout: it looks for whatever a reading leaves unexplained.
import type { TableOptions } from '../../table.js';
import type { Reading } from '../reading.js';
import { checkAmounts, checkUnits } from './amounts.js';
import { checkColumns, checkNames, checkWidths } from './columns.js';
import type { Doubt, Finding } from './doubt.js';
import { doubtsFrom, rowsInQuestion } from './findings.js';
import { checkSections, checkStrayRows, checkTitles } from './rows.js';
import { checkSums, checkTotals } from './sums.js';
import { checkCommas, checkTypedLines } from './typedLines.js';

/** The doubts about a reading. Those that may be the cause of others come first. */
export function audit(reading: Reading, options: TableOptions): Doubt[] {
  const { sections } = reading;
  if (sections.length === 0) return [{ cause: 'the table is empty', cures: [] }];
  // Which rows are substances is not in doubt once the user has picked them.
  const unpicked = options.rows === undefined ? sections : [];

  const findings: Finding[] = [
    ...checkCommas(reading),
    ...checkSections(unpicked),
    ...sections.flatMap((section) => [...checkColumns(section, reading, options)]),
    ...checkRows(unpicked, reading),
    ...sections.flatMap((section) => [
      ...checkWidths(section, reading),
      ...checkTypedLines(section, options),
      ...(options.nameColumn === undefined ? checkNames(section, reading) : []),
      ...checkAmounts(section, reading, options),
    ]),
    ...checkUnits(reading, options),
  ];
  return doubtsFrom(findings, reading);
}

/**
 * The doubts that `--rows` and `--name-column` would silence for the whole list, for a user who has
 * decided only some of its rows.
 */
export function auditUndecidedRows(
  reading: Reading,
  options: TableOptions,
  decided: ReadonlySet<number>,
): Doubt[] {
  const { sections } = reading;
  const silenced = options.nameColumn === undefined ? [] : sections;
  const findings = [
    ...checkSections(sections),
    ...checkRows(sections, reading),
    ...silenced.flatMap((section) => [...checkTypedLines(section, {})]),
  ];
  const isUndecided = (finding: Finding): boolean =>
    rowsInQuestion(finding.choices).some(({ number }) => !decided.has(number));
  return doubtsFrom(findings.filter(isUndecided), reading);
}

function checkRows(sections: Reading['sections'], { grid }: Reading): Finding[] {
  return sections.flatMap((section, index) => [
    ...(index === 0 ? checkTitles(section, grid) : []),
    ...checkTotals(section),
    ...checkSums(section, grid),
    ...checkStrayRows(section, grid),
  ]);
}
