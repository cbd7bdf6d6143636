// Holds the kernel to the TypeScript: the same amounts, bytes, verdicts and messages.
import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { weigh } from '../../src/core/volume.js';
import { examineAnswer } from '../../src/judge/examineAnswer.js';
import { generate, SHAPES } from '../../src/judge/shapes.js';
import { validateTest } from '../../src/judge/validate.js';
import { Kernel } from '../../src/kernel/kernel.js';
import { answerTo } from '../../src/text/writeAnswer.js';
import { BLOCK_BYTES, sourceOf } from '../../src/text/byteSource.js';
import { readInstance } from '../../src/text/readInstance.js';
import { edits, instances, mutated } from '../support/mutations.js';
import { inputText } from '../support/naive.js';

const kernel = Kernel.load(execFileSync(process.execPath, ['scripts/buildKernel.js']));
const MAX = Number.MAX_SAFE_INTEGER;
const EDGES = Array.from({ length: 16 }, (_, digits) => [
  10 ** digits - 1,
  10 ** digits,
  Math.floor(MAX / 10 ** digits),
])
  .flat()
  .filter(Boolean);

const textOf = (blocks) =>
  Array.from(blocks, (block) => Buffer.from(block).toString('latin1')).join('');
const layouts = fc.constantFrom('\n', '\n', '\r\n', ' \n', ' \r\n', ' ', '\r', '\n\n');
/** How many bytes a read gives. Small ones put the end of a block everywhere. */
const reads = fc.oneof(fc.constant(Infinity), fc.integer({ min: 1, max: 50 }));

function arriving(text, most = Infinity) {
  const source = sourceOf(Buffer.from(text, 'latin1'));
  return (target) => source(target.subarray(0, most));
}

/** Expects the same result, or the same error, with the kernel as without it. */
function expectSame(work) {
  const [tuned, plain] = [kernel, undefined].map((shortcuts) => {
    try {
      return work(shortcuts);
    } catch (error) {
      if (error.name !== 'InputError') throw error;
      return error.message;
    }
  });
  expect(tuned).toEqual(plain);
}

function solved(shortcuts, source) {
  const instance = readInstance(source, shortcuts);
  const weighed = shortcuts?.weigh(instance) ?? weigh(instance);
  return [
    weighed.total,
    weighed.present,
    textOf(shortcuts?.answerTo(weighed) ?? answerTo(weighed)),
  ];
}

test('reads, adds up and answers alike, at every count of digits', () => {
  const amount = fc.oneof(
    fc.constantFrom(...EDGES),
    fc.noBias(fc.integer({ min: 1, max: MAX })),
    fc.nat(9),
  );
  fc.assert(
    fc.property(
      fc.array(amount, { minLength: 1, maxLength: 200 }),
      fc.constantFrom(...EDGES),
      layouts,
      reads,
      (amounts, capacity, gap, most) => {
        const least =
          Number(amounts.reduce((sum, each) => sum + BigInt(each), 0n) / BigInt(amounts.length)) +
          1;
        for (const each of [capacity, Math.min(least, MAX)]) {
          expectSame((shortcuts) =>
            solved(shortcuts, arriving(inputText(each, amounts).replaceAll('\n', gap), most)),
          );
        }
      },
    ),
    { numRuns: 1000 },
  );
});

test.each(Object.keys(SHAPES))('answers %s alike, across blocks', (shape) => {
  for (const count of [63, 64, 65, 8192, 8193, 30_000]) {
    const { capacity, amounts } = generate({ shape, count, seed: count });
    expectSame((shortcuts) => solved(shortcuts, arriving(inputText(capacity, amounts))));
  }
});

test('reads alike wherever a full block ends', () => {
  for (let before = 0; before < 40; before++) {
    const text = `3 ${MAX}${' '.repeat(BLOCK_BYTES - 16 - before)}7\r\n123456789012345\r\n8\r\nx`;
    for (const input of [text, text.slice(0, -1)])
      expectSame((shortcuts) => solved(shortcuts, arriving(input)));
  }
});

test('refuses and validates mutated inputs alike', () => {
  fc.assert(
    fc.property(instances, edits, layouts, reads, ({ capacity, amounts }, changes, gap, most) => {
      const input = mutated(inputText(capacity, amounts).replaceAll('\n', gap), changes);
      expectSame((shortcuts) => solved(shortcuts, arriving(input, most)));
      expectSame((shortcuts) => validateTest(arriving(input, most), shortcuts));
    }),
    { numRuns: 3000 },
  );
});

function examined(shortcuts, { capacity, amounts }, answer) {
  const instance = weigh(readInstance(arriving(inputText(capacity, amounts)), shortcuts));
  return examineAnswer(
    instance,
    amounts.length,
    answer,
    shortcuts?.workspaceFor(instance),
    shortcuts,
  );
}

test('examines mutated answers alike', () => {
  fc.assert(
    fc.property(instances, edits, layouts, reads, (instance, changes, gap, most) => {
      const answer = mutated(textOf(answerTo(weigh(instance))).replaceAll('\n', gap), changes);
      expectSame((shortcuts) => examined(shortcuts, instance, arriving(answer, most)));
    }),
    { numRuns: 5000 },
  );
});

test.each([
  '2 1 2 1 2\n0',
  '2 1 3 1 3\n1 2 1',
  '2 1 0 2 1\n1 1 4',
  '2 1 4 2 3\n0',
  '0\n2 1 4 2 1 0',
])('examines %j alike', (lines) => {
  expectSame((shortcuts) =>
    examined(shortcuts, { capacity: 6, amounts: [4, 1] }, arriving(`TAK\n${lines}\n`)),
  );
});

test.each(['\n', '\r\n', ' \n'])(
  'takes all of a plain text itself, with lines that end in %j',
  (gap) => {
    const instance = generate({ shape: 'tight', count: 1000, seed: 1 });
    const [read, pour] = [vi.spyOn(kernel, 'readAmounts'), vi.spyOn(kernel, 'pourLines')];
    const answer = textOf(answerTo(weigh(instance))).replaceAll('\n', gap);
    expect(examined(kernel, instance, arriving(answer))).toEqual({ kind: 'packing' });
    expect([read, pour].map(({ mock }) => mock.results.map(({ value }) => value))).toEqual([
      [1000],
      [1000],
    ]);
    vi.restoreAllMocks();
  },
);

test('is not loaded from a binary that the engine refuses', () => {
  expect(Kernel.load(Uint8Array.of(0))).toBeUndefined();
});
