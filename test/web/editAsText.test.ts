import { beforeEach, expect, test } from 'vitest';
import { withCure } from '../../src/web/cures.js';
import { describeFinding } from '../../src/web/wording.js';
import { writeWorkFile } from '../../src/web/work/workFile.js';
import { stubStorage } from '../support/storage.js';
import { tabWith } from '../support/tab.js';
import { editedWorkbook, workbook } from '../support/workbook.js';

beforeEach(() => void stubStorage());

const SHEET = 'xl/worksheets/s0.xml';
const STOCK = [
  ['Name', 'Full (L)', 'Left (L)'],
  ['Oil', 50, 10],
  ['Gin', 54, 11],
];

async function tabWithFile(bytes) {
  const tab = await tabWith('');
  await tab.open('stock.xlsx', bytes);
  return tab;
}

async function editedAsText(bytes) {
  const tab = await tabWithFile(bytes);
  await tab.planner.editAsText();
  return tab;
}

const HIDDEN_GIN = editedWorkbook(
  { May: STOCK.map((cells) => cells.slice(0, 2)) },
  { [SHEET]: (xml) => xml.replace('<row r="3"', '$& hidden="1"') },
);

test('the warning of a hidden row follows that row, until the user answers it', async () => {
  const tab = await editedAsText(HIDDEN_GIN);
  await tab.type(tab.text.indexOf('Oil'), 'Rum\t1\n');
  await tab.pasteOver(tab.text.replace('50', '5'));
  await tab.reload();
  const { table } = tab.state;
  const [finding] = table.preview.findings;
  expect(describeFinding(finding)).toMatch(/^Row 4: counted "Gin.*was hidden in the workbook/);

  await tab.planner.choose((choices) => withCure(choices, table, finding.cures[0], finding));
  expect([tab.findings, tab.poured]).toEqual([[], { Rum: 1, Oil: 5, Gin: 54 }]);
});

test('a picked column stays picked', async () => {
  const tab = await tabWithFile(workbook({ May: STOCK }));
  await tab.giveRole(2, 'amount');
  await tab.planner.editAsText();
  expect(tab.poured).toEqual({ Oil: 10, Gin: 11 });
  expect(tab.listed).toEqual(['The amounts are in column "Left (L)".']);
});

test('a column under a merged heading stays kept apart', async () => {
  const rows = [
    ['Shelf', 'Stock'],
    [null, 'Name', 'Litres'],
    ['A', 'Oil', 1],
    ['B', 'Gin', 1],
  ];
  const merged = '<mergeCells><mergeCell ref="A1:A2"/></mergeCells>';
  const edit = (xml) => xml.replace('</sheetData>', `$&${merged}`);
  const tab = await tabWithFile(editedWorkbook({ May: rows }, { [SHEET]: edit }));
  await tab.giveRole(0, 'class');
  await tab.planner.editAsText();
  expect(tab.headline).toMatch(/^2 containers/);
});

test('the sheet has to be chosen first, and the plan keeps its name', async () => {
  const rowsOf = (name) => [
    ['Name', 'Litres'],
    [name, 1],
  ];
  const tab = await editedAsText(workbook({ May: rowsOf('Oil'), June: rowsOf('Gin') }));
  expect(tab.state.refusal).toMatch('choose the sheet first');
  expect(tab.findings).toEqual(['rivalSheets']);
  await tab.planner.chooseSheet('June');
  await tab.planner.editAsText();
  expect([tab.text, tab.state.outcome.plan.title]).toEqual([
    'Name\tLitres\nGin\t1',
    'stock.xlsx, June',
  ]);
  expect(writeWorkFile(tab.work).name).toBe('stock, June.twofill');
});

test.each([
  [1.125, ['The decimal mark is a point.']],
  [1.25, []],
])('the amount %d keeps its value, with the choices %j', async (amount, listed) => {
  const tab = await editedAsText(
    workbook({
      May: [
        ['Name', 'Litres'],
        ['Oil', amount],
      ],
    }),
  );
  expect([tab.poured, tab.listed]).toEqual([{ Oil: amount }, listed]);
});

test('a code and a percentage are written as the sheet shows them, and an amount in full', async () => {
  const formats = ['000', '0%', '0.0'];
  const custom = formats.map((code, at) => `<numFmt numFmtId="20${at}" formatCode="${code}"/>`);
  const xfs = formats.map((_, at) => `<xf numFmtId="20${at}"/>`);
  const styles = `<styleSheet>${custom.join('')}<cellXfs>${xfs.join('')}</cellXfs></styleSheet>`;
  const cells = [7, 0.4, 1.25].map((value, at) => ({ xml: ` s="${at}"><v>${value}</v>` }));
  const rows = [
    ['Name', 'Code', 'ABV', 'Litres'],
    ['Gin', ...cells],
  ];
  const link = '<Relationship Id="s" Type="/styles" Target="styles.xml"/>';
  const tab = await editedAsText(
    editedWorkbook(
      { May: rows },
      {
        'xl/styles.xml': () => styles,
        'xl/_rels/workbook.xml.rels': (xml) => xml.replace('<Relationships>', `$&${link}`),
      },
    ),
  );
  expect(tab.text.split('\n')[1]).toBe('Gin\t007\t40%\t1.25');
});
