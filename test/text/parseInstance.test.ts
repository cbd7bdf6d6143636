import { expect, test } from 'vitest';
import { InputError, parseInstance } from '../../src/index.js';
import { sourceOf } from '../../src/text/byteSource.js';
import { readInstance } from '../../src/text/readInstance.js';
import { SAMPLE } from '../support/run.js';

const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['one line', '5 6 1 11 3 4 2'],
  ['CRLF', SAMPLE.replaceAll('\n', '\r\n')],
  ['CR', SAMPLE.replaceAll('\n', '\r')],
  ['every ASCII space', `\n${SAMPLE.replaceAll('\n', ' \t\v\f\n\n')}`],
  ['a byte-order mark', `\ufeff${SAMPLE}`],
  ['UTF-16', utf16(`\ufeff${SAMPLE}`)],
  ['UTF-16 with no mark', utf16(SAMPLE)],
  ['big-endian UTF-16', utf16(`\ufeff${SAMPLE}`).swap16()],
  ['no-break spaces', SAMPLE.replace(/\s/g, '\u00a0$&\u202f')],
  ['no-break spaces in Windows-1252', Buffer.from(SAMPLE.replace(' ', '\u00a0'), 'latin1')],
  ['leading zeros', '05 6 001 11 3 4 2'],
])('reads %s', (_, input) => {
  expect(parseInstance(input)).toEqual({ capacity: 6, amounts: Float64Array.of(1, 11, 3, 4, 2) });
});

test.each([
  ['', 'line 1: the input is empty'],
  ['3', 'line 1: the capacity k is missing'],
  ['3 6\n1\n2\n', 'line 3: the input ends after 2 amounts, but n is 3'],
  ['1 6\n1\n2\n', 'line 3: "2" follows the last amount'],
  ['1 6\n-3', 'line 2: amount 1, "-3", is negative'],
  ['1 6\r\n\r\n2.5', 'line 3: amount 1, "2.5", is not a whole number'],
  ['1 1e6\n1', 'line 1: the capacity k, "1e6", has an exponent'],
  ['1 6\r1,000', 'line 2: amount 1, "1,000", has a thousands separator'],
  ['1 6\nx', 'line 2: amount 1, "x", is not a whole number'],
  ['1 6\n1\0', 'line 2: amount 1, "1\\x00", holds a NUL byte'],
  ['1 6\n\x1b[2J', '"\\x1b[2J"'],
  ['1 6\n9007199254740992', 'is over the limit of 9007199254740991'],
  ['50000001 6\n', 'line 1: the count n, "50000001", is over the limit of 50000000'],
  ['0 6\n', 'must be at least 1'],
  ['1 0\n0', 'must be at least 1'],
])('refuses %j', (input, message) => {
  expect(() => parseInstance(input)).toThrow(InputError);
  expect(() => parseInstance(input)).toThrow(message);
});

test('joins a UTF-16 character that is split between reads', () => {
  const source = sourceOf(utf16(`\ufeff${SAMPLE}`));
  expect(readInstance((target) => source(target.subarray(0, 1)))).toEqual(parseInstance(SAMPLE));
});

test.each(['0', '7'])('refuses an endless run of %s', (digit) => {
  expect(() => readInstance((target) => target.fill(digit.charCodeAt(0)).length)).toThrow(
    'too many digits',
  );
});
