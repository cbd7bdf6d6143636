// Could another number in the row be the amount, or multiply it?
import { memoizeColumn } from '../../../core/memoize.js';
import { cellAt } from '../../cells/grid.js';
import type { Cure } from '../../findings/finding.js';
import type { TableOptions } from '../../table.js';
import { isCalledAmount, largestIn, mayCount, saysShareLeft } from '../amountColumn.js';
import { nameOfColumn } from '../columns.js';
import { countInRemark, type Remark } from '../counts.js';
import { headsAmounts, headsCount } from '../headings.js';
import {
  type Column,
  type Entry,
  filledSpareColumns,
  type Packs,
  type Reading,
  type Section,
} from '../reading.js';
import { mentions } from '../topics.js';
import { choose, ignore, type Observation } from './observation.js';

/** A larger number is likelier an amount than a count. */
const MANY_PACKS = 100;

/** "Volume, Bottles" may be a count and a size, or an amount beside some other number. */
export function packsInDoubt({ count, size }: Packs, section: Section): Observation {
  const { roles, candidates } = section;
  const saysAmount = ({ heading }: Column): boolean =>
    headsAmounts(heading) || mentions(heading, 'stock');
  const mayBeWhole = (column: Column): boolean => {
    // "Volume" may be that of all the packs. So may "Size" beside "Box", but not beside "Stock".
    if (mentions(column.heading, 'packSize')) return column === size && !saysAmount(count);
    // A small "Qty" with no unit is no amount.
    const hasUnit = column === roles.amount && !!roles.unit;
    if (headsCount(column.heading) && mayCount(column) && !hasUnit) return false;
    return saysAmount(column) || (column === size && column.isNumeric);
  };
  const alone = choose(
    'amount',
    [...new Set([...candidates.amount, size])].filter(mayBeWhole),
    section,
  );
  const times = choose('count', [count], section);
  const cures = largestIn(count) > MANY_PACKS ? [...alone, ...times] : [...times, ...alone];
  return {
    kind: 'countOfPacks',
    count: nameOfColumn(count),
    size: nameOfColumn(size),
    rank: 'doubt',
    cures,
  };
}

/** The user has given the size for the amount, and may not have thought of the count. */
export function sizeAlone(
  { count }: Packs,
  section: Section,
  reading: Reading,
  options: TableOptions,
): Observation {
  const cures = [...choose('count', [count], section), ignore([count], section, reading, options)];
  return warnOf('amountsNotScaled', [count], section, cures);
}

/** Warns of the columns of numbers that may be the amounts instead, or may multiply them. */
export function checkOtherNumbers(section: Section, amount: Column): Observation[] {
  const { roles, otherNumbers } = section;
  const hazards = new Set(section.hazards);
  const rivals = otherNumbers.filter(isCalledAmount);
  const cures = choose('amount', [amount, ...rivals], section);
  if (rivals.length > 0) return [warnOf('guessedAmounts', rivals, section, cures)];

  // A transport class or a tick counts no packs, and beside a count only a share can matter.
  const factors = otherNumbers.filter((column) =>
    roles.count ? saysShareLeft(column) : !hazards.has(column),
  );
  if (factors.length === 0) return [];
  const times = roles.count ? [] : choose('count', factors, section);
  return [warnOf('amountsNotScaled', factors, section, [...cures, ...times])];
}

function warnOf(
  kind: 'guessedAmounts' | 'amountsNotScaled',
  rivals: readonly Column[],
  { roles }: Section,
  cures: readonly Cure[],
): Observation {
  const amount = nameOfColumn(roles.amount!);
  const count = roles.count && nameOfColumn(roles.count);
  return { kind, amount, count, rivals: rivals.map(nameOfColumn), rank: 'warning', cures };
}

/** "Borax, 500 g, 4 containers" */
export function checkRemarks(section: Section, amount: Column): Observation[] {
  const { roles, substances } = section;
  if (roles.count) return [];
  // The names of a typed list have an audit of their own.
  const names = roles.name?.heading && !substances.at(0)?.row.cut ? [roles.name] : [];
  const ignored = new Set(section.ignored);
  const texts = [...filledSpareColumns(section), ...names].filter(
    (column) => !column.isNumeric && !ignored.has(column),
  );
  // Only one column can be the count, so the first with such remarks is the one to ask about.
  for (const column of texts) {
    const findCount = memoizeColumn(countInRemark);
    const remarkOf = ({ row }: Entry): Remark => findCount(cellAt(row, column.index).text);
    const counted = substances.filter((entry) => remarkOf(entry).count !== 1);
    if (counted.length === 0) continue;
    const cures = [...choose('amount', [amount], section), ...choose('count', [column], section)];
    const { text } = remarkOf(counted[0]);
    const kind = 'countInRemark';
    return counted.map(({ row }) => ({
      kind,
      text,
      rank: 'warning',
      row,
      column: column.index,
      cures,
    }));
  }
  return [];
}
