import { describe, expect, test } from 'vitest';
import { validateTest } from '../../src/judge/validate.js';
import { sourceOf } from '../../src/text/byteSource.js';

const validate = (text) => validateTest(sourceOf(Buffer.from(text)));

describe('the validator', () => {
  test('accepts the bounds themselves', () => {
    expect(validate('2 1000000000000\n1\n1000000000000\n')).toEqual({ count: 2, capacity: 1e12 });
  });

  test.each([
    ['', 'line 1: the test is empty'],
    ['1\n', 'line 1: the line must be "n k"'],
    ['1 6\n1', 'line 2: the line has no line break at its end'],
    ['1 6\r\n1\r\n', 'line 1: the line has a CR'],
    ['\ufeff1 6\n1\n', 'byte-order mark'],
    ['1  6\n1\n', 'line 1: the line has an extra space'],
    ['1\t6\n1\n', 'a tab'],
    ['1 6\n 1\n', 'line 2: the line starts with a space'],
    ['2 6\n1 2\n', 'line 2: the line has an extra space'],
    ['1 6\n1\n\n', 'line 3: the line is blank'],
    ['1 6\n01\n', 'line 2: amount 1, "01", has a leading zero'],
    ['2 6\n0\n-1\n', 'line 2: amount 1, "0", must be from 1 to'],
    ['1 6\n1000000000001\n', 'must be from 1 to 1000000000000'],
    ['1000001 6\n', 'must be from 1 to 1000000'],
    ['2 6\n1\n', 'line 3: the test ends after 1 amount'],
    ['1 6\n1\n1\n', 'line 3: an extra amount'],
  ])('refuses %j', (text, message) => {
    expect(() => validate(text)).toThrow(message);
  });
});
