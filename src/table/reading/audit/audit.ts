// The one place that refuses a layout: it looks for whatever a reading leaves unexplained.
import { counted } from '../../../messages/counted.js';
import type { Row } from '../../cells/grid.js';
import { formatRanges, listRows, rangesOf } from '../../rowList.js';
import type { TableOptions } from '../../table.js';
import type { Entry, Reading } from '../reading.js';
import { checkAmounts, checkUnits } from './amounts.js';
import { checkColumns, checkNames, checkWidths } from './columns.js';
import type { Cure, Doubt, Finding } from './doubt.js';
import { checkSections, checkSkippedRows, checkStrayRows } from './rows.js';
import { checkSums, checkTotals } from './sums.js';
import { checkCommas, checkTypedLines } from './typedLines.js';

const MAX_DOUBTS = 20;
/** Each cure takes a pass over the rows, so in a long table only the first doubts get them. */
const MAX_PICKED_ROWS = 100_000;
/** A longer list of rows could not be pasted, and the file is then better mended. */
const MAX_RANGES = 100;

/** The doubts about a reading. Those that may be the cause of others come first. */
export function audit(reading: Reading, options: TableOptions): Doubt[] {
  const { sections, substances } = reading;
  if (sections.length === 0) return [{ cause: 'the table is empty', cures: [] }];
  // Which rows are substances is not in doubt once the user has picked them.
  const unpicked = options.rows === undefined ? sections : [];

  const findings: Finding[] = [
    ...checkCommas(reading),
    ...checkSections(unpicked),
    ...sections.flatMap((section) => [...checkColumns(section, reading, options)]),
    ...unpicked.flatMap((section) => [
      ...(section === sections[0] ? checkSkippedRows(section) : []),
      ...checkTotals(section),
      ...checkSums(section),
      ...checkStrayRows(section),
    ]),
    ...sections.flatMap((section) => [
      ...checkWidths(section, reading),
      ...(options.nameColumn === undefined
        ? [...checkTypedLines(section), ...checkNames(section, reading)]
        : []),
      ...checkAmounts(section, reading, options),
    ]),
    ...checkUnits(reading, options),
  ];
  return findings.length === 0 ? [] : withCures(findings, substances);
}

/** `--rows` settles every doubt about rows at once, so each such cure must allow for the others. */
function withCures(findings: readonly Finding[], substances: readonly Entry[]): Doubt[] {
  const rows = substances.map(({ row }) => row);
  const unreadable = substances.filter(({ written }) => !written).map(({ row }) => row);
  const likelyDropped = ({ choices, isOpen }: Finding): readonly Row[] =>
    isOpen ? [] : (choices?.[0].without ?? []);
  const doubtful = findings.flatMap(likelyDropped);

  // One doubt about a row is enough, as the others often follow from it.
  const first = findings.slice(0, MAX_DOUBTS);
  const distinctRows = first.filter(
    ({ row }, index) => first.findIndex((other) => other.row === row) === index,
  );
  return distinctRows.map((finding, index) => {
    const { row, column, cause, advice, cures = [], choices = [] } = finding;
    if (index * rows.length > MAX_PICKED_ROWS) return { row, column, cause, advice, cures };
    const own = new Set(likelyDropped(finding));
    const others = [...unreadable, ...doubtful.filter((other) => !own.has(other))];
    const picks = choices.flatMap((choice) =>
      pickingCure(rows, new Set([...others, ...(choice.without ?? [])]), choice.with ?? []),
    );
    const distinct = new Map(picks.map((cure) => [cure.options.rows, cure]));
    return { row, column, cause, advice, cures: [...cures, ...distinct.values()] };
  });
}

function pickingCure(
  rows: readonly Row[],
  dropped: ReadonlySet<Row>,
  added: readonly Row[],
): Cure[] {
  const without = rows.filter((row) => dropped.has(row));
  const ranges = rangesOf([...added, ...rows.filter((row) => !dropped.has(row))]);
  if (ranges.length === 0 || ranges.length > MAX_RANGES) return [];
  const changes = [
    added.length > 0 && `with ${listRows(added)}`,
    without.length > 0 && `without ${listRows(without)}`,
  ];
  const effect = changes.filter(Boolean).join(', ') || counted(rows.length, 'substance');
  return [{ options: { rows: formatRanges(ranges) }, effect }];
}
