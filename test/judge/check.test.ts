import fc from 'fast-check';
import { expect, test } from 'vitest';
import { weigh } from '../../src/core/volume.js';
import { formatAnswer, InputError, pack, parseInstance } from '../../src/index.js';
import { examineAnswer } from '../../src/judge/examineAnswer.js';
import { validateTest } from '../../src/judge/validate.js';
import { judge } from '../../src/judge/verdict.js';
import { sourceOf } from '../../src/text/byteSource.js';
import { asUtf8 } from '../../src/text/encoding.js';
import { isRightAnswer } from '../support/naive.js';
import { SAMPLE, SAMPLE_ANSWER } from '../support/run.js';

function check(capacity, amounts, output, jury, containers = amounts.length) {
  const instance = weigh({ capacity, amounts: Float64Array.from(amounts) });
  const look = (text) => examineAnswer(instance, containers, asUtf8(sourceOf(Buffer.from(text))));
  return judge(instance, containers, { output: look(output), jury: jury && look(jury) });
}

test.each([
  'TAK\n2 2 5 1 1\n1 2 6\n0\n',
  'TAK \r\n\r\n0\t\n2 2 2 2 4\n2 1 1 2 5',
  '\ufeffTAK\n2 3 0 2 6\n1 2 5\n2 1 1 1 0\n',
])('accepts %j', (output) => {
  expect(check(6, [1, 11, 0], output).kind).toBe('right');
});

test.each([
  ['TAK\n1 2 6\n2 1 1 2 6\n', 'wrong', 'line 3: container 2 holds 7, over the capacity of 6'],
  ['NIE', 'wrong', 'line 1: says NIE, but a packing exists: the total of 12 fits the room of 12'],
  ['TAK\n1 0 1\n0\n', 'wrong', 'line 2: container 1 names substance 0, but they run from 1 to 2'],
  ['TAK\n1 2 6\n1 2 5\n', 'wrong', 'substance 1 has 1 left over'],
  ['TAK\n-1\n', 'wrong', 'has -1 portions'],
  ['TAK\n2 1 9223372036854775807 2 9223372036854775807\n', 'wrong', 'holds 18446744073709551614,'],
  ['TAK\n2 1 -9223372036854775808 2 1\n', 'wrong', 'negative amount, -9223372036854775808'],
  ['TAK\n2 2 6\n2 1 1 2 5\n', 'wrong', 'line 2 is not one whole container'],
  ...['9223372036854775808', '-9223372036854775809', '18446744073709551617'].map((token) => [
    `TAK\n1 1 ${token}\n`,
    'malformed',
    'too large for 64 bits',
  ]),
  [
    'TAK\n1 2 6\n',
    'malformed',
    'line 2: the answer ends after 1 of 2 containers; write 0 for an empty one',
  ],
  ['TAK\n1 2 6\n2 1 1 2', 'malformed', 'ends in the middle of container 2'],
  ['TAK\n1 2 6\n2 1 1 2 5\n0\n', 'malformed', 'line 4: "0" follows the last of the 2 containers'],
  ['NIE 0', 'malformed', '"0" follows NIE'],
  ['tak', 'malformed', 'expected TAK or NIE, found "tak"'],
  ['', 'malformed', 'the answer is empty'],
  ...['05', '+5', '-0', '5.0', '5\0'].map((token) => [
    `TAK\n1 2 ${token}\n`,
    'malformed',
    'line 2: expected a whole number',
  ]),
])('rejects %j', (output, kind, message) => {
  expect(check(6, [1, 11], output)).toEqual({ kind, message: expect.stringContaining(message) });
});

test('is not fooled by a sum that would round to the capacity', () => {
  const capacity = Number.MAX_SAFE_INTEGER;
  expect(check(capacity, [capacity, 2], `TAK\n2 1 ${capacity} 2 2\n0`).message).toContain(
    'holds 9007199254740993,',
  );
});

test('works out TAK or NIE itself, and blames the jury where it is wrong', () => {
  expect(check(10, [20, 1], 'NIE', 'NIE').kind).toBe('right');
  expect(check(10, [20, 1], 'TAK\n1 1 10\n1 1 10').message).toBe(
    'line 1: says TAK, but the total of 21 is 1 over the room of 20',
  );
  expect(check(6, [1], 'NIE', 'NIE').kind).toBe('jury');
  expect(check(6, [1], 'TAK 1 1 1', 'TAK 0').kind).toBe('jury');
  expect(check(6, [1], 'TAK 1 1 1', 'TAK x').kind).toBe('jury');
  expect(check(6, [1, 1, 4], 'NIE', undefined, 1).kind).toBe('right');
  expect(check(6, [1, 1, 4, 2], 'NIE', undefined, 2).kind).toBe('wrong');
});

test('agrees with a naive checker on mutated answers', () => {
  const odd = fc.constantFrom(
    '0',
    '1',
    '2',
    '3',
    '-1',
    '01',
    'NIE',
    '4294967297',
    '9007199254740993',
  );
  const mutation = fc.tuple(
    fc.nat(),
    fc.constantFrom('replace', 'insert', 'delete', 'up', 'down', 'swap'),
    odd,
  );
  const verdicts = { true: 0, false: 0 };
  fc.assert(
    fc.property(
      fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1, maxLength: 4 }),
      fc.array(mutation, { maxLength: 2 }),
      (amounts, mutations) => {
        const tokens = formatAnswer(pack({ capacity: 6, amounts }))
          .trim()
          .split(/\s/);
        for (const [place, how, token] of mutations) {
          const [at, other] = [place % tokens.length || 0, (place + 2) % tokens.length];
          if (how === 'swap') [tokens[at], tokens[other]] = [tokens[other], tokens[at]];
          else if (how === 'up' || how === 'down')
            tokens[at] = String(Number(tokens[at]) + (how === 'up' ? 1 : -1));
          else tokens.splice(at, how === 'insert' ? 0 : 1, ...(how === 'delete' ? [] : [token]));
        }
        const isRight = isRightAnswer(6, amounts, tokens.join(' '));
        verdicts[isRight]++;
        expect(check(6, amounts, tokens.join(' ')).kind === 'right').toBe(isRight);
      },
    ),
    { numRuns: 3000 },
  );
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(500);
});

test('no bytes crash a reader, and every message is one ASCII line', () => {
  const damaged = (text) =>
    fc
      .tuple(fc.nat(text.length), fc.uint8Array({ maxLength: 8 }), fc.nat(4))
      .map(([at, bytes, cut]) =>
        Buffer.concat([Buffer.from(text.slice(0, at)), bytes, Buffer.from(text.slice(at + cut))]),
      );
  fc.assert(
    fc.property(fc.oneof(fc.uint8Array(), damaged(SAMPLE), damaged(SAMPLE_ANSWER)), (bytes) => {
      expect(check(6, [1, 11, 3, 4, 2], bytes).message).toMatch(/^[ -~]+$/);
      for (const reader of [parseInstance, (input) => validateTest(sourceOf(input))]) {
        try {
          reader(bytes);
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
          expect(error.message).toMatch(/^line \d+: [ -~]+$/);
        }
      }
    }),
    { numRuns: 2000 },
  );
});
