import type { ByteSource } from '../text/byteSource.js';
import { InputError } from '../messages/inputError.js';
import { Scanner, type Shortcuts } from '../text/scanner.js';
import { counted } from '../messages/counted.js';
import { quoteToken } from '../messages/printable.js';
import { TASK_MAX_AMOUNT, TASK_MAX_COUNT } from './limits.js';

const LF = 10;
const SPACE = 32;
const STRAY_BYTES: Readonly<Record<number, string>> = {
  0x09: 'a tab; use one space',
  0x0d: 'a CR; end lines with LF alone',
  0xef: 'a byte-order mark or other non-ASCII text; save the test as ASCII',
  0xfe: 'UTF-16; save the test as ASCII',
  0xff: 'UTF-16; save the test as ASCII',
};

/**
 * Checks that a test is exactly what the statement promises, and returns its n and k.
 * Throws an InputError at the first fault. O(length).
 */
export function validateTest(
  source: ByteSource,
  shortcuts?: Shortcuts,
): { count: number; capacity: number } {
  const scanner = new Scanner(withStrictLayout(source), shortcuts);
  const read = (max: number, name: () => string): number | undefined => {
    const value = scanner.next();
    if (value >= 1 && value <= max) return value;
    const token = scanner.textOf(value);
    if (token === '') return undefined;
    const cause = /^0\d/.test(token) ? 'has a leading zero' : `must be from 1 to ${max}`;
    throw new InputError(`${name()}, ${quoteToken(token)}, ${cause}`, scanner.line);
  };

  const count = read(TASK_MAX_COUNT, () => 'the count n');
  const capacity = read(TASK_MAX_AMOUNT, () => 'the capacity k');
  if (count === undefined || capacity === undefined) throw new InputError('the test is empty', 1);
  let index = 0;
  const nameAmount = (): string => `amount ${index + 1}`;
  const amounts = shortcuts?.newAmounts(count);
  for (; index < count; index++) {
    index += shortcuts?.readAmounts(scanner, amounts!, index, TASK_MAX_AMOUNT) ?? 0;
    if (index === count || read(TASK_MAX_AMOUNT, nameAmount) !== undefined) continue;
    throw new InputError(
      `the test ends after ${counted(index, 'amount')}, but n is ${count}`,
      index + 2,
    );
  }
  if (scanner.nextText() !== '') {
    throw new InputError(`an extra amount; n is ${count}`, scanner.line);
  }
  return { count, capacity };
}

/**
 * Lets through only digits, one space on the first line, and an LF after each line. The bytes
 * before a fault are delivered first, so that an earlier fault among them is the one reported.
 */
function withStrictLayout(source: ByteSource): ByteSource {
  let line = 1;
  let previous = LF;
  let seenSpace = false;
  let fault: string | undefined;

  const faultAt = (byte: number): string | undefined => {
    if (byte === SPACE) {
      if (previous === LF) return 'starts with a space';
      if (line > 1 || seenSpace) return 'has an extra space; after "n k", write one amount a line';
      seenSpace = true;
      return undefined;
    }
    if (byte in STRAY_BYTES) return `has ${STRAY_BYTES[byte]}`;
    if (byte !== LF) return `has ${quoteToken(String.fromCharCode(byte))}, which is no digit`;
    if (previous === LF) return 'is blank';
    if (previous === SPACE || !seenSpace) return 'must be "n k", but k is missing';
    line++;
    return undefined;
  };

  return (target) => {
    const length = fault === undefined ? source(target) : 0;
    if (length === 0 && previous !== LF) fault ??= 'has no line break at its end';
    let at = 0;
    for (; at < length; at++) {
      const isDigit = target[at] >= 0x30 && target[at] <= 0x39;
      if (!isDigit) fault = faultAt(target[at]);
      if (fault !== undefined) break;
      previous = target[at];
    }
    if (at === 0 && fault !== undefined) throw new InputError(`the line ${fault}`, line);
    return at;
  };
}
