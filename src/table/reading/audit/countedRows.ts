// Do the rows that are counted make one list, with no title, footer or sum among them?
import { filledCount, Grid, type Row } from '../../cells/grid.js';
import type { Fact } from '../../findings/facts.js';
import type { Rank } from '../../findings/finding.js';
import { isDateOrTime } from '../dates.js';
import type { Entry, Reading, Section } from '../reading.js';
import { blocksOf, lacksBullet } from '../remarks.js';
import { mentions, namesNothing } from '../topics.js';
import { isCalledTotal } from '../totals.js';
import { dropOrKeep, type Observation } from './observation.js';

const OFFERED_TABLES = 4;

export function* checkSections({ sections }: Reading): Generator<Observation> {
  if (sections.length < 2) return;
  const rowsBut = (kept: Section): Row[] =>
    sections.flatMap((other) => (other === kept ? [] : other.rows));
  yield {
    kind: 'secondTable',
    rank: 'doubt',
    row: sections[1].caption ?? sections[1].header[0],
    choices: [...sections.slice(0, OFFERED_TABLES).map((kept) => ({ without: rowsBut(kept) })), {}],
    isOpen: true,
  };
}

export function* checkCountedRows({ sections, grid }: Reading): Generator<Observation> {
  for (const section of sections) {
    const { substances, sums, totals, roles } = section;
    const column = roles.amount?.index;
    const observe = (fact: Fact, rank: Rank, entries: readonly Entry[]): Observation[] =>
      entries.map(({ row }) => ({ ...fact, rank, row, column, choices: dropOrKeep(rank, [row]) }));

    const last = totals.at(-1);
    if (last?.isGrand) {
      const totalRow = last.entry.row.number;
      const below = substances.filter(({ row, written }) => written && row.number > totalRow);
      // "Total" ends a list, but "Subtotal" and "Acids total" need not.
      const isEnd = namesNothing(last.entry.name) && !mentions(last.entry.name, 'subtotal');
      yield* observe({ kind: 'belowTotal', totalRow }, isEnd ? 'doubt' : 'warning', below);
    }
    // Among other totals, it is as likely to be one with a mistake.
    const rank = totals.length > 0 ? 'doubt' : 'warning';
    yield* observe({ kind: 'totalCounted' }, rank, substances.filter(isCalledTotal));
    yield* observe({ kind: 'sumCounted' }, 'warning', sums);
    yield* observe({ kind: 'standsOut' }, 'warning', findStrays(section, grid));
    yield* observe(
      { kind: 'hiddenCounted' },
      'warning',
      substances.filter(({ row }) => row.isHidden),
    );
  }
}

/** The first and the last entry, if they stand out from one in the middle as a title or a footer would. */
function findStrays({ substances, header }: Section, { rows, pattern }: Grid): Entry[] {
  const middle = substances.at(substances.length >> 1)?.row;
  const ends = [...(header.length === 0 ? substances.slice(0, 1) : []), ...substances.slice(-1)];
  // "Punch 25 L" above "- Water 15 L", "Cellar 2024" and "Kitchen 3 (north)".
  const isOdd = (row: Row): boolean =>
    lacksBullet(row, pattern) ||
    (row.cut?.hasUnit === false && (row.cut.remark !== '' || isDateOrTime(row.cut.amount.text)));
  const blocks = blocksOf(rows);
  return ends.filter(({ row }) => {
    if (!middle || row === middle) return false;
    const block = blocks.find((some) => some.includes(row))!;
    const isApart =
      block.length === 1 || (!block.includes(middle) && filledCount(row) < filledCount(middle));
    return isApart || (isOdd(row) && !isOdd(middle));
  });
}
