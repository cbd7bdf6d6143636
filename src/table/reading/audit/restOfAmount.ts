// What a typed line has, besides its amount, that could be a part of that or multiply it.
import { isKnownUnit, isRatio } from '../../../quantity/units.js';
import { bulletOf, type Cut } from '../../cells/typedLine.js';
import { isAbout, isJust, mentions, wordsOf } from '../topics.js';
import { numbersWithWords, quantityIn } from '../unitsInText.js';

const COUNT = /(?<![\p{L}\d.])(\d+ ?[x×*]|[x×*] ?\d+|each|twice)(?![\p{L}\d])/iu;
/** "10x PBS" and "2X Master Mix" give a strength. */
const STRENGTH =
  /\d[xX] (\p{Lu}{2}|.*\b([bB]uffer|[mM]ix|[sS]tock|[dD]ye)\b)|\dX|\p{Lu}{2} \d+x$|\b[bB]uffer \d+x/u;
/** "Gin 2 to" before "3 L", and "Porter 12." before "5 L". */
const HALF_AN_AMOUNT =
  /(?<![\p{L}\d.,])\d[\d.,]*(\.| ?[+/±~…]| ?\+\/?-| (?:to|or|and|plus|bis))$/iu;
/** A small number at the end of a name, perhaps with a mark or a stray letter: "3", "6x", "(3)". */
const LAST_NUMBER = /(?<=^|[\s:=])(?<!pH )\(?\p{N}{1,2}(?:[.,/]\d+)?[\p{L}*×:)]?$/u;
/** "3 Gin", "Gin (3)", and "Water 1.5, Gin". The word after a first number may make it a strength. */
const LOOSE_NUMBER =
  /^\(?\p{N}[\p{N}.,/]*[x×:)]?(?= (\p{L}+))|[([]\d{1,3}[)\]]$|(?<= )\d[\d.]*(?=[,;] )/u;
/** "(3)", "3 crates" and "(50% full)", but not "(40%)", "12/3" or "shelf 2". */
const COUNT_IN_REMARK = /^\W*(or |to |and |plus )?\p{N}\d?(?![\d.,/:%°-])|% ?(full|left)/u;
/** The upper end of a range is seldom more than so many times the lower. */
const WIDEST_RANGE = 5;

/** A second amount, a count that is marked as one, or the start of a range. */
export function findLikelyPart(cut: Cut, isNameWhole: boolean): string | undefined {
  const { name, joint, amount, remark, side } = cut;
  // "Oil 2 L bottles", "750 ml bottles gin"
  const [next = ''] =
    side === 'first' && joint === '' ? wordsOf(name) : (/^\p{L}+/u.exec(remark) ?? []);
  if (next.endsWith('s') && isJust(next, 'pack') && !COUNT.test(amount.text)) return next;
  if (isNameWhole) return amountOrCountIn(remark);

  // "Gin 2 - 3 L", "Porter 12, 5 L", "Toluene 2,,5 L" and "Toluene 2..5 L"
  const mayBeMark = joint === ',' || joint === '…' || /[.,;]$/.test(name);
  if (mayBeRange(cut) || (mayBeMark && /\d[ .,;]{0,3}$/.test(name))) return lastWordOf(name);
  // A bare number is no second amount: "Falcon 50 mL 30".
  const rest = amount.unit === '' ? remark : `${name} ${remark}`.trim();
  return HALF_AN_AMOUNT.exec(name)?.[0] ?? amountOrCountIn(rest);
}

/** A small number beside the amount, or a second unit. */
export function findPossiblePart(cut: Cut, isNameWhole: boolean): string | undefined {
  const { name, remark, side } = cut;
  if (COUNT_IN_REMARK.test(remark) || mentions(remark, 'countWord')) return remark;
  // "4l ml Gin" and "Gin 4l ml"
  const unit = (side === 'first' ? name : remark).split(/[\s:,]/, 1).find(isKnownUnit);
  if (unit || side === 'first') return unit;
  return isNameWhole ? undefined : LAST_NUMBER.exec(name)?.[0];
}

/** A count, a number in words or a further amount, anywhere in a name. */
export function findCount(name: string): string | undefined {
  const [number, word = ''] = LOOSE_NUMBER.exec(name.slice(bulletOf(name).length)) ?? [];
  if (number && !isRatio(word) && !isJust(word, 'otherUnit') && !STRENGTH.test(name)) return number;
  if (mentions(name, 'countWord')) return wordsOf(name).find((one) => isAbout(one, 'countWord'));
  return amountOrCountIn(name);
}

/** "500 mL", "3 bottles", "2 x" or "each". */
function amountOrCountIn(text: string): string | undefined {
  if (text === '') return undefined;
  const packs = numbersWithWords(text).find(([, word]) => isJust(word, 'count'))?.[0];
  const count = COUNT.exec(text)?.[0];
  return quantityIn(text) ?? packs ?? (count && !STRENGTH.test(text) ? count : undefined);
}

export function mayBeRange({ name, joint, amount }: Cut): boolean {
  if (!/[-–—]/.test(joint)) return false;
  const from = Number(lastWordOf(name).replace(',', '.'));
  const to = parseFloat(amount.text.replace(',', '.'));
  return from < to && to <= WIDEST_RANGE * from;
}

function lastWordOf(name: string): string {
  return name.split(/\s/).at(-1)!;
}
