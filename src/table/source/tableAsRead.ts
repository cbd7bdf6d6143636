// A reading becomes a table of substances, each with its row.
import { formatFixed } from '../../quantity/decimal.js';
import { writtenText } from '../cells/cell.js';
import { cellAt } from '../cells/grid.js';
import { hasMixedUnits, markBeside } from '../reading/amounts.js';
import { choiceOf, choicesIn, nameOfColumn } from '../reading/columns.js';
import {
  filledSpareColumns,
  type Reading,
  type Section,
  spareColumns,
} from '../reading/reading.js';
import { headsContents } from '../reading/shownColumns.js';
import { holdsHazardNotes } from '../reading/textColumns.js';
import type { Substance, Table, TableOptions } from '../table.js';
import {
  type CellReaders,
  cellReadersOf,
  classReader,
  hazardReader,
  headingOf,
} from './classReaders.js';
import { distinctHeadings } from './headings.js';
import { type SourceColumns, withSource } from './sourceRow.js';
import { varietyReader } from './variety.js';

/** An amount that is in doubt is blank. O(cells). */
export function tableAsRead(reading: Reading, options: TableOptions): Table {
  const substances: Substance[] = [];
  const show = new Set<string>();
  for (const [place, section] of reading.sections.entries()) {
    const readers = cellReadersOf(section);
    const columns = sourceColumnsOf(place, reading, readers);
    for (const substance of substancesOf(section, columns, readers)) substances.push(substance);
    for (const { index } of section.asked) show.add(columns.headings[index]);
  }
  return {
    substances,
    unit: reading.unit || undefined,
    ...(hasMixedUnits(reading) && { mixedUnits: true }),
    ...(choicesIn(options, 'keepApart').length > 0 && { keepApart: true }),
    ...(show.size > 0 && { show: [...show] }),
    decimal: reading.mark,
  };
}

function sourceColumnsOf(
  place: number,
  { sections, grid, units, mark, guessedMark }: Reading,
  readers: CellReaders,
): SourceColumns {
  const section = sections[place];
  const { columns, roles, classes, contents, filled } = section;
  const headings = distinctHeadings(section);
  const isFilled = (index: number): boolean =>
    Boolean(columns.at(index)?.heading) || filled.has(index);
  const kept = new Set(classes);
  return {
    section: place,
    headings,
    filled: [...headings.keys()].filter(isFilled),
    amount: roles.amount?.index,
    spare: spareColumns(section).map(({ index }) => index),
    free: filledSpareColumns(section)
      .filter((column) => !kept.has(column) || holdsHazardNotes(column, section))
      .map((column) => ({ ...nameOfColumn(column), isKeptNotes: kept.has(column) })),
    contents: contents && {
      heading: headings[contents.index],
      asNames: headsContents(contents) ? choiceOf(contents, columns) : undefined,
    },
    classHeading: classes.length === 1 ? classes[0] && headingOf(classes[0]) : undefined,
    readHazards: hazardReader(readers),
    units: [...units.keys()],
    isWorkbook: grid.isOfWorkbook,
    mark: mark ?? guessedMark ?? markBeside(grid.separator),
  };
}

function substancesOf(section: Section, columns: SourceColumns, readers: CellReaders): Substance[] {
  const readClass = classReader(section, readers);
  const readVariety = varietyReader(section, columns.headings);
  return section.substances.map(({ row, name, value }) => {
    const amount = value ? formatFixed(value.digits, value.places) : '';
    const shown = Object.fromEntries(
      section.shown.map(({ index }) => [columns.headings[index], writtenText(cellAt(row, index))]),
    );
    const variety = readVariety(row);
    const substance = { name, amount, row: row.number, shown, ...readClass(row) };
    if (variety !== '') Object.assign(substance, { variety });
    return withSource(substance, { row, columns });
  });
}
