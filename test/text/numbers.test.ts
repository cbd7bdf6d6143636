import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatAnswer, pack } from '../../src/index.js';
import { BLOCK_BYTES, sourceOf } from '../../src/text/byteSource.js';
import { writeNumber } from '../../src/text/digits.js';
import { Scanner } from '../../src/text/scanner.js';
import { HARD } from '../support/run.js';

const MAX = Number.MAX_SAFE_INTEGER;
const powers = (base, count) => Array.from({ length: count }, (_, exponent) => base ** exponent);
const EDGES = [...powers(10, 16), ...powers(2, 53)]
  .flatMap((power) => [power - 1, power, power + 1])
  .concat(MAX, 9007199199999999, 9007199200000000)
  .filter((value) => value > 0);

function written(value) {
  const bytes = Buffer.alloc(16);
  return bytes.toString('latin1', 0, writeNumber(new DataView(bytes.buffer), 0, value));
}

/** Every token with its line. */
function scan(source) {
  const scanner = new Scanner(source);
  const tokens = [];
  for (let token; (token = scanner.nextText()) !== '';) tokens.push([token, scanner.line]);
  return tokens;
}

test('writes numbers of every digit count', () => {
  for (const value of EDGES) expect(written(value)).toBe(String(value));
  fc.assert(
    fc.property(fc.integer({ min: 1, max: MAX }), (value) => written(value) === String(value)),
  );
});

test.each([511, 512, 513, 1024, 30_000])(
  'writes %i containers across batches and blocks',
  (count) => {
    const amounts = Array.from({ length: count }, (_, index) => EDGES[index % EDGES.length]);
    const lines = amounts.map((amount, index) => `1 ${index + 1} ${amount}\n`);
    const result = pack({ capacity: MAX, amounts, containers: count + 600 });
    expect(formatAnswer(result)).toBe(`TAK\n${lines.join('')}${'0\n'.repeat(600)}`);
  },
);

test('writes NIE only with a proof', () => {
  expect(formatAnswer(pack({ capacity: 1, amounts: [2] }))).toBe('NIE\n');
  expect(() => formatAnswer(pack({ ...HARD, containers: 16, timeLimitSeconds: 0 }))).toThrow(
    RangeError,
  );
  expect(() => formatAnswer([])).toThrow(TypeError);
});

test('reads numbers of every digit count wherever a block ends', () => {
  for (const value of powers(10, 16).map((power) => Math.floor(MAX / power))) {
    for (let before = 0; before <= 20; before++) {
      const bytes = Buffer.from(`${' '.repeat(BLOCK_BYTES - before)}${value}\r\n7`);
      expect(scan(sourceOf(bytes))).toEqual([
        [String(value), 1],
        ['7', 2],
      ]);
    }
  }
});

test('takes only safe integers in their shortest form for plain numbers', () => {
  const scanner = new Scanner(
    sourceOf(Buffer.from(`0 ${MAX} 9007199254740992 9007199254740993 07 1x 12:4 1/`)),
  );
  expect(Array.from({ length: 8 }, () => scanner.next())).toEqual([0, MAX, ...Array(6).fill(NaN)]);
});

test('splits any bytes as a regular expression would, however they arrive', () => {
  const token = fc.oneof(
    fc.constantFrom(...EDGES).map(String),
    fc.stringMatching(/^[0-9/:\xb0-\xff]{1,20}$/),
  );
  const gap = fc.constantFrom(' ', '\t', '\n', '\r', '\r\n', ' \n\n');
  fc.assert(
    fc.property(fc.array(fc.tuple(token, gap)), fc.integer({ min: 1, max: 40 }), (pairs, piece) => {
      const text = pairs.flat().join('');
      const expected = text
        .split(/\r\n?|\n/)
        .flatMap((line, index) => (line.match(/[^ \t]+/g) ?? []).map((word) => [word, index + 1]));
      const source = sourceOf(Buffer.from(text, 'latin1'));
      expect(scan((target) => source(target.subarray(0, piece)))).toEqual(expected);
    }),
  );
});
