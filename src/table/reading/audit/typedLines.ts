// Was a typed line used up, or is a part of its amount left in the name?
import { groupBy } from '../../../core/groupBy.js';
import { isKnownUnit, isRatio } from '../../../quantity/units.js';
import { filledCount, type Row } from '../../cells/grid.js';
import { bulletKind, type Pattern } from '../../cells/pattern.js';
import { bulletOf, type Cut } from '../../cells/typedLine.js';
import type { Fact } from '../../findings/facts.js';
import { MAX_NAME_LENGTH } from '../../limits.js';
import type { TableOptions } from '../../table.js';
import { choiceOf } from '../columns.js';
import { isDateOrTime } from '../dates.js';
import type { Entry, Reading, Section } from '../reading.js';
import { isAbout, isJust, mentions, wordsOf } from '../topics.js';
import { numbersWithWords, quantityIn } from '../unitsInText.js';
import type { Observation } from './observation.js';

const COUNT = /(?<![\p{L}\d.])(\d+ ?[x×*]|[x×*] ?\d+|each|twice)(?![\p{L}\d])/iu;
/** "10x PBS" and "2X Master Mix" give a strength. */
const STRENGTH =
  /\d[xX] (\p{Lu}{2}|.*\b([bB]uffer|[mM]ix|[sS]tock|[dD]ye)\b)|\dX|\p{Lu}{2} \d+x$|\b[bB]uffer \d+x/u;
/** "Gin 2 to" before "3 L". */
const HALF_A_RANGE =
  /(?<![\p{L}\d.,])\d[\d.,]*( ?(?:[+/±~…]|\+\/?-|\.\.+)| (?:to|or|and|plus|bis))$/iu;
/** A number at the end of a name, perhaps with a mark or a stray letter: "12.", "6x", "(3)". */
const LAST_NUMBER = /(?<=^|[\s:=])\(?\p{N}[\p{N}.,/]*[\p{L}*×:)]?$/u;
/** "3 Gin", "Gin (3)", and "Water 1.5, Gin". The word after a first number may make it a strength. */
const LOOSE_NUMBER =
  /^\(?\p{N}[\p{N}.,/]*[x×:)]?(?= (\p{L}+))|[([]\d{1,3}[)\]]$|(?<= )\d[\d.]*(?=[,;] )/u;
const PLAIN_BRACKET = /^[([（][^\p{N}()[\]]*[)\]）]$/u;

