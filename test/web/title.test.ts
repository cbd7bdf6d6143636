import { expect, test } from 'vitest';
import { NO_CHOICES } from '../../src/web/work/choices.js';
import { readWithChoices } from '../../src/web/worker/readWithChoices.js';
import { ownTitleOf, titleFor } from '../../src/web/title.js';

test.each([
  ['Stock of May\nOil 2 L\nGin 1 L', 'Stock of May'],
  ['Stock of May\nOil 2 L\nGin 1 L\n\nThanks', 'Stock of May'],
  ['# Stock of May\n- Oil 2 L\n- Gin 1 L', 'Stock of May'],
  ['Stock of May\nAcids:\nNitric 2 L\nBases:\nLye 1 L', 'Stock of May'],
  ['Stock of May\n\nNitric 2 L\nBases:\nLye 1 L', 'Stock of May'],
  ['Stock of May,\nName,Volume\nOil,2', 'Stock of May'],
  ['Acids:\nNitric 2 L\nAcetic 1 L', undefined],
  ['Acids\nNitric 2 L\nBases\nLye 1 L', undefined],
  ['# Acids\n- Nitric 2 L\n\n# Bases\n- Lye 1 L', undefined],
  ['## Acids\n\n- Nitric 2 L\n\n## Bases\n\n- Lye 1 L', undefined],
  ['Acids,\nName,Volume\nNitric,2\n\nBases,\nName,Volume\nLye,1', undefined],
  ['Name,Volume\nAcids:,\nNitric,2', undefined],
  ['Hi all,\n\nOil 2 L\nGin 1 L', undefined],
  ['Oil 2 L\nGin 1 L\n\nThanks', undefined],
])('the title of %j is %j', async (text, title) => {
  const { audited } = await readWithChoices(text, NO_CHOICES);
  expect(ownTitleOf(audited.reading)).toBe(title);
});

test.each([
  ['Stock', 'a.xlsx', ['May'], 'Stock'],
  [undefined, 'a.xlsx', ['May'], 'a.xlsx'],
  [undefined, 'a.xlsx', ['May', 'June'], 'a.xlsx, May'],
  [undefined, undefined, [], 'Pouring plan'],
  ['x'.repeat(500), undefined, [], `${'x'.repeat(120)}…`],
])(
  'the title %j in the file %j with the sheets %j gives %j',
  (title, fileName, sheets, heading) => {
    const tabs = sheets.map((name) => ({ name }));
    expect(titleFor({ title, preview: { tabs, tab: tabs[0] } }, fileName)).toBe(heading);
  },
);
