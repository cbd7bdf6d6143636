// Which column of a section has which role. The user's options overrule each guess.
import { isBlank } from '../cells/cell.js';
import { cellAt, firstText, type Grid, hasQuantity, type Row, textOfRow } from '../cells/grid.js';
import { OptionError } from '../flags.js';
import type { TableOptions } from '../table.js';
import { findAmounts } from './amountColumn.js';
import { choicesIn, chosenColumn, findChosenColumn, type Rule, surveyColumns } from './columns.js';
import { unitInRemark } from './headings.js';
import { findNames, type NameColumns } from './nameColumn.js';
import { linesAbove } from './outline.js';
import { findPacks, findSize, holdsRemarks } from './packs.js';
import type { Column, Layout, Outline } from './reading.js';
import { isJust } from './topics.js';
import { findUnitColumns, unitColumnOf } from './unitColumns.js';

export function guessLayout(outline: Outline, grid: Grid, options: TableOptions): Layout {
  const layout = layoutWith(outline, grid, options);
  if (options.amountColumn !== undefined) return layout;
  // A size and a count are taken just as if the user had given them.
  const { packs } = layout;
  const count = packs?.isSure ? packs.count : layout.roles.count;
  const size = count && (packs?.size ?? findSize(layout));
  if (!size) return layout;
  const columns = { amountColumn: size.index + 1, countColumn: count.index + 1 };
  return layoutWith(outline, grid, { ...options, ...columns });
}

function layoutWith(outline: Outline, grid: Grid, options: TableOptions): Layout {
  const surveyed = surveyColumns(outline);
  const ignored = new Set(
    choicesIn(options, 'ignoreColumns').map(
      (choice) => findChosenColumn(surveyed, 'ignoreColumns', choice)?.index,
    ),
  );
  const columns = surveyed.map((column) =>
    ignored.has(column.index) ? { ...column, cells: [], isNumeric: false } : column,
  );
  const units = findUnitColumns(columns);
  const chosenAmount = chosenColumn(columns, 'amountColumn', options.amountColumn);
  const chosenName = chosenColumn(columns, 'nameColumn', options.nameColumn);
  const count = chosenColumn(columns, 'countColumn', options.countColumn);
  const hasCountsInRemarks = !!count && holdsRemarks(count);
  const classes = choicesIn(options, 'keepApart').map((choice) =>
    findChosenColumn(columns, 'keepApart', choice),
  );
  if (chosenName && chosenName === chosenAmount && !count) {
    throw new OptionError('nameColumn', 'and --amount-column are the same column');
  }
  if (count && count === chosenAmount) {
    throw new OptionError('countColumn', 'and --amount-column are the same column');
  }

  const free = columns.filter(
    (column) => !units.has(column) && !ignored.has(column.index) && column !== chosenName,
  );
  const keptApart = new Set(classes);
  const mayBeAmounts = free.filter((column) => !keptApart.has(column) && column !== count);
  const amounts = findAmounts(mayBeAmounts, outline, units, chosenAmount);
  const amount = amounts.likeliest.at(0);

  // A name may hold a size or a count: "Ethanol 500 mL", and "Borax (4 jars)".
  const isTaken: Rule = (column) =>
    (column === amount || column === count) && !(count && holdsRemarks(column));
  const filled = free.filter((column) => !isTaken(column) && column.cells.length > 0);
  const mayBeName: Rule = (column) =>
    !keptApart.has(column) || isJust(column.heading, 'name') || filled.length === 1;
  const names: NameColumns = chosenName
    ? { likeliest: [chosenName] }
    : findNames(filled.filter(mayBeName));
  // Of two tables side by side, each has its own names.
  const nearest = names.likeliest.findLast(
    ({ heading, index }) =>
      heading !== '' && heading === names.likeliest[0].heading && index < (amount?.index ?? 0),
  );
  const name = nearest ?? names.likeliest.at(0);
  const unit = amount && unitColumnOf(amount, count, units);

  const layout: Layout = {
    ...outline,
    columns,
    ignored: columns.filter(({ index }) => ignored.has(index)),
    roles: { name, amount, count, unit: unit === name ? undefined : unit },
    classes,
    yesMeans: options.yesMeans,
    candidates: { amount: amounts.likeliest, name: names.likeliest },
    otherNumbers: amounts.others.filter((column) => column !== name),
    hasProduct: amounts.hasProduct,
    blankCount: options.blankCount,
    hasCountsInRemarks,
    uniformNames: names.uniform,
    defaultUnit: findStatedUnit(outline, amount, grid) || (unit ? '' : amounts.borrowedUnit),
  };
  return { ...layout, packs: findPacks(layout) };
}

/** From a caption, else the heading, else the nearest title, else the file's last line. Or ''. */
function findStatedUnit(outline: Outline, amount: Column | undefined, grid: Grid): string {
  if (outline.caption) return unitInRemark(firstText(outline.caption));
  if (amount?.unit !== '') return amount?.unit ?? '';
  const textAbove = ({ cells }: Row): string =>
    cells.slice(0, amount.index + 1).findLast((cell) => !isBlank(cell))?.text ?? '';
  const footer = grid.rows.slice(-1).filter((row) => !hasQuantity(row));
  const units = [...footer, ...linesAbove(outline)].map((row) => unitInRemark(textAbove(row)));
  return units.findLast(Boolean) ?? '';
}

/** What a person would call a row, whether or not it is a substance. */
export function nameOfRow(row: Row, layout: Layout | undefined): string {
  const name = cellAt(row, layout?.roles.name?.index).text;
  const isText = cellAt(row, layout?.roles.amount?.index).kind === 'text';
  return row.line || isText || name === '' ? textOfRow(row) : name;
}
