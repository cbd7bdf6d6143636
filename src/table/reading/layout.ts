// Which column of a section has which role. The user's options overrule each guess.
import { hasNumber, isBlank, isQuantity } from '../cells/cell.js';
import { cellAt, firstText, type Grid, hasQuantity, type Row } from '../cells/grid.js';
import { OptionError } from '../flags.js';
import type { TableOptions } from '../table.js';
import { chosenColumn, distinctTexts, isCounter, mostly, surveyColumns } from './columns.js';
import {
  headsAmounts,
  headsOtherNumbers,
  isJust,
  mentions,
  unitInRemark,
  wordsOf,
} from './headings.js';
import { findProduct, holdsCodes, holdsNumberCodes } from './evidence.js';
import type { Column, Layout, Outline } from './reading.js';
import {
  findRatioColumns,
  findUnitColumns,
  type UnitColumns,
  unitColumnOf,
} from './unitColumns.js';

type Rule = (column: Column) => boolean;

const holdsNumbers: Rule = ({ cells }) => cells.some(hasNumber);
const holdsPlainText: Rule = ({ heading, isNumeric }) =>
  !isNumeric && !mentions(heading, 'aside') && !headsOtherNumbers(heading);
const tellsRowsApart: Rule = (column) => distinctTexts(column).length === column.cells.length;
const headsNames: Rule = ({ heading }) => mentions(heading, 'name') && !mentions(heading, 'aside');

/** The columns that meet the first of these rules which any meets may be the amounts. */
const AMOUNT_RULES: readonly Rule[] = [
  // "Volume / 2"
  (column) => headsAmounts(column.heading) && holdsNumbers(column),
  // "Volume / lots", which is then a doubt about the row.
  ({ heading }) => headsAmounts(heading),
  // "Määrä / 2"
  ({ isNumeric }) => isNumeric,
  // "Määrä / 2 barrels"
  ({ cells }) => mostly(cells, hasNumber),
  // "Määrä / lots / some / 2"
  ({ cells }) => cells.some(isQuantity),
];

