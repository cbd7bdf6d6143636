// Is only one column fit to be the amount, and do the names tell the rows apart?
import { isKnownUnit } from '../../../quantity/units.js';
import { quoted } from '../../../messages/quoted.js';
import { isBlank } from '../../cells/cell.js';
import type { Row } from '../../cells/grid.js';
import type { TableOptions } from '../../table.js';
import { choiceOf, distinctTexts, isCounter, LISTED_COLUMNS, listColumns } from '../columns.js';
import { headsCount, headsOtherNumbers, isJust, mentions, quantityIn } from '../headings.js';
import type { Column, Reading, Section } from '../reading.js';
import type { Cure, Finding } from './doubt.js';
import { HOW_TO_TYPE } from './typedLines.js';

const DECIMAL_COMMA: Cure = { options: { decimal: ',' }, effect: 'if the comma is in the amount' };

function choose(
  option: 'amountColumn' | 'nameColumn',
  some: readonly Column[],
  { columns }: Section,
): Cure[] {
  return some.slice(0, LISTED_COLUMNS).map((column) => ({
    options: { [option]: choiceOf(column, columns) },
    effect: column.heading
      ? quoted(column.heading)
      : `${quoted(column.cells[0]?.text ?? '')} and on`,
  }));
}

export function* checkColumns(
  section: Section,
  { grid }: Reading,
  options: TableOptions,
): Generator<Finding> {
  const { header, rows, columns, roles, candidates, substances } = section;
  const row = (header[0] ?? rows[0]).number;
  const column = roles.amount?.index;
  const packs =
    roles.amount &&
    options.amountColumn === undefined &&
    !section.isProduct &&
    findPacks(roles.amount, section);

  const mayBeCut = grid.separator === ',' && header.length === 0 && columns.length <= 3;
  const commaCures = mayBeCut && !options.decimal ? [DECIMAL_COMMA] : [];

  if (rows.length === 0 || (roles.amount && substances.length === 0)) {
    yield { row, cause: 'no substances follow the header' };
  } else if (!roles.amount && columns.length === 1 && !rows[0].cells[0].stored) {
    yield { row, cause: 'found no amounts', advice: HOW_TO_TYPE };
  } else if (!roles.amount) {
    const numeric = columns.filter(({ isNumeric }) => isNumeric);
    const cures = choose('amountColumn', numeric, section);
    yield {
      row,
      cause: 'found no column of amounts',
      advice: 'give each amount a cell of its own',
      cures,
    };
  } else if (packs) {
    const both = columns.filter(
      (other) => other.isNumeric && (other === packs.count || other === packs.size),
    );
    yield {
      row,
      column,
      cause: `${listColumns([packs.count])} may count packs of the size in ${listColumns([packs.size])}`,
      advice: 'multiply them in a new column',
      cures: [
        ...commaCures,
        ...choose('amountColumn', [...new Set([...candidates.amount, ...both])], section),
      ],
    };
  } else if (candidates.amount.length > 1) {
    const cures = [...choose('amountColumn', candidates.amount, section), ...commaCures];
    yield { row, column, cause: `the amounts could be ${listColumns(candidates.amount)}`, cures };
  }

  const [, count] = /^(\d+) \d+$/.exec(rows[0]?.cells[0].text ?? '') ?? [];
  if (!grid.separator && header.length === 0 && Number(count) === rows.length - 1) {
    yield {
      row,
      cause: 'this looks like the judge\'s "n k"',
      advice: 'solve it as that, or put a header above it',
    };
  }
}

