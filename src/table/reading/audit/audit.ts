// The one place that refuses a layout: it looks for whatever a reading leaves unexplained.
import type { TableOptions } from '../../table.js';
import type { Reading } from '../reading.js';
import { checkAmounts, checkUnits } from './amounts.js';
import { checkColumns, checkNames, checkWidths } from './columns.js';
import type { Doubt, Finding } from './doubt.js';
import { doubtsFrom, rowsInQuestion } from './findings.js';
import { checkSections, checkSkippedRows, checkStrayRows } from './rows.js';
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
    ...checkRows(unpicked),
    ...sections.flatMap((section) => [
      ...checkWidths(section, reading),
      ...(options.nameColumn === undefined
        ? [...checkTypedLines(section), ...checkNames(section, reading)]
        : []),
      ...checkAmounts(section, reading, options),
    ]),
    ...checkUnits(reading, options),
  ];
  return doubtsFrom(findings, reading);
}

/** Only the doubts about which rows are substances, for a user who has decided some of the rows. */
export function auditUndecidedRows(reading: Reading, decided: ReadonlySet<number>): Doubt[] {
  const findings = [...checkSections(reading.sections), ...checkRows(reading.sections)];
  const isUndecided = (finding: Finding): boolean =>
    rowsInQuestion(finding.choices).some(({ number }) => !decided.has(number));
  return doubtsFrom(findings.filter(isUndecided), reading);
}

function checkRows(sections: Reading['sections']): Finding[] {
  return sections.flatMap((section, index) => [
    ...(index === 0 ? checkSkippedRows(section) : []),
    ...checkTotals(section),
    ...checkSums(section),
    ...checkStrayRows(section),
  ]);
}
