import { type FlatInstance, MAX_AMOUNT, MAX_COUNT } from '../core/instance.js';
import type { ByteSource } from './byteSource.js';
import { asUtf8 } from './encoding.js';
import { InputError } from '../messages/inputError.js';
import { MAX_TOKEN_BYTES, Scanner, type Shortcuts } from './scanner.js';
import { counted } from '../messages/counted.js';
import { quoteToken } from '../messages/printable.js';

/** What pasted or joined text may hold between its numbers. */
const EXTRA_SPACES = [
  [0x0b], // vertical tab
  [0x0c], // form feed
  [0xc2, 0xa0], // no-break space
  [0xa0], // the same in Windows-1252
  [0xe2, 0x80, 0x87], // figure space
  [0xe2, 0x80, 0xaf], // narrow no-break space
];

/** Why a token is no whole number, with the cure. The first pattern that matches is used. */
const CAUSES: readonly (readonly [RegExp, string])[] = [
  [/\0/, 'holds a NUL byte; save the file as plain text'],
  [/^(-|\xe2\x88\x92)\d/, 'is negative'],
  [/^\+\d+$/, 'has a sign; write only the digits'],
  [/^\d{1,3}([,'_]\d{3})+$/, 'has a thousands separator; write only the digits'],
  [/^[\d.]+e[+-]?\d+$/i, 'has an exponent; write out all the digits'],
  [/^\d*[.,]\d+$/, 'is not a whole number; use a smaller unit'],
  [/[,;]/, 'is not a whole number; separate numbers with spaces or line breaks'],
  [/^/, 'is not a whole number'],
];

/**
 * Reads the judge's input as people save it: any white space, a byte-order mark, UTF-16.
 * Throws an InputError at the first fault. O(length of the text).
 */
export function readInstance(source: ByteSource, shortcuts?: Shortcuts): FlatInstance {
  const scanner = new Scanner(asUtf8(source), shortcuts, EXTRA_SPACES);

  const count = checked(scanner, scanner.next(), 'the count n', 1, MAX_COUNT);
  if (count === undefined) throw new InputError('the input is empty; expected a line "n k"', 1);
  const capacity = checked(scanner, scanner.next(), 'the capacity k', 1, MAX_AMOUNT);
  if (capacity === undefined) throw new InputError('the capacity k is missing', scanner.line);

  const amounts = shortcuts?.newAmounts(count) ?? new Float64Array(count);
  for (let index = 0; index < count; index++) {
    index += shortcuts?.readAmounts(scanner, amounts, index, MAX_AMOUNT) ?? 0;
    if (index === count) break;
    const value = scanner.next();
    const amount = Number.isNaN(value)
      ? checked(scanner, value, `amount ${index + 1}`, 0, MAX_AMOUNT)
      : value;
    if (amount === undefined) {
      const cause = `the input ends after ${counted(index, 'amount')}, but n is ${count}`;
      throw new InputError(cause, scanner.line);
    }
    amounts[index] = amount;
  }

  const token = scanner.nextText();
  if (token !== '') {
    const cause = `${quoteToken(token)} follows the last amount; n is ${count}, so raise n or remove it`;
    throw new InputError(cause, scanner.line);
  }
  return { capacity, amounts };
}

/** The token just scanned as a number, leading zeros allowed, or undefined at the end. */
function checked(
  scanner: Scanner,
  scanned: number,
  name: string,
  min: number,
  max: number,
): number | undefined {
  const token = scanner.textOf(scanned);
  if (token === '') return undefined;
  const refuse = (cause: string): InputError =>
    new InputError(`${name}, ${quoteToken(token)}, ${cause}`, scanner.line);

  if (!/^\d+$/.test(token)) throw refuse(CAUSES.find(([pattern]) => pattern.test(token))![1]);
  if (token.length === MAX_TOKEN_BYTES) throw refuse(`has too many digits; the limit is ${max}`);
  const value = Number(token);
  if (value > max) throw refuse(`is over the limit of ${max}`);
  if (value < min) throw refuse(`must be at least ${min}`);
  return value;
}
