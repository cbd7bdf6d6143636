import type { Grid } from '../cells/grid.js';
import type { TableOptions } from '../table.js';
import { converted, findMark, findUnits, guessMark, readEntries } from './amounts.js';
import { choicesIn, findChosenColumn, LIST_OPTIONS, noSuchColumn } from './columns.js';
import { findHazardColumns } from './hazards.js';
import { guessLayout } from './layout.js';
import { findOutlines } from './outline.js';
import type { Entry, Layout, Reading, Section } from './reading.js';
import { findTotals } from './totals.js';

/**
 * The likeliest reading of a grid. It refuses nothing: what it leaves unexplained is for the audit.
 *
 * @throws OptionError if an option does not fit the grid.
 */
export function guessReading(grid: Grid, options: TableOptions): Reading {
  // Until rows of a second table are picked, the other options are meant for the first.
  const { keepApart } = options;
  const layouts = findOutlines(grid, options).map((outline, index) =>
    guessLayout(outline, grid, index === 0 || options.rows !== undefined ? options : { keepApart }),
  );
  requireListedColumns(layouts, options);
  const mark = options.decimal ?? findMark(layouts);
  const guessedMark = mark ? undefined : guessMark(layouts, grid);
  const written = layouts.map((layout) => readEntries(layout, mark ?? guessedMark));
  const { unit, units } = findUnits(layouts, joined(written));

  const sections = layouts.map((layout, index): Section => {
    const entries = written[index].map((entry) => converted(entry, unit));
    // Rows that the user picked are all substances.
    const { totals, sums } =
      options.rows === undefined ? findTotals(entries) : { totals: [], sums: [] };
    const skipped = new Set(totals.map(({ entry }) => entry));
    const substances = entries.filter((entry) => !skipped.has(entry));
    return { ...layout, totals, sums, substances, hazards: findHazardColumns(layout, substances) };
  });
  const substances = joined(sections.map((section) => section.substances));
  return { grid, sections, substances, unit, units, mark, guessedMark };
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
function joined(lists: readonly (readonly Entry[])[]): readonly Entry[] {
  return lists.length === 1 ? lists[0] : lists.flat();
}
