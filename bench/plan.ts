// Times `plan` on long tables. The workbooks are written by LibreOffice, if it is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { generate } from '../src/judge/shapes.js';
import { MACHINE, printHeading, printRow, race, type Runner, scratch, TWOFILL } from './race.js';

const PLAN = [...TWOFILL, 'plan', '-', '--capacity', '2.5 L'];

function saveCsv(file: string, rows: string[]): string {
  writeFileSync(scratch(file), `name,amount\n${rows.join('\n')}\n`);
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

console.log(`${MACHINE}.\n`);
printHeading('rows', 'file', 'median', 'peak memory');
report(100_000, [...fileKinds(100_000), ...otherShapes(100_000)], 5);
report(499_000, fileKinds(499_000), 3);
