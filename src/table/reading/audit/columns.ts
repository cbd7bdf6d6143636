// Is only one column fit to be the amount, and do the names tell the rows apart?
import { memoize } from '../../../core/memoize.js';
import { isBlank, isQuantity } from '../../cells/cell.js';
import { cellAt, firstText, type Row } from '../../cells/grid.js';
import type { Fact } from '../../findings/facts.js';
import type { Cure } from '../../findings/finding.js';
import { LISTED_CHOICES } from '../../findings/lists.js';
import type { TableOptions } from '../../table.js';
import { isCalledAmount, largestIn, saysShareLeft } from '../amountColumn.js';
import { choiceOf, nameOfColumn } from '../columns.js';
import { countInRemark } from '../counts.js';
import { HEADER_ROWS } from '../header.js';
import { headsAmounts, headsCount } from '../headings.js';
import { findPacks, type Packs } from '../packs.js';
import { type Column, type Reading, type Section, spareColumns } from '../reading.js';
import { mentions, namesNothing } from '../topics.js';
import type { Observation } from './observation.js';

/** A larger number is likelier an amount than a count. */
const MANY_PACKS = 100;

export const DECIMAL_COMMA: Cure = {
  options: { decimal: ',' },
  outcome: 'the comma is in the amount',
};

/** The cure that keeps the amounts as they are must keep their count too. */
function choose(
  role: 'amount' | 'count' | 'name',
  some: readonly Column[],
  section: Section,
): Cure[] {
  const { columns, roles } = section;
  return some.slice(0, LISTED_CHOICES).map((column) => {
    const confirms = column === roles[role];
    const count = role === 'amount' && confirms ? roles.count : undefined;
    return {
      options: {
        [`${role}Column`]: choiceOf(column, columns),
        ...(count && { countColumn: choiceOf(count, columns) }),
      },
      outcome: column.heading || `${column.cells[0]?.text ?? ''}, ...`,
      confirms,
    };
  });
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
  const packs = roles.count ? undefined : findPacks(section);

  if (isGuessed && isSideways(section)) {
    yield { ...doubt, kind: 'sideways', column: undefined };
  } else if (rows.length === 0 || (amount && substances.length === 0)) {
    yield { ...doubt, kind: 'noSubstances', column: undefined };
  } else if (!amount) {
    const numeric = columns.filter(({ isNumeric }) => isNumeric);
    yield { ...doubt, kind: 'noAmounts', cures: choose('amount', numeric, section) };
  } else if (isGuessed && packs) {
    const fact = { count: nameOfColumn(packs.count), size: nameOfColumn(packs.size) };
    yield { ...doubt, kind: 'countOfPacks', ...fact, cures: curesForPacks(packs, section) };
  } else if (candidates.amount.length > 1) {
    // "a,1,5" may be 1.5 of a.
    const mayBeCut = grid.separator === ',' && header.length === 0 && columns.length <= 3;
    const cures = [
      ...choose('amount', candidates.amount, section),
      ...(mayBeCut && !options.decimal ? [DECIMAL_COMMA] : []),
    ];
    yield { ...doubt, kind: 'rivalAmounts', columns: candidates.amount.map(nameOfColumn), cures };
  } else if (isGuessed) {
    yield* checkOtherNumbers(section, amount);
    yield* checkRemarks(section, amount);
  } else if (packs?.isSure && packs.size === amount) {
    const ignoreColumns = [options.ignoreColumns ?? [], choiceOf(packs.count, columns)]
      .flat()
      .join(',');
    const cures = [
      ...choose('count', [packs.count], section),
      { options: { ignoreColumns }, confirms: true },
    ];
    yield {
      ...place,
      ...otherNumbersFact('amountsNotScaled', [packs.count], section),
      rank: 'warning',
      cures,
    };
  }

  const [, count] = /^(\d+) \d+$/.exec(rows[0]?.cells[0].text ?? '') ?? [];
  if (!grid.separator && header.length === 0 && Number(count) === rows.length - 1) {
    yield { kind: 'judgeInput', rank: 'doubt', row: rows[0] };
  }
}

function curesForPacks({ count, size }: Packs, section: Section): Cure[] {
  // "Volume" may be that of all the packs together, but "Bottle size" cannot, nor a "Qty" with no unit.
  const mayBeWhole = (column: Column): boolean => {
    const { heading, isNumeric } = column;
    const hasUnit = column === section.roles.amount && !!section.roles.unit;
    if (mentions(heading, 'packSize') || (headsCount(heading) && !hasUnit)) return false;
    return (column === size && isNumeric) || headsAmounts(heading) || mentions(heading, 'stock');
  };
  const rivals = new Set([...section.candidates.amount, size]);
  const alone = choose('amount', [...rivals].filter(mayBeWhole), section);
  const times = choose('count', [count], section);
  return largestIn(count) > MANY_PACKS ? [...alone, ...times] : [...times, ...alone];
}

function* checkOtherNumbers(section: Section, amount: Column): Generator<Observation> {
  const { header, rows, roles, hazards, otherNumbers } = section;
  const fit = otherNumbers.filter(isCalledAmount);
  // A transport class or a tick counts no packs, and beside a count only a share can matter.
  const factors = otherNumbers.filter(
    (column) => !hazards.includes(column) && !(roles.count && !saysShareLeft(column)),
  );
  if (fit.length + factors.length === 0) return;
  const isRival = fit.length > 0;
  const multiply = isRival || roles.count ? [] : choose('count', factors, section);
  yield {
    ...otherNumbersFact(
      isRival ? 'guessedAmounts' : 'amountsNotScaled',
      isRival ? fit : factors,
      section,
    ),
    rank: 'warning',
    row: header[0] ?? rows[0],
    column: amount.index,
    cures: [...choose('amount', [amount, ...fit], section), ...multiply],
  };
}

function otherNumbersFact(
  kind: 'guessedAmounts' | 'amountsNotScaled',
  rivals: readonly Column[],
  { roles }: Section,
): Fact {
  const count = roles.count && nameOfColumn(roles.count);
  return { kind, amount: nameOfColumn(roles.amount!), count, rivals: rivals.map(nameOfColumn) };
}

/** "Borax, 500 g, 4 containers" */
function* checkRemarks(section: Section, amount: Column): Generator<Observation> {
  const { roles, substances } = section;
  if (roles.count) return;
  const findCount = memoize(countInRemark);
  // The names of a typed list have an audit of their own.
  const names = roles.name?.heading && !substances.at(0)?.row.cut ? [roles.name] : [];
  for (const column of [...spareColumns(section), ...names]) {
    if (column.isNumeric) continue;
    const cures = [...choose('amount', [amount], section), ...choose('count', [column], section)];
    for (const { row } of substances) {
      const { text = '', count = 1 } = findCount(cellAt(row, column.index)) ?? {};
      if (count !== 1)
        yield { kind: 'countInRemark', text, rank: 'warning', row, column: column.index, cures };
    }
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
