// Was a typed line used up, or is a part of its amount left in the name?
import { groupBy } from '../../../core/groupBy.js';
import { filledCount, type Row } from '../../cells/grid.js';
import type { Cut } from '../../cells/typedLine.js';
import type { Cure } from '../../findings/finding.js';
import { MAX_NAME_LENGTH } from '../../limits.js';
import type { TableOptions } from '../../table.js';
import { choiceOf, distinctTexts, isCounter } from '../columns.js';
import type { Entry, Reading, Section } from '../reading.js';
import { DECIMAL_COMMA } from './columns.js';
import type { Observation } from './observation.js';
import { findCount, findLikelyPart, findPossiblePart, mayBeRange } from './restOfAmount.js';

export function* checkCommas({ grid, sections }: Reading): Generator<Observation> {
  if (!grid.hasTwoWayCommas || sections[0].header.length > 0) return;
  yield {
    kind: 'twoWayComma',
    rank: 'doubt',
    row: grid.rows.find(({ cut }) => cut?.amount.text.includes(',')),
    cures: [DECIMAL_COMMA, { options: { decimal: '.' }, outcome: 'the comma ends the name' }],
  };
}

/** `--name-column` says that the names are right as they were cut. */
export function* checkTypedLines(
  { header, columns, roles, substances }: Section,
  { grid }: Reading,
  { nameColumn, thousands }: TableOptions,
): Generator<Observation> {
  // Two cells and no header are a typed list whose joint is the separator.
  const isTyped =
    grid.pattern || (columns.length === 2 && header.every((row) => filledCount(row) === 1));
  if (!isTyped || !roles.name) return;
  const { all, sure } = findNumberedSeries(substances);
  const endsName = nameEndsIn(substances);
  const strayBullet = grid.pattern?.bullet ? undefined : findStrayBullet(substances);
  const cures = [{ options: { nameColumn: choiceOf(roles.name, columns) }, confirms: true }];
  const column = roles.name.index;

  // "Sample 1 / Sample 2"
  const isOneName = substances.length > 1 && distinctTexts(roles.name).length === 1;
  const isBare = grid.pattern && grid.pattern.joint !== ':' && header.length === 0;
  if (isOneName && isBare && nameColumn === undefined && isCounter(roles.amount!)) {
    yield { kind: 'numberedNames', rank: 'doubt', row: substances[0].row, column, cures };
  }
  if (thousands === undefined) yield* checkLoneSpace(substances, roles.amount?.index);
  for (const { row, name, cell } of substances) {
    const { cut } = row;
    if (name.length > MAX_NAME_LENGTH || (grid.pattern && !cut)) continue;
    const isInSeries = !!cut && sure.has(cut);
    const isNumberInName = cut?.side === 'last' && (nameColumn !== undefined || isInSeries);
    if (cut?.withThousands && !isNumberInName) yield { column, ...twoReadings(row, all.has(cut)) };
    if (nameColumn !== undefined) continue;

    // In "Tank 2: 3 L" and in a numbered series, no part of the name belongs to the amount.
    const isNameWhole = isInSeries || (!!cut && endsName(cut));
    const bullet = row === strayBullet ? row.line!.bullet.trim() : undefined;
    const likely = bullet ?? (cut && findLikelyPart(cut, isNameWhole));
    const possible = cut && findPossiblePart(cut, isInSeries || (isNameWhole && !mayBeRange(cut)));
    const text = likely || possible || findCount(cut?.name ?? name);
    if (!text) continue;
    const isInName = cut?.side === 'last' && cut.joint !== ':' && cut.name.includes(text);
    const rank = likely ? 'doubt' : 'warning';
    yield { kind: 'notUsedUp', text, amount: cell.text, isInName, rank, row, column, cures };
  }
}

/** A colon ends a name, whatever numbers that has. So does a mark that other lines have after a word. */
function nameEndsIn(substances: readonly Entry[]): (cut: Cut) => boolean {
  const joints = new Set([':']);
  for (const { row } of substances) {
    if (row.cut?.joint && !/(^| )[\d.,]+( |$)/.test(row.cut.name)) joints.add(row.cut.joint);
  }
  return ({ name, joint }) =>
    joints.has(joint) &&
    !name.replace(/\.{2,}/, '…').includes(`${joint} `) &&
    !/^\d+ [x×] /.test(name);
}

/** The "12." in "12. 5 L Porter" is no bullet, if no other line has a number. */
function findStrayBullet(substances: readonly Entry[]): Row | undefined {
  const numbered = substances.filter(({ row }) => /\d\./.test(row.line?.bullet ?? ''));
  const [only] = numbered.length === 1 ? numbered : [];
  return only?.row.cut?.side === 'first' ? only.row : undefined;
}

/** "Gin: 3 700 mL" may be three bottles, unless another amount has a space between thousands too. */
function* checkLoneSpace(
  substances: readonly Entry[],
  column: number | undefined,
): Generator<Observation> {
  const spaced = substances.filter(({ cell }) => /^\d\d? \d{3}\b/.test(cell.text));
  if (spaced.length !== 1 || /^1 |^\d+ 0/.test(spaced[0].cell.text)) return;
  const [{ row, cell }] = spaced;
  const value = cell.text.replace(' ', '');
  const rival = cell.text.replace(' ', ' x ');
  const cures = [{ options: { thousands: 'space' as const }, confirms: true }];
  yield { kind: 'guessedMark', text: cell.text, value, rival, rank: 'warning', row, column, cures };
}

/** The names that differ only in a last number. "Wash 2 80 mL" makes it sure that 1 is one too in "Wash 1 450 mL". */
function findNumberedSeries(substances: readonly Entry[]): { all: Set<Cut>; sure: Set<Cut> } {
  const cuts = substances.flatMap(({ row }) => row.cut ?? []);
  const numbered = cuts.filter(({ name }) => / \d+$/.test(name.slice(-MAX_NAME_LENGTH)));
  const byStem = groupBy(numbered, ({ name }) => name.slice(0, name.lastIndexOf(' ')));
  const series = [...byStem.values()].filter(({ length }) => length > 1);
  const sure = series.filter((some) => some.some((cut) => !cut.withThousands));
  return { all: new Set(series.flat()), sure: new Set(sure.flat()) };
}

/** "Diesel 1 200 L" is likelier to have thousands than "Cara 120 750 g", or a name in a series. */
function twoReadings(row: Row, isInSeries: boolean): Observation {
  const { amount, withThousands } = row.cut!;
  const joined = withThousands!.amount.text.replace(/(?<=\d) (?=\d)/g, '');
  const cures: Cure[] = [
    { options: { thousands: 'space' }, outcome: joined },
    { options: { thousands: 'none' }, outcome: amount.text },
  ];
  if (isInSeries || /^\d\d/.test(withThousands!.amount.text)) cures.reverse();
  const values = cures.map(({ outcome }) => outcome!);
  return { kind: 'spacedThousands', values, rank: 'doubt', row, cures };
}
