// Do the rows that are counted make one list, with no title, footer or sum among them?
import { blocksOf, cellAt, type Grid, type Row } from '../../cells/grid.js';
import { lacksBullet } from '../../cells/pattern.js';
import type { Fact } from '../../findings/facts.js';
import type { Rank } from '../../findings/finding.js';
import type { Entry, Reading, Section } from '../reading.js';
import { totalLabelOf } from '../rowKinds.js';
import { endsInSum } from '../sums.js';
import { isJust, mentions, namesNothing } from '../topics.js';
import { dropOrKeep, type Observation } from './observation.js';

const OFFERED_TABLES = 4;
const ROUNDING_PERCENT = 5n;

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
  for (const { substances, totals, roles, ignored } of sections) {
    const column = roles.amount?.index;
    const observe = (fact: Fact, rank: Rank, entries: readonly Entry[]): Observation[] =>
      entries.map(({ row }) => ({ ...fact, rank, row, column, choices: dropOrKeep(rank, [row]) }));

    const last = totals.at(-1);
    const totalRow = last?.entry.row.number ?? 0;
    const above = substances.filter(({ row }) => row.number < totalRow);
    // A total that adds up all the rows above it shows that they are substances.
    const isGrand = !!last?.isCalled && endsInSum([...above, last.entry]);
    const open = isGrand ? substances.slice(above.length) : substances;
    // "Total" ends a list, but "Subtotal" and "Acids total" need not.
    if (isGrand && namesNothing(last.entry.name) && !mentions(last.entry.name, 'subtotal')) {
      const below = open.filter(({ written }) => written);
      yield* observe({ kind: 'belowTotal', totalRow }, 'doubt', below);
    }
    // Among other totals, it is as likely to be one with a mistake.
    yield* observe({ kind: 'totalCounted' }, last ? 'doubt' : 'warning', open.filter(totalLabelOf));
    const end = open.slice(-1).filter((entry) => !totalLabelOf(entry));
    // A total of rounded amounts need not add up.
    const isNameless = end[0]?.name === '' && substances[0].name !== '';
    if (isNameless) {
      const rank = endsInSum(substances, ROUNDING_PERCENT) ? 'doubt' : 'warning';
      yield* observe({ kind: 'totalCounted' }, rank, end);
    } else if (endsInSum(substances)) yield* observe({ kind: 'sumCounted' }, 'warning', end);
    yield* observe({ kind: 'standsApart' }, 'warning', findStrays(substances, grid));
    const hidden = substances.filter(({ row }) => row.isHidden);
    yield* observe({ kind: 'hiddenCounted' }, 'warning', hidden);
    const struck = substances.filter(({ row }) =>
      [roles.name, roles.amount, roles.count].some((one) => cellAt(row, one?.index).isStruck),
    );
    yield* observe({ kind: 'struckCounted' }, 'warning', struck);
    for (const entry of substances) {
      const status = entry.row.cells.find(
        ({ text }, index) => isJust(text, 'gone') && !ignored.some((one) => one.index === index),
      );
      if (!status || status.text === entry.name || !entry.written?.digits) continue;
      yield* observe({ kind: 'goneCounted', text: status.text }, 'warning', [entry]);
    }
  }
}

/** The first and the last substance, if a blank line or the want of a bullet sets them apart. */
function findStrays(substances: readonly Entry[], { rows, pattern }: Grid): Entry[] {
  const ends = substances.length > 2 ? [substances[0], substances.at(-1)!] : [];
  const alone = blocksOf(rows)
    .filter(({ length }) => length === 1)
    .flat();
  return ends.filter(({ row }) => alone.includes(row) || lacksBullet(row.line, pattern));
}
