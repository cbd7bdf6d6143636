import { expect, test } from 'vitest';
import { NO_CHOICES } from '../../src/web/work/choices.js';
import { findLine } from '../../src/web/findLine.js';
import { readWithChoices } from '../../src/web/worker/readWithChoices.js';

test.each([
  ['equal lines', 'Gin 1 L\n\nGin 1 L\nGin 1 L', 3, 2],
  ['a bullet and bold type', '- **Oil**: 2 L\n- **Gin**: 1 L x3', 2, 1],
  ['a cell of several lines', 'Acid A,1,"keep\ncold\nand dry"\nAcid B,1,\nAcid C,1,', 3, 4],
  ['a list on one line', 'Hello\nNeed: milk 2 L, cream 1 L, whey 3 L\n\n\n\nThanks', 4, 1],
])('finds the line of a row among %s', async (_, text, row, index) => {
  const { lines } = await readWithChoices(text, NO_CHOICES);
  const line = lines.find(({ number }) => number === row);
  expect(findLine(text.split('\n'), line)).toBe(index);
});
