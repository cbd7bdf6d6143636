// The ways to cut a line that a person typed into a name and an amount:
//
//   line = [bullet] (name joint amount [remark] | amount joint name | name "(" amount ")")
//
// A cut uses up the whole line: what is not the bullet, the joint or the amount stays in the name.
// Which cut is meant is for the list's pattern to say.
import { memoize } from '../../core/memoize.js';
import { isBareFraction } from '../../quantity/numeral.js';
import { foldWidth } from '../../quantity/width.js';
import { type Cell, HEDGES, isAmountCell, isQuantity, tagText } from './cell.js';
import { withUnitLast } from './unitFirst.js';

export interface Cut {
  readonly side: 'first' | 'last';
  readonly name: string;
  /** The mark between the name and the amount, such as ":" or "-". A plain space is ''. */
  readonly joint: string;
  readonly amount: Cell;
  /** Whether the amount has a unit that we know. */
  readonly hasUnit: boolean;
  /** A word such as "about" before the amount, or ''. */
  readonly hedge: string;
  /** What follows the amount, or ''. */
  readonly remark: string;
  /** The cut that is meant instead if a space may stand between thousands, as in "Wash 1 450 mL". */
  readonly withThousands?: Cut;
}

/** Stands for a wide gap, which is a joint like any other. */
export const GAP = '\t';

const BULLET =
  /^(?:[-*•·・–+▪◦‣>●○■□☐☑✓✔]\s+(?:\[[ xX]\]\s+)?|\[[ xX]?\]\s+|[-*•・](?=\p{L})|\d+[.)]\s+|\d+(?:、|[.)](?=\p{L}{2}))|(?:\(\d+|\(?[a-z])\)\s+)(?=\S)/u;