/** Three bottles of 500 mL are neither 3 nor 500. */
function findPacks(
  amount: Column,
  { columns, roles }: Section,
): { count: Column; size: Column } | undefined {
  if (mentions(amount.heading, 'total')) return undefined;
  const hasUnits = ({ unit, cells, index }: Column): boolean =>
    isKnownUnit(unit) ||
    cells.some((cell) => isKnownUnit(cell.unit ?? '')) ||
    [index === amount.index ? roles.unit : columns[index + 1]].some(
      (beside) => beside && distinctTexts(beside).some(isKnownUnit),
    );
  const isWhole = ({ cells }: Column): boolean =>
    !cells.some(({ text }) => /\d[.,]\d{0,20}[1-9]/.test(text));
  const others = columns.filter((column) => column !== amount && column.cells.length > 0);

  if (hasUnits(amount) || mentions(amount.heading, 'measure') || !isWhole(amount)) {
    const isPlainNumber = ({ heading, isNumeric }: Column): boolean =>
      isNumeric && !headsOtherNumbers(heading) && !mentions(heading, 'name');
    const count = others.find(
      (column) =>
        (headsCount(column.heading) ||
          (mentions(amount.heading, 'packSize') && isPlainNumber(column))) &&
        isWhole(column) &&
        !hasUnits(column) &&
        column.cells.some(({ text }) => /^(?!1\b)\d/.test(text)),
    );
    return count && { count, size: amount };
  }
  const size = others.find((column) => {
    const { heading, cells, isNumeric } = column;
    // "Falcon 50 mL" is just a name, unless the heading says that the amounts are counts.
    if (mentions(heading, 'aside') || headsOtherNumbers(heading)) return false;
    if (column === roles.name && !headsCount(amount.heading)) return false;
    const sizes = cells.filter(({ text }) => quantityIn(text)).length;
    if (mentions(heading, 'packSize')) return isNumeric || sizes > 0;
    return 2 * sizes >= amount.cells.length + (headsCount(amount.heading) ? 0 : 1);
  });
  return size && { count: amount, size };
}

/** An unquoted separator in a name or an amount would cut it short. A note at the end does not. */
export function* checkWidths(
  { header, rows, substances, roles }: Section,
  { grid }: Reading,
): Generator<Finding> {
  const { separator } = grid;
  if (!separator || substances.length === 0) return;
  // A line of one cell, such as "Stock list", says nothing of the width.
  const isWide = ({ cells }: Row): boolean => cells.length > 1;
  const [upper = rows.find(isWide) ?? rows[0], lower = upper] = header.filter(isWide);
  const width = Math.max(upper.cells.length, lower.cells.length);
  const amount = roles.amount!.index;
  const isAmountLast = [roles.name, roles.class].every(
    (column) => !column || column.index < amount,
  );
  for (const row of rows) {
    const extra = row.cells.findLastIndex((cell) => !isBlank(cell)) + 1 - width;
    if (extra <= 0) continue;
    const pushedOn = row.cells.slice(amount + 1, amount + 1 + extra);
    if (isAmountLast && !pushedOn.some(({ text }) => /^\d/.test(text))) continue;
    yield {
      row: row.number,
      column: width,
      cause: `has more ${row.line ? 'parts' : 'cells'} than row ${upper.number}`,
      advice: adviceOnWidth(separator, header.length > 0),
      cures: separator === ',' && width === 2 ? [DECIMAL_COMMA] : [],
    };
  }
}

function adviceOnWidth(separator: string, hasHeader: boolean): string {
  if (separator === ' ' && !hasHeader) return HOW_TO_TYPE;
  if (/\s/.test(separator)) return 'give the extra column a heading';
  return `put quotes around a cell that has "${separator}" in it`;
}

export function* checkNames(section: Section, { grid }: Reading): Generator<Finding> {
  const { header, columns, roles, substances } = section;
  const { name, amount } = roles;
  if (!name || !amount || name.cells.length < 2 || distinctTexts(name).length > 1) return;
  const place = { row: substances[0]?.row.number, column: name.index };
  if (grid.separator === ' ' && header.length === 0 && isCounter(amount)) {
    const cures = choose('nameColumn', [name], section);
    yield {
      ...place,
      cause: 'these look like numbered names with no amounts',
      advice: 'add the amounts',
      cures,
    };
  }

  const taken = new Set(Object.values(roles));
  const isName = isJust(name.heading, 'name');
  const rivals = columns.filter(
    (column) =>
      !taken.has(column) &&
      !column.isNumeric &&
      distinctTexts(column).length === name.cells.length &&
      !(isName && mentions(column.heading, 'aside', 'otherNumber', 'pack')),
  );
  if (rivals.length === 0) return;
  yield {
    ...place,
    cause: `every name is ${quoted(name.cells[0].text)}, while ${listColumns(rivals)} tells the rows apart`,
    cures: choose('nameColumn', [...rivals, name], section),
  };
}