/** Likewise for the names. */
const NAME_RULES: readonly Rule[] = [
  // "Name / Oil"
  ({ heading, isNumeric }) => isJust(heading, 'name') && !isNumeric,
  // "Sample / 101", but not "Item / 7": items are numbered.
  (column) =>
    isJust(column.heading, 'name') && !isCounter(column) && !/^item/i.test(column.heading),
  // "Product name / Oil", and after that "Sample ID / S1".
  (column) => headsNames(column) && holdsPlainText(column),
  (column) => headsNames(column) && !column.isNumeric,
  // "Description / Oil"
  ({ heading, isNumeric }) => isJust(heading, 'description') && !isNumeric,
  // "Juice / Apple / Pear": text that tells the rows apart.
  (column) => holdsPlainText(column) && (column.heading === '' || tellsRowsApart(column)),
  // "Sample / 1 / 2"
  ({ heading }) => isJust(heading, 'name'),
  // "Juice / Apple / Apple", and after that "Supplier / Acme".
  holdsPlainText,
  ({ isNumeric }) => !isNumeric,
  // "ID / 7"
  (column) => headsNames(column) || /^(id|no\.?|#)$/i.test(column.heading),
];

export function guessLayout(outline: Outline, grid: Grid, options: TableOptions): Layout {
  const surveyed = surveyColumns(outline);
  const ignored = new Set(
    options.ignoreColumns
      ?.split(',')
      .map((choice) => chosenColumn(surveyed, 'ignoreColumns', choice)?.index),
  );
  const columns = surveyed.map((column) =>
    ignored.has(column.index) ? { ...column, cells: [], isNumeric: false } : column,
  );
  const units = findUnitColumns(columns);
  const chosenAmount = chosenColumn(columns, 'amountColumn', options.amountColumn);
  const chosenName = chosenColumn(columns, 'nameColumn', options.nameColumn);
  const classes = chosenColumn(columns, 'keepApart', options.keepApart);
  if (chosenName && chosenName === chosenAmount) {
    throw new OptionError('nameColumn', 'and --amount-column are the same column');
  }

  const free = columns.filter(
    (column) => !units.has(column) && !ignored.has(column.index) && column !== chosenName,
  );
  const ratios = findRatioColumns(columns, units);
  const mayBeAmounts = free.filter(
    (column) =>
      column !== classes && !ratios.has(column) && !holdsOtherNumbers(column, columns, outline),
  );
  const product = chosenAmount ? undefined : findProduct(mayBeAmounts, outline.rows);
  const certain = chosenAmount ?? product;
  const amounts = certain ? [certain] : findAmounts(mayBeAmounts, units);
  const amount = amounts.at(0);

  const filled = free.filter((column) => column !== amount && column.cells.length > 0);
  const mayBeName: Rule = (column) =>
    column !== classes || isJust(column.heading, 'name') || filled.length === 1;
  const names = chosenName ? [chosenName] : findNames(filled.filter(mayBeName));
  // Of two tables side by side, each has its own names.
  const nearest = names.findLast(
    ({ heading, index }) =>
      heading !== '' && heading === names[0].heading && index < (amount?.index ?? 0),
  );
  const name = nearest ?? names.at(0);
  const unit = amount && unitColumnOf(amount, units);

  return {
    ...outline,
    columns,
    roles: { name, amount, unit: unit === name ? undefined : unit, class: classes },
    isProduct: product !== undefined,
    candidates: { amount: amounts, name: names },
    defaultUnit: findDefaultUnit(outline, amount, grid),
  };
}

/** The columns that meet the first rule which any of them meets. */
function firstFound(rules: readonly Rule[], columns: readonly Column[]): Column[] {
  const rule = rules.find((candidate) => columns.some(candidate));
  return rule ? columns.filter(rule) : [];
}

/** Words make better names than codes: "Juice" in "Vat, Juice / V1, Apple". */
function findNames(columns: readonly Column[]): Column[] {
  const found = firstFound(NAME_RULES, columns);
  const words = found.filter((column) => !holdsCodes(column) && tellsRowsApart(column));
  return words.length > 0 && holdsCodes(found[0]) ? [...new Set([...words, ...found])] : found;
}

/** More than one is a doubt. */
function findAmounts(given: readonly Column[], units: UnitColumns): Column[] {
  const withUnits = new Set(units.values());
  const hasUnits: Rule = (column) =>
    column.isNumeric && (withUnits.has(column) || column.cells.some(({ unit }) => unit));
  const isThreshold: Rule = ({ heading }) => mentions(heading, 'threshold');
  const isStock: Rule = ({ heading, isNumeric }) =>
    isNumeric && mentions(heading, 'stock', 'amount') && !mentions(heading, 'limit');

  let columns = given;
  // "Artikelnr., Bestand, Einheit / 501, 7, kg": numbers with units beat a bare run of codes.
  if (columns.some(hasUnits)) {
    columns = columns.filter((column) => hasUnits(column) || !holdsNumberCodes(column));
  }
  // "On hand, Min level": the stock beats its minimum.
  if (columns.some(isStock)) columns = columns.filter((column) => !isThreshold(column));

  // "Remaining" is a rival to any amounts, and every column of numbers is one to "Bottle size".
  const found = new Set(firstFound(AMOUNT_RULES, columns));
  const isQualified = [...found].every(
    ({ heading }) => mentions(heading, 'limit') || isJust(wordsOf(heading)[0] ?? '', 'pack'),
  );
  const isRival: Rule = (column) =>
    column.isNumeric && (isQualified || (isStock(column) && mentions(column.heading, 'stock')));
  return columns.filter((column) => found.has(column) || isRival(column));
}

/** Prices, codes, the numbers of the rows, and samples that have numbers for names. */
function holdsOtherNumbers(
  column: Column,
  columns: readonly Column[],
  { header }: Outline,
): boolean {
  const { heading, index, cells } = column;
  if (headsOtherNumbers(heading)) return true;
  if (columns.length === 1 || headsAmounts(heading)) return false;
  if (isJust(heading, 'name')) return true;
  const leadsNames = index === 0 && cells.length > 2 && columns.length > 2 && !columns[1].isNumeric;
  return heading === '' && (header.length > 0 || leadsNames) && isCounter(column);
}

/** From a caption, else the heading, else the nearest title, else the file's last line. */
function findDefaultUnit(
  { caption, titles }: Outline,
  amount: Column | undefined,
  grid: Grid,
): Layout['defaultUnit'] {
  if (caption) return { unit: unitInRemark(firstText(caption)), row: caption };
  if (amount?.unit !== '') return { unit: amount?.unit ?? '' };
  const unitIn = ({ cells }: Row): string =>
    unitInRemark(cells.slice(0, amount.index + 1).findLast((cell) => !isBlank(cell))?.text ?? '');
  const footer = grid.rows.slice(-1).filter((row) => !hasQuantity(row));
  const row = [...footer, ...titles].findLast(unitIn);
  return { unit: row ? unitIn(row) : '', row };
}

/** The likeliest rule first. */
const CLASS_RULES: readonly Rule[] = [
  ({ heading }) => mentions(heading, 'hazard'),
  ({ cells }) => mostly(cells, ({ text }) => mentions(text, 'hazardClass')),
  ({ heading }) => mentions(heading, 'class'),
];

/** A column that looks like hazards or classes, if none has that role. It is offered, never guessed. */
export function findClassColumn({ columns, roles }: Layout): Column | undefined {
  if (roles.class) return undefined;
  const taken = new Set(Object.values(roles));
  const free = columns.filter((column) => !taken.has(column) && column.cells.length > 0);
  return firstFound(CLASS_RULES, free).at(0);
}

/** What a person would call a row, whether or not it is a substance. */
export function nameOfRow(row: Row, { roles }: Layout): string {
  return row.line?.text ?? (cellAt(row, roles.name?.index).text || firstText(row));
}
