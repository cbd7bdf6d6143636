// Do the rows that are counted make one list, with no title, footer or sum among them?
import type { Cell } from '../../cells/cell.js';
import { blocksOf, cellAt, type Grid, type Row } from '../../cells/grid.js';
import { lacksBullet } from '../../cells/pattern.js';
import type { Fact } from '../../findings/facts.js';
import type { Rank } from '../../findings/finding.js';
import type { Entry, Reading, Section } from '../reading.js';
import { totalLabelOf } from '../rowKinds.js';
import { endsInSum } from '../sums.js';
import { isJust, mentions, namesNothing } from '../topics.js';
import { dropOrKeep, type Observation } from './observation.js';

/** Substances that may be none, and why. */
type Suspects = readonly [Fact, Rank, readonly Entry[]];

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
  for (const section of sections) {
    const column = section.roles.amount?.index;
    for (const [fact, rank, entries] of [
      ...findPossibleTotals(section),
      ...findMarkedRows(section, grid),
    ]) {
      for (const { row } of entries) {
        yield { ...fact, rank, row, column, choices: dropOrKeep(rank, [row]) };
      }
    }
  }
}

/** The rows that may be totals, or stand below the total. */
function* findPossibleTotals({ substances, totals }: Section): Generator<Suspects> {
  const last = totals.at(-1);
  const totalRow = last?.entry.row.number ?? 0;
  const above = substances.filter(({ row }) => row.number < totalRow);
  // A total that adds up all the rows above it shows that they are substances.
  const isGrand = !!last?.isCalled && endsInSum([...above, last.entry]);
  const open = isGrand ? substances.slice(above.length) : substances;
  // "Total" ends a list, but "Subtotal" and "Acids total" need not.
  if (isGrand && namesNothing(last.entry.name) && !mentions(last.entry.name, 'subtotal')) {
    yield [{ kind: 'belowTotal', totalRow }, 'doubt', open.filter(({ written }) => written)];
  }
  // Among other totals, it is as likely to be one with a mistake.
  yield [{ kind: 'totalCounted' }, last ? 'doubt' : 'warning', open.filter(totalLabelOf)];

  const end = open.at(-1);
  if (!end || totalLabelOf(end)) return;
  if (end.name === '' && substances[0].name !== '') {
    // A total of rounded amounts need not add up.
    const rank = endsInSum(substances, ROUNDING_PERCENT) ? 'doubt' : 'warning';
    yield [{ kind: 'totalCounted' }, rank, [end]];
  } else if (endsInSum(substances)) {
    yield [{ kind: 'sumCounted' }, 'warning', [end]];
  }
}

/** The rows that the list's owner has marked as unlike the others. */
function* findMarkedRows(section: Section, grid: Grid): Generator<Suspects> {
  const { substances, roles, ignored } = section;
  yield [{ kind: 'standsApart' }, 'warning', findStrays(substances, grid)];
  yield [{ kind: 'hiddenCounted' }, 'warning', substances.filter(({ row }) => row.isHidden)];

  const read = [roles.name, roles.amount, roles.count];
  const isStruck = ({ row }: Entry): boolean =>
    read.some((column) => cellAt(row, column?.index).isStruck);
  yield [{ kind: 'struckCounted' }, 'warning', substances.filter(isStruck)];

  // "Acetone, 500 mL, disposed"
  const passedOver = new Set([roles.name, ...ignored].map((column) => column?.index));
  const saysGone = ({ kind, text }: Cell, index: number): boolean =>
    kind === 'text' && !passedOver.has(index) && isJust(text, 'gone');
  for (const entry of substances) {
    const status = entry.written?.digits ? entry.row.cells.find(saysGone) : undefined;
    if (status) yield [{ kind: 'goneCounted', text: status.text }, 'warning', [entry]];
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
