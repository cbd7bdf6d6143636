// The grammar of a line that a person typed, with single spaces and no separator:
//
//   line = [bullet] (name joint amount [remark] | amount joint name)
//
// It uses up the whole line: what is not the bullet, the joint or the amount stays in the name.
import { isKnownUnit } from '../../quantity/units.js';
import { hasNumber, isQuantity, tagText } from './cell.js';

export interface TypedLine {
  readonly bullet: string;
  readonly name: string;
  /** The mark between the name and the amount, such as ":" or "-". A plain space is ''. */
  readonly joint: string;
  readonly amount: string;
  /** In brackets, or ''. */
  readonly remark: string;
}

type Parts = Omit<TypedLine, 'bullet'>;

const BULLET = /^([-*•·–+] (\[[ x]\] )?(?=\S)|[-*•](?=\p{L})|\d+[.)] (?=\S))/u;
const JOINT_BEFORE_AMOUNT = /(?: ?([:=,])| ([-–—]))? ?$/;
const JOINT_AFTER_AMOUNT = /^(?: ?([:=])| ([-–—])| of)? (?=[\p{L}\d])/u;
/** An amount starts after a space, or after a mark that is not inside a number. */
const AMOUNT_START = /(?<= |\D[:=,])-?[.\d¼-¾⅐-⅞]/g;
const REMARK_START = / ?(?=[([])|[,;] | (?:[-–—#]|\/\/) |(?<=\p{L}) (?=\p{L})/gu;
/** Only this much of a line is searched, which keeps the time for a long line linear. */
const AMOUNT_CHARACTERS = 40;
const REMARK_CHARACTERS = 120;

export function bulletOf(line: string): string {
  return BULLET.exec(line)?.[0] ?? '';
}

export function parseTypedLine(given: string): TypedLine | undefined {
  const bullet = bulletOf(given);
  const line = given.slice(bullet.length);
  if (isQuantity(tagText(line))) return undefined;
  const last = amountLast(line);
  // In "50 mL Falcon: 30", the joint shows which end has the amount.
  const isLast = last?.joint && isQuantity(tagText(last.amount));
  const parts = isLast ? last : (amountFirst(line) ?? last ?? amountBeforeRemark(line));
  return parts && { bullet, ...parts };
}

/** "500 ml of gin". Only a known unit tells this from a name such as "2 Propanol". */
function amountFirst(line: string): Parts | undefined {
  if (/^\p{L}/u.test(line)) return undefined;
  const ends = line.slice(0, AMOUNT_CHARACTERS).matchAll(/(?<=\S)[ :=]/g);
  for (const { index } of [...ends].reverse()) {
    const amount = tagText(line.slice(0, index));
    const joint = JOINT_AFTER_AMOUNT.exec(line.slice(index));
    if (joint && isQuantity(amount) && amount.unit !== '') {
      const name = line.slice(index + joint[0].length);
      return { name, joint: joint[1] ?? joint[2] ?? '', amount: amount.text, remark: '' };
    }
  }
  return undefined;
}

/** "Gin: 500 ml", or "Oil 3 barrels". */
function amountLast(line: string): Parts | undefined {
  const end = line.slice(-AMOUNT_CHARACTERS);
  const amounts = Array.from(end.matchAll(AMOUNT_START), ({ index }) => tagText(end.slice(index)))
    .filter(hasNumber)
    // In "1.5 L cold", the unit has ended and a remark begun.
    .filter((cell) => isQuantity(cell) || !isKnownUnit(cell.unit!.split(' ')[0]))
    .map(({ text }) => text);
  if (amounts.length === 0) return undefined;

  // "1 1/2 L", "2 x 1 L" and "1 000 L" are one amount. In "Tween 20 500 mL" the name keeps its 20.
  const isOneAmount = /[/¼-¾⅐-⅞]| [x×*] | 0\d|\d ?(lb|pound).* \d/.test(amounts[0]);
  const amount = amounts.at(isOneAmount ? 0 : -1)!;
  const head = line.slice(0, -amount.length);
  const joint = JOINT_BEFORE_AMOUNT.exec(head)!;
  return {
    name: head.slice(0, joint.index),
    joint: joint[1] ?? joint[2] ?? '',
    amount,
    remark: '',
  };
}

/** "Water 1.5 L (cold)". After a number with no unit, only brackets make a remark. */
function amountBeforeRemark(line: string): Parts | undefined {
  const offset = Math.max(line.length - REMARK_CHARACTERS, 0);
  if (!/\d/.test(line)) return undefined;
  for (const start of [...line.slice(offset).matchAll(REMARK_START)].reverse()) {
    const parts = amountLast(line.slice(0, offset + start.index).trimEnd());
    const remark = line.slice(offset + start.index + start[0].length);
    const amount = tagText(parts?.amount ?? '');
    const hasBrackets = /^[([]/.test(remark);
    if (parts && isQuantity(amount) && (hasBrackets || amount.unit !== '')) {
      return { ...parts, remark: hasBrackets ? remark : `(${remark})` };
    }
  }
  return undefined;
}
