// Is only one column fit to be the amount, and do the names tell the rows apart?
import { isKnownUnit } from '../../../quantity/units.js';
import { isBlank, isQuantity } from '../../cells/cell.js';
import { firstText, type Row } from '../../cells/grid.js';
import type { Cure } from '../../findings/finding.js';
import { LISTED_CHOICES } from '../../findings/lists.js';
import type { TableOptions } from '../../table.js';
import { isCalledAmount } from '../amountColumn.js';
import { choiceOf, distinctTexts, nameOfColumn, unitOf } from '../columns.js';
import { HEADER_ROWS } from '../header.js';
import { headsAmounts, headsCount, headsOtherNumbers } from '../headings.js';
import type { Product } from '../product.js';
import type { Column, Reading, Section } from '../reading.js';
import { mentions, namesNothing } from '../topics.js';
import { quantityIn } from '../unitsInText.js';
import type { Observation } from './observation.js';

export const DECIMAL_COMMA: Cure = {
  options: { decimal: ',' },
  outcome: 'the comma is in the amount',
};

function choose(role: 'amount' | 'name', some: readonly Column[], section: Section): Cure[] {
  return some.slice(0, LISTED_CHOICES).map((column) => ({
    options: { [`${role}Column`]: choiceOf(column, section.columns) },
    outcome: column.heading || `${column.cells[0]?.text ?? ''}, ...`,
    confirms: column === section.roles[role],
  }));
}

export function* checkColumns(
  section: Section,
  { grid }: Reading,
  options: TableOptions,
): Generator<Observation> {
  const { header, rows, columns, roles, candidates, substances } = section;
  const { amount } = roles;
  const place = { row: header[0] ?? rows[0], column: amount?.index };
  const doubt = { ...place, rank: 'doubt' } as const;
  const isGuessed = amount && options.amountColumn === undefined;
  // A transport class or a tick counts no packs.
  const hazards = new Set(section.hazards);
  const otherNumbers = section.otherNumbers.filter(
    (column) => isCalledAmount(column) || !hazards.has(column),
  );
  const packs = isGuessed && !section.hasProduct && findPacks(amount, section);

  if (isGuessed && isSideways(section)) {
    yield { ...doubt, kind: 'sideways', column: undefined };
  } else if (rows.length === 0 || (amount && substances.length === 0)) {
    yield { ...doubt, kind: 'noSubstances', column: undefined };
  } else if (!amount) {
    const numeric = columns.filter(({ isNumeric }) => isNumeric);
    yield { ...doubt, kind: 'noAmounts', cures: choose('amount', numeric, section) };
  } else if (packs) {
    // "Volume" may be that of all the packs together, but "Bottle size" and "Qty" cannot.
    const mayBeWhole = ({ heading }: Column): boolean =>
      (headsAmounts(heading) || mentions(heading, 'stock')) &&
      !mentions(heading, 'packSize') &&
      !headsCount(heading);
    const cures = choose('amount', candidates.amount.filter(mayBeWhole), section);
    yield {
      ...doubt,
      kind: 'countOfPacks',
      count: nameOfColumn(packs.count),
      size: nameOfColumn(packs.size),
      cures,
    };
  } else if (candidates.amount.length > 1) {
    // "a,1,5" may be 1.5 of a.
    const mayBeCut = grid.separator === ',' && header.length === 0 && columns.length <= 3;
    const cures = [
      ...choose('amount', candidates.amount, section),
      ...(mayBeCut && !options.decimal ? [DECIMAL_COMMA] : []),
    ];
    yield { ...doubt, kind: 'rivalAmounts', columns: candidates.amount.map(nameOfColumn), cures };
  } else if (isGuessed && otherNumbers.length > 0) {
    // A count or a share would change the amounts, but cannot be taken for them.
    const fit = otherNumbers.filter(isCalledAmount);
    yield {
      ...place,
      kind: fit.length > 0 ? 'guessedAmounts' : 'amountsNotScaled',
      taken: nameOfColumn(amount),
      rivals: (fit.length > 0 ? fit : otherNumbers).map(nameOfColumn),
      rank: 'warning',
      cures: choose('amount', [amount, ...fit], section),
    };
  }

  const [, count] = /^(\d+) \d+$/.exec(rows[0]?.cells[0].text ?? '') ?? [];
  if (!grid.separator && header.length === 0 && Number(count) === rows.length - 1) {
    yield { kind: 'judgeInput', rank: 'doubt', row: rows[0] };
  }
}

