import { quoted } from '../../messages/quoted.js';
import { isBlank } from '../cells/cell.js';
import type { Grid } from '../cells/grid.js';
import { OptionError } from '../flags.js';
import type { TableOptions } from '../table.js';
import { findMark, findUnits, guessMark, mayBeIn, valueIn } from './amounts.js';
import { choicesIn, findChosenColumn, LIST_OPTIONS, noSuchColumn } from './columns.js';
import { readEntries } from './entries.js';
import { guessLayout } from './layout.js';
import { findOutlines } from './outline.js';
import type { Entry, Layout, List, Reading, Section } from './reading.js';
import { findRemarks, findTotals } from './rowKinds.js';
import { findShownColumns } from './shownColumns.js';
import { hazardColumnsOf } from './textColumns.js';

/**
 * The likeliest reading of a grid. It refuses nothing: what it leaves unexplained is for the audit.
 *
 * @throws OptionError if an option does not fit the grid.
 */
export function guessReading(grid: Grid, options: TableOptions): Reading {
  const arePicked = options.rows !== undefined;
  // Until rows of a second table are picked, the other options are meant for the first.
  const { keepApart, yesMeans, blankCount, onlyUnit } = options;
  const forAnyTable = { keepApart, yesMeans, blankCount };
  const layouts = findOutlines(grid, options).map((outline, index) =>
    guessLayout(outline, grid, index === 0 || arePicked ? options : forAnyTable),
  );
  requireListedColumns(layouts, options);
  const lists = layouts.map((layout): List => {
    const remarks = findRemarks(layout, grid, arePicked);
    const rows = layout.rows.filter((row) => !remarks.has(row));
    return { ...layout, rows, remarks: layout.rows.filter((row) => remarks.has(row)) };
  });
  const mark = options.decimal ?? findMark(lists);
  const guessedMark = mark ? undefined : guessMark(lists, grid);

  const inOtherUnits: Entry[] = [];
  const written = lists.map((list): Section => {
    const entries = readEntries(list, grid, mark ?? guessedMark);
    const totals = arePicked ? [] : findTotals(entries, list);
    const skipped = new Set(totals.map(({ entry }) => entry));
    const substances: Entry[] = [];
    for (const entry of entries.filter((one) => !skipped.has(one))) {
      const isWanted = onlyUnit === undefined || mayBeIn(entry, onlyUnit);
      (isWanted ? substances : inOtherUnits).push(entry);
    }
    const counted = { ...list, totals, substances, filled: filledColumns(substances) };
    const section = { ...counted, hazards: hazardColumnsOf(counted) };
    return { ...section, ...findShownColumns(section, options) };
  });
  if (inOtherUnits.length > 0 && substancesOf(written).length === 0) {
    throw new OptionError('onlyUnit', `${quoted(onlyUnit!)} fits the unit of no row`);
  }
  const { unit, units } = findUnits(substancesOf(written), lists.at(0)?.defaultUnit, onlyUnit);
  const converted = (entry: Entry): Entry =>
    entry.unit === unit ? entry : { ...entry, value: valueIn(entry, unit) };
  const sections = written.map((section) => ({
    ...section,
    substances: section.substances.map(converted),
  }));
  const substances = substancesOf(sections);
  return { grid, sections, substances, inOtherUnits, unit, units, mark, guessedMark };
}

function filledColumns(substances: readonly Entry[]): Set<number> {
  const filled = new Set<number>();
  for (const { row } of substances) {
    row.cells.forEach((cell, index) => {
      if (!isBlank(cell)) filled.add(index);
    });
  }
  return filled;
}

function requireListedColumns(layouts: readonly Layout[], options: TableOptions): void {
  if (layouts.length === 0) return;
  for (const option of LIST_OPTIONS) {
    for (const choice of choicesIn(options, option)) {
      const isFound = layouts.some(({ columns }) => findChosenColumn(columns, option, choice));
      if (!isFound) throw noSuchColumn(layouts[0].columns, option, choice);
    }
  }
}

/** Nearly every file has one section, and copying its rows would be a waste. */
function substancesOf(sections: readonly Section[]): readonly Entry[] {
  if (sections.length === 1) return sections[0].substances;
  return sections.flatMap(({ substances }) => substances);
}
