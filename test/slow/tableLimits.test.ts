// Slow, because each of these files is past a limit.
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readTable } from '../../src/plan/index.js';
import { workbook } from '../support/workbook.js';

test.each([
  ['bytes', () => new Uint8Array(64 * 2 ** 20 + 1), '64 MiB'],
  ['rows', () => '1\n'.repeat(500_001), '500000 rows'],
  [
    'rows of a workbook',
    () => ods('<table:table-row table:number-rows-repeated="500001">', 1),
    '500000 rows',
  ],
  ['columns', () => '1,'.repeat(16_384), '16384 columns'],
  ['columns of a list', () => `a  1\nb  2\n${'c  '.repeat(16_385)}`, '16384 columns'],
  ['columns of a workbook', () => ods('<table:table-row>', 1e9), '16384 columns'],
  ['cells in one row', () => `"a"${','.repeat(20_000_001)}`, '20000000 cells'],
  [
    'cells of a workbook',
    () => workbook({ A: Array(1221).fill([{ at: 'XFD1', xml: '><v>1</v>' }]) }),
    '20000000 cells',
  ],
  ['a class', () => `a,1,${'x'.repeat(1001)}`, '1000 characters', { keepApart: 'C' }],
  ['a name', () => `${'x'.repeat(1001)},1`, '1000 characters'],
  ['unpacked bytes', claimingToBeHuge, '256 MiB'],
])('refuses past the limit on %s', async (_, make, limit, options = {}) => {
  await expect(readTable(make(), options)).rejects.toThrow(`limit of ${limit}`);
});

/** One row, with the number 1 in so many columns. */
function ods(rowTag, columns) {
  const cell = `<table:table-cell office:value-type="float" office:value="1" table:number-columns-repeated="${columns}"/>`;
  return zipSync({
    'content.xml': Buffer.from(`<table:table>${rowTag}${cell}</table:table-row></table:table>`),
  });
}

function claimingToBeHuge() {
  const bytes = Buffer.from(zipSync({ 'xl/workbook.xml': new Uint8Array(300_000) }, { level: 0 }));
  bytes.writeUInt32LE(2 ** 28 + 1, bytes.lastIndexOf('PK\x01\x02') + 24);
  return bytes;
}

test('the limits are on all the sheets together', async () => {
  const far = [[{ at: 'XFD1', xml: '><v>1</v>' }]];
  const sheets = Object.fromEntries(Array.from({ length: 1221 }, (_, index) => [`S${index}`, far]));
  await expect(readTable(workbook(sheets))).rejects.toThrow('limit of 20000000 cells');

  const bytes = Buffer.from(workbook({ A: [[1]], B: [[2]] }));
  for (const part of ['xl/worksheets/s0.xml', 'xl/worksheets/s1.xml']) {
    bytes.writeUInt32LE(2 ** 27, bytes.lastIndexOf(part) - 46 + 24);
  }
  await expect(readTable(bytes)).rejects.toThrow('limit of 256 MiB');
});