/** "Wine, Red, White / Litres, 140, 85", or the same with no first column. */
function isSideways({ header, columns, rows, remarks, roles, candidates }: Section): boolean {
  if (header.length === 0 || columns.some(({ heading }) => headsAmounts(heading))) return false;
  if (!roles.name) return rows.length === 1 && candidates.amount.length > 1;
  return [...rows.slice(0, HEADER_ROWS), ...remarks].some((row) => {
    const label = firstText(row);
    return row.cells.filter(isQuantity).length > 1 && headsAmounts(label) && namesNothing(label);
  });
}

/** Three bottles of 500 mL are neither 3 nor 500. */
function findPacks(
  amount: Column,
  { columns, roles }: Section,
): Omit<Product, 'total'> | undefined {
  if (mentions(amount.heading, 'total')) return undefined;
  const others = columns.filter((column) => column !== amount);
  const hasKnownUnit = (column: Column, beside: Column | undefined): boolean =>
    [unitOf(column), ...(beside ? distinctTexts(beside) : [])].some(isKnownUnit);
  const hasFractions = ({ cells }: Column): boolean =>
    cells.some(({ text }) => /\d[.,]\d{0,20}[1-9]/.test(text));

  if (
    hasKnownUnit(amount, roles.unit) ||
    mentions(amount.heading, 'measure') ||
    hasFractions(amount)
  ) {
    // "Kg left" is most likely of all the packs, but "Net (kg)" and "Content (L)" may be of each.
    if (mentions(amount.heading, 'stock') && mentions(amount.heading, 'rest')) return undefined;
    const count = others.find(
      (column) =>
        headsCount(column.heading) &&
        !hasFractions(column) &&
        !hasKnownUnit(column, columns[column.index + 1]) &&
        column.cells.some(({ text }) => /^(?!1\b)\d/.test(text)),
    );
    return count && { count, size: amount };
  }
  const size = others.find((column) => {
    const { heading, cells, isNumeric } = column;
    if (mentions(heading, 'aside') || headsOtherNumbers(heading)) return false;
    // "Falcon 50 mL" is just a name, unless the heading says that the amounts are counts.
    if (column === roles.name && !headsCount(amount.heading)) return false;
    const sizes = cells.filter(({ text }) => quantityIn(text)).length;
    if (mentions(heading, 'packSize')) return isNumeric || sizes > 0;
    return 2 * sizes >= amount.cells.length + (headsCount(amount.heading) ? 0 : 1);
  });
  return size && { count: amount, size };
}

/** An unquoted separator in a name or an amount would cut it short. A note at the end does not. */
export function* checkWidths(
  { header, rows, substances, roles, classes }: Section,
  { grid }: Reading,
): Generator<Observation> {
  const { separator } = grid;
  if (!separator || substances.length === 0) return;
  // A line of one cell, such as "Stock list", says nothing of the width.
  const isWide = ({ cells }: Row): boolean => cells.length > 1;
  const [upper = rows.find(isWide) ?? rows[0], lower = upper] = header.filter(isWide);
  const width = Math.max(upper.cells.length, lower.cells.length);
  const amount = roles.amount!.index;
  const isAmountLast = [roles.name, ...classes].every((column) => !column || column.index < amount);
  for (const row of rows) {
    const extra = row.cells.findLastIndex((cell) => !isBlank(cell)) + 1 - width;
    if (extra <= 0) continue;
    const pushedOn = row.cells.slice(amount + 1, amount + 1 + extra);
    if (isAmountLast && !pushedOn.some(({ text }) => /^\d/.test(text))) continue;
    yield {
      kind: 'tooManyCells',
      firstRow: upper.number,
      separator,
      hasHeader: header.length > 0,
      rank: 'doubt',
      row,
      column: width,
      cures: separator === ',' && width === 2 ? [DECIMAL_COMMA] : [],
    };
  }
}

export function* checkNames(section: Section): Generator<Observation> {
  const { roles, substances, uniformNames } = section;
  if (!roles.name || !uniformNames) return;
  yield {
    kind: 'oneName',
    name: uniformNames.cells[0].text,
    rival: nameOfColumn(uniformNames),
    taken: nameOfColumn(roles.name),
    rank: 'warning',
    row: substances.at(0)?.row,
    column: roles.name.index,
    cures: choose('name', [roles.name, uniformNames], section),
  };
}