export function* checkCommas({ grid, sections }: Reading): Generator<Observation> {
  if (!grid.hasTwoWayCommas || sections[0].header.length > 0) return;
  yield {
    kind: 'twoWayComma',
    rank: 'doubt',
    row: grid.rows.find(({ cut }) => cut?.amount.text.includes(',')),
    cures: [
      { options: { decimal: ',' }, outcome: 'in the amount' },
      { options: { decimal: '.' }, outcome: 'after the name' },
    ],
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
  const inSeries = findNumberedSeries(substances);
  const cures = [{ options: { nameColumn: choiceOf(roles.name, columns) }, confirms: true }];
  const place = { column: roles.name.index, cures, isOpen: true };

  if (thousands === undefined) yield* checkLoneSpace(substances, roles.amount?.index);
  for (const { row, name, cell } of substances) {
    const { cut } = row;
    if (name.length > MAX_NAME_LENGTH || (grid.pattern && !cut)) continue;
    const isNumberInName = cut?.side === 'last' && (nameColumn !== undefined || inSeries.has(cut));
    if (cut?.withThousands && !isNumberInName) yield { ...place, ...twoReadings(row) };
    if (nameColumn !== undefined) continue;

    const fact = cut && findOtherAmount(cut);
    if (fact) {
      yield { ...place, ...fact, rank: 'doubt', row, choices: [{ without: [row] }] };
      continue;
    }
    const text =
      (cut && findUnused(row, grid.pattern!, isNumberInName)) || findCount(cut?.name ?? name);
    if (!text) continue;
    yield { ...place, kind: 'notUsedUp', text, amount: cell.text, rank: 'warning', row };
  }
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

/** "Wash 2 80 mL" shows that the 1 in "Wash 1 450 mL" belongs to the name. */
function findNumberedSeries(substances: readonly Entry[]): Set<Cut> {
  const numbered = substances
    .flatMap(({ row }) => row.cut ?? [])
    .filter(({ name }) => / \d+$/.test(name));
  const series = groupBy(numbered, ({ name }) => name.slice(0, name.lastIndexOf(' ')));
  const isShown = (cuts: Cut[]): boolean =>
    cuts.length > 1 && cuts.some((cut) => !cut.withThousands);
  return new Set([...series.values()].filter(isShown).flat());
}

function twoReadings(row: Row): Observation {
  const { amount, withThousands } = row.cut!;
  const joined = withThousands!.amount.text.replace(/(?<=\d) (?=\d)/g, '');
  return {
    kind: 'spacedThousands',
    values: [joined, amount.text],
    rank: 'doubt',
    row,
    cures: [
      { options: { thousands: 'space' }, outcome: joined },
      { options: { thousands: 'none' }, outcome: amount.text },
    ],
    choices: [{ without: [row] }],
  };
}

/** A second amount, or a count that is marked as one. With those, the amount cannot be read. */
function findOtherAmount(cut: Cut): Fact | undefined {
  const { name, joint, amount, remark, side } = cut;
  // "Oil 2 L bottles", "750 ml bottles gin"
  const [next = ''] =
    side === 'first' && joint === '' ? wordsOf(name) : (/^\p{L}+/u.exec(remark) ?? []);
  if (next.endsWith('s') && isAbout(next.toLowerCase(), 'pack') && !COUNT.test(amount.text)) {
    return { kind: 'sizeOfEach', text: next };
  }

  if (joint === '' && HALF_A_RANGE.test(name)) return { kind: 'rangeOrSum' };
  // A joint ends the name in "Falcon 50 mL: 1 L", and so does a bare number in "Falcon 50 mL 30".
  const hasNameEnded = (joint !== '' || amount.unit === '') && !/^\d+ [x×] /.test(name);
  const text = amountOrCountIn(hasNameEnded ? remark : `${name} ${remark}`.trim());
  return text ? { kind: 'leftOver', text } : undefined;
}

/** "500 mL", "3 bottles", "2 x" or "each". */
function amountOrCountIn(text: string): string | undefined {
  if (text === '') return undefined;
  const packs = numbersWithWords(text).find(([, word]) => isJust(word, 'count'))?.[0];
  const count = COUNT.exec(text)?.[0];
  return quantityIn(text) ?? packs ?? (count && !STRENGTH.test(text) ? count : undefined);
}

/** What a line has after its amount, or a number or a unit that stands beside that. */
function findUnused({ cut, line }: Row, pattern: Pattern, isNumberInName: boolean): string | false {
  const { name, joint, amount, remark, side } = cut!;
  if (remark !== '' && !PLAIN_BRACKET.test(remark)) return remark;
  // The "12." in "12. 5 L Porter" is no bullet.
  if (/\d/.test(line!.bullet) && bulletKind(line!) !== pattern.bullet) return line!.bullet.trim();
  // "4l ml Gin"
  if (side === 'first') return name.split(/[\s:,]/, 1).find(isKnownUnit) ?? false;

  const [number = ''] = (!isNumberInName && LAST_NUMBER.exec(name)) || [];
  // The list's own joint ends the name in "Tween 20: 2 L", but "Gin 2 - 3 L" may be a range.
  const mayBeRange = /[-–—…]/.test(joint) && parseFloat(number) < parseFloat(amount.text);
  const isSetOff = joint !== '' && joint === pattern.joint && !name.includes(joint) && !mayBeRange;
  return !isSetOff && !isDateOrTime(number) && number;
}

/** A count, a number in words or a further amount, anywhere in a name. */
function findCount(name: string): string | undefined {
  const [number, word = ''] = LOOSE_NUMBER.exec(name.slice(bulletOf(name).length)) ?? [];
  if (number && !isRatio(word) && !isJust(word, 'otherUnit') && !STRENGTH.test(name)) return number;
  if (mentions(name, 'countWord')) return wordsOf(name).find((one) => isAbout(one, 'countWord'));
  return amountOrCountIn(name);
}