const JOINT_BEFORE_AMOUNT = /(?: ?([:=,]|\.{2,}|…|[-=]>|→)| ([-–—])|(\t))?[ \t]?$/;
const JOINT_AFTER_AMOUNT = /^(?:(\t)|(?: ?([:=])| ([-–—])| of| de| di)?[ \t])(?=[\p{L}\d])/u;
/** "about 2 L" is 2 L, and the word stays in the name. */
const HEDGE = new RegExp(`(?<=[ \t:=])(${HEDGES}) ?$`, 'i');
/** An amount starts after a space, or after a mark that is not inside a number. */
const AMOUNT_START = /(?<=[ \t~≈…→]|\D[:=,]|\.\.)-?(?:\d|(?<!\.)\.\d|[¼-¾⅐-⅞])/g;
/** "1 1/2 L", "2 x 1 L", "1 000 L" and "1 lb 4 oz" have spaces, but are no two things. */
const ONE_AMOUNT = /[/¼-¾⅐-⅞]| [x×*] | 0\d|\d ?(lb|pound).* \d/;
const REMARK_START =
  /[ \t]?(?=[([])|[,;] | (?:[-–—#|/]|\/\/) |\t|(?<=\p{L})(?: (?![-–—#|/+±\d])|(?=[!?]))/gu;
/** Only this much of a line is searched, which keeps the time for a long line linear. */
const AMOUNT_CHARACTERS = 40;
const REMARK_CHARACTERS = 120;

/** A long list repeats its amounts. */
const tagAmount = memoize(tagText);

export function bulletOf(line: string): string {
  return line.slice(0, BULLET.exec(foldWidth(line))?.[0].length ?? 0);
}

/** The cuts of a line without its bullet, the plainest first. */
export function* cutsOf(given: string): Generator<Cut, void> {
  const turned = withUnitLast(given);
  yield* plainCutsOf(turned);
  // One letter is a unit in "Flour g 500", but not in "Hive g 12". The list's pattern tells which.
  if (turned !== given && / \p{L} \d/u.test(given)) yield* plainCutsOf(given);
}

function* plainCutsOf(given: string): Generator<Cut, void> {
  const line = foldWidth(given);
  // A line that ends in a colon introduces others, whatever numbers it has.
  if (line.endsWith(':') || (!line.includes(GAP) && isQuantity(tagText(line)))) return;
  const last = amountLast(line, given);
  // In "50 mL Falcon: 30", the joint shows which end has the amount.
  const isLastPlain = !!last?.joint && (last.hasUnit || isQuantity(last.amount));
  if (isLastPlain) yield last;
  const first = amountFirst(line, given);
  if (first) yield first;
  if (last && !isLastPlain) yield last;
  const other = amountBeforeRemark(line, given) ?? amountInBrackets(line, given);
  if (other) yield other;
}

// Below, `line` is `given` with its full-width marks folded. Both have every character at one index.

/** "500 ml of gin". Only a known unit or a gap tells this from a name such as "2 Propanol". */
function amountFirst(line: string, given: string): Cut | undefined {
  if (/^\p{L}/u.test(line)) return undefined;
  const ends = line.slice(0, AMOUNT_CHARACTERS).matchAll(/(?<=\S)[ \t:=]/g);
  for (const { index } of [...ends].reverse()) {
    const amount = tagAmount(line.slice(0, index));
    const [jointText, ...marks] = JOINT_AFTER_AMOUNT.exec(line.slice(index)) ?? [];
    const joint = marks.join('');
    if (jointText === undefined || amount.text.includes(GAP) || !isQuantity(amount)) continue;
    if (amount.unit === '' && joint !== GAP) continue;
    const name = given.slice(index + jointText.length);
    const cut: Cut = {
      side: 'first',
      name,
      joint,
      amount,
      hasUnit: amount.unit !== '',
      hedge: '',
      remark: '',
    };
    // "2 750 ml gin" is 2750 ml, or two times 750.
    const counted = amount.text.replace(/^(\d+) (?=\d)/, '$1 x ');
    if (ONE_AMOUNT.test(amount.text) || counted === amount.text) return cut;
    return { ...cut, amount: tagText(counted), withThousands: cut };
  }
  return undefined;
}

/** "Gin: 500 ml", or "Oil 3 barrels". */
function amountLast(line: string, given: string): Cut | undefined {
  const offset = Math.max(line.length - AMOUNT_CHARACTERS, 0);
  const cuts: Cut[] = [];
  for (const { index } of line.slice(offset).matchAll(AMOUNT_START)) {
    const text = line.slice(offset + index);
    // No amount runs over a joint.
    if (/[\t:=]/.test(text)) continue;
    const amount = tagAmount(text);
    if (isAmountCell(amount) || isBareFraction(amount.text)) {
      cuts.push(cutBefore(amount, line, given));
    }
  }
  if (cuts.length === 0) return undefined;

  // All that follows a joint is the amount. With none, the name in "Tween 20 500 mL" may keep its 20.
  const [longest] = cuts;
  if (longest.joint !== '' || cuts.length === 1 || ONE_AMOUNT.test(longest.amount.text)) {
    return longest;
  }
  const hasSpacedDigits = /^\d+ \d/.test(longest.amount.text);
  return { ...cuts.at(-1)!, withThousands: hasSpacedDigits ? longest : undefined };
}

function cutBefore(amount: Cell, line: string, given: string): Cut {
  const start = line.length - amount.text.length;
  const offset = Math.max(start - AMOUNT_CHARACTERS, 0);
  const head = line.slice(offset, start);
  const hedge = HEDGE.exec(head);
  const joint = JOINT_BEFORE_AMOUNT.exec(head.slice(0, hedge?.index))!;
  return {
    side: 'last',
    name: given.slice(0, offset + joint.index),
    joint: joint.slice(1).join('').replace(/\.+/, '…'),
    amount,
    hasUnit: isQuantity(amount) && amount.unit !== '',
    hedge: hedge?.[1] ?? '',
    remark: '',
  };
}

/** "Water 1.5 L (cold)". With no unit it takes brackets, a gap or a joint: "Port: 5, sealed". */
function amountBeforeRemark(line: string, given: string): Cut | undefined {
  const offset = Math.max(line.length - REMARK_CHARACTERS, 0);
  if (!/\d/.test(line)) return undefined;
  for (const start of [...line.slice(offset).matchAll(REMARK_START)].reverse()) {
    const cut = amountLast(line.slice(0, offset + start.index).trimEnd(), given);
    const remarkAt = offset + start.index + start[0].length;
    const isSetOff = start[0] === GAP || /[([]/.test(line[remarkAt]) || !!cut?.joint;
    if (!cut || !(cut.hasUnit || (isSetOff && isQuantity(cut.amount)))) continue;
    const remark = given.slice(remarkAt).trim();
    return { ...cut, remark, withThousands: cut.withThousands && { ...cut.withThousands, remark } };
  }
  return undefined;
}

/** "Ethanol (2 L)", with or without a remark after it. */
function amountInBrackets(line: string, given: string): Cut | undefined {
  const open = line.lastIndexOf('(');
  const close = line.indexOf(')', open);
  const amount = tagText(line.slice(open + 1, close));
  if (open < 1 || close < 0 || !isQuantity(amount) || amount.unit === '') return undefined;
  const name = given.slice(0, open).trimEnd();
  const remark = given.slice(close + 1).replace(/^[\s,;.–—-]+/, '');
  return { side: 'last', name, joint: '(', amount, hasUnit: true, hedge: '', remark };
}
