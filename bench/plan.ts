// Times `plan` on long tables. The workbooks are written by LibreOffice, if it is installed.
// Given the folder of another release that is built, it also races that on wide tables.
import { spawnSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { generate } from '../src/judge/shapes.js';
import { MACHINE, printHeading, printRow, race, type Runner, scratch, TWOFILL } from './race.js';

const PLAN_ARGUMENTS = ['plan', '-', '--capacity', '2.5 L'];
const PLAN = [...TWOFILL, ...PLAN_ARGUMENTS];

function saveCsv(file: string, rows: string[], heading = 'name,amount'): string {
  writeFileSync(scratch(file), `${heading}\n${rows.join('\n')}\n`);
  return scratch(file);
}

function amountsOf(count: number): number[] {
  return Array.from(generate({ shape: 'tight', count, seed: 1, maxAmount: 3000 }).amounts);
}

function report(rows: number, runners: Runner[], runs: number): void {
  for (const { name, ms, peak } of race(runners, runs)) {
    const seconds = `${(ms / 1000).toFixed(2)} s`;
    printRow(rows.toLocaleString('en'), name, seconds, `${peak!.toFixed(0)} MiB`);
  }
}

function fileKinds(count: number): Runner[] {
  const rows = amountsOf(count).map((amount, row) => `Sample ${row + 1},${amount / 1000}`);
  const csv = saveCsv(`${count}.csv`, rows);
  for (const kind of ['xlsx', 'ods']) {
    spawnSync('soffice', ['--headless', '--convert-to', kind, '--outdir', scratch(''), csv]);
  }
  return ['csv', 'xlsx', 'ods']
    .map((name) => ({ name, input: scratch(`${count}.${name}`), command: PLAN }))
    .filter(({ input }) => existsSync(input));
}

/** Each of these is the reason for a cache or a fast path. */
function otherShapes(count: number): Runner[] {
  const foreign = amountsOf(count).map((amount, row) => `Próbka 样品 ${row + 1},${amount} mL`);
  const long = [`${'Roztwór '.repeat(100)},${2.5 * count}`];
  const typed = amountsOf(count).map((amount, row) => `- Sample ${row + 1}: ${amount} mL\n`);
  writeFileSync(scratch('typed.txt'), typed.join(''));
  return [
    { name: 'a typed list', input: scratch('typed.txt'), command: PLAN },
    { name: 'csv, to csv', input: scratch(`${count}.csv`), command: [...PLAN, '--format', 'csv'] },
    { name: 'csv, other scripts and units', input: saveCsv('foreign.csv', foreign), command: PLAN },
    { name: 'one long name in every container', input: saveCsv('long.csv', long), command: PLAN },
  ];
}

/** Twice as many columns or flags should take at most twice the time. */
function manyOptions(count: number): Runner[] {
  const numbers = Array.from({ length: count }, (_, index) => index + 1);
  const headings = numbers.map((number) => `Hazard ${number}`);
  const rows = ['acid', 'base'].map((hazard) => [hazard, 1, ...numbers.map(() => hazard)].join());
  const wide = saveCsv(`wide-${count}.csv`, rows, `name,amount,${headings.join()}`);
  const names = numbers.map((number) => `Sample ${number}`);
  const samples = names.map((name) => `${name},1`);
  const long = saveCsv(`long-${count}.csv`, samples);
  const unused = numbers.map((number) => `Column ${number}`);
  const sparse = saveCsv(`sparse-${count}.csv`, samples, `name,amount,${unused.join()}`);
  const planWith = (flag: string, values: string[]): string[] => [
    ...PLAN,
    ...values.flatMap((value) => [flag, value]),
  ];
  return [
    { name: 'columns of hazards', input: wide, command: PLAN },
    { name: 'columns with only a heading', input: sparse, command: PLAN },
    { name: '`--keep-apart` flags', input: wide, command: planWith('--keep-apart', headings) },
    { name: '`--keep-alone` flags', input: long, command: planWith('--keep-alone', names) },
  ];
}

/** An export of ten columns. Its item codes repeat, or else each row has its own. */
function saveExport(count: number, items: number): string {
  const heading = 'Order,Item,Description,Batch,Volume (L),Hazard,Grade,Shelf,Received,Note';
  const rows = amountsOf(count).map((amount, row) => {
    const item = row % items;
    return [
      `SO-${100_000 + row}`,
      `A${String(item).padStart(8, '0')}`,
      `Solvent blend ${item % 997} for coatings`,
      `B-${row % 7919}`,
      amount / 1000,
      ['flammable', 'corrosive', 'harmless'][item % 3],
      ['technical', 'HPLC'][item % 2],
      `C${row % 40}`,
      `2026-03-${10 + (row % 19)}`,
      row % 5 === 0 ? 'opened in March' : '',
    ].join();
  });
  return saveCsv(`export-${items}.csv`, rows, heading);
}

/** Each ratio is of this build to the other release, within a round. */
function againstRelease(folder: string, count: number): void {
  const release = [process.execPath, resolve(folder, 'dist/twofill.cjs')];
  printHeading('names', 'format', 'median', 'time ratio', 'peak memory', 'memory ratio');
  for (const items of [count, 2000]) {
    const input = saveExport(count, items);
    for (const format of ['table', 'csv']) {
      const args = [...PLAN_ARGUMENTS, '--format', format];
      const runners = [release, TWOFILL].map((program) => ({
        name: '',
        input,
        command: [...program, ...args],
      }));
      const [theirs, ours] = race(runners, 7);
      printRow(
        items === count ? 'all different' : `${items} that repeat`,
        format,
        `${(ours.ms / 1000).toFixed(2)} s`,
        ours.ratio.toFixed(2),
        `${ours.peak!.toFixed(0)} MiB`,
        (ours.peak! / theirs.peak!).toFixed(2),
      );
    }
  }
  console.log();
}

console.log(`${MACHINE}.\n`);
if (process.argv[2]) againstRelease(process.argv[2], 100_000);
printHeading('how many', 'of what', 'median', 'peak memory');
for (const count of [8000, 16_000]) report(count, manyOptions(count), 5);
console.log();
printHeading('rows', 'file', 'median', 'peak memory');
report(100_000, [...fileKinds(100_000), ...otherShapes(100_000)], 5);
report(499_000, fileKinds(499_000), 3);
