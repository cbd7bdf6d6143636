// The rows of a grid, each with the name that a choice knows it by.
import { isKnownUnit } from '../../quantity/units.js';
import { shownText } from '../../table/cells/cell.js';
import { cellAt, type Row } from '../../table/cells/grid.js';
import type { Reading } from '../../table/reading/reading.js';
import type { Line } from '../work/ticks.js';

/** `guessed` is the reading without the user's ticks. */
export function linesOf({ grid, sections, substances }: Reading): Line[] {
  const counted = new Map(substances.map(({ row, name }) => [row.number, name]));
  const { columns = [], roles } = sections.at(0) ?? {};
  const nameColumn = roles?.name?.index;
  const headings = columns.map(({ heading }) => heading.toLowerCase());
  const header = { headings, ofNames: nameColumn === undefined ? '' : headings[nameColumn] };
  return grid.rows.map((row) => ({
    number: row.number,
    content: contentOf(row),
    name: typedNameOf(row) ?? counted.get(row.number) ?? shownText(cellAt(row, nameColumn)),
    isCounted: counted.has(row.number),
    header,
  }));
}

/** Undefined for a row of a table, whose name is a whole cell. */
function typedNameOf({ cut, cells }: Row): string | undefined {
  if (cut) return cut.name;
  if (cells.length > 1) return undefined;
  // While its amount is retyped, a line may be "Gin:", "Gin L" or "Gin 1o L".
  const words = shownText(cells[0]).split(/[\s:=]+/);
  return words.filter((word) => /^\p{L}/u.test(word) && !isKnownUnit(word)).join(' ');
}

export function contentOf({ cells }: Row): string {
  return cells.map(shownText).join('\t').trimEnd();
}
