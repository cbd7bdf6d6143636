// Small tests, and slips to make in them and their answers.
import fc from 'fast-check';
import { generate, SHAPES } from '../../src/judge/shapes.js';

const ODD = [
  '',
  '0',
  '1',
  '2',
  '3',
  '-1',
  '-0',
  '05',
  '+5',
  '5.0',
  '-',
  'TAK',
  'NIE',
  '\0',
  '\xef\xbb\xbf',
  ' ',
  '\n',
  '\r\n',
  '\t',
  '\v',
  '1000001',
  '1000000000000',
  '1000000000001',
  '9007199254740993',
  '9223372036854775807',
  '9223372036854775808',
  '-9223372036854775808',
  '-9223372036854775809',
  '18446744073709551617',
  '9'.repeat(70),
];
export const instances = fc
  .record({
    shape: fc.constantFrom(...Object.keys(SHAPES)),
    count: fc.integer({ min: 1, max: 5 }),
    seed: fc.nat(),
    maxAmount: fc.constantFrom(4, 1e12),
  })
  .map(generate);
export const edits = fc.array(
  fc.tuple(
    fc.noBias(fc.nat(999)),
    fc.oneof(fc.constantFrom(...ODD), fc.constantFrom(-1, 1)),
    fc.boolean(),
  ),
  { maxLength: 2 },
);

/** Replaces tokens or gaps, inserts before them, or moves a number by one. */
export function mutated(text, changes) {
  const pieces = text.split(/(\s)/);
  for (const [place, change, inserts] of changes) {
    const at = place % pieces.length;
    if (typeof change === 'string') pieces[at] = change + (inserts ? pieces[at] : '');
    else
      pieces[at] = pieces[at].replace(/\d+/, (digits) => String(BigInt(digits) + BigInt(change)));
  }
  return Buffer.from(pieces.join(''), 'latin1');
}
