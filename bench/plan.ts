// Times `plan` on long tables. The workbooks are written by LibreOffice, if it is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { generate } from '../src/judge/shapes.js';
import { MACHINE, printHeading, printRow, race, scratch, TWOFILL } from './race.js';

console.log(`${MACHINE}.\n`);
printHeading('rows', 'file', 'median', 'peak memory');
for (const [count, runs] of [
  [100_000, 11],
  [499_000, 3],
]) {
  const { amounts } = generate({ shape: 'tight', count, seed: 1, maxAmount: 3000 });
  const rows = Array.from(amounts, (amount, row) => `Sample ${row + 1},${amount / 1000}\n`);
  const file = (kind: string) => scratch(`${count}.${kind}`);
  writeFileSync(file('csv'), `name,amount\n${rows.join('')}`);
  for (const kind of ['xlsx', 'ods']) {
    spawnSync('soffice', [
      '--headless',
      '--convert-to',
      kind,
      '--outdir',
      scratch(''),
      file('csv'),
    ]);
  }
  const command = [...TWOFILL, 'plan', '-', '--capacity', '2.5'];
  const runners = ['csv', 'xlsx', 'ods']
    .filter((kind) => existsSync(file(kind)))
    .map((name) => ({ name, input: file(name), command }));
  for (const { name, ms, peak } of race(runners, runs)) {
    printRow(
      count.toLocaleString('en'),
      name,
      `${(ms / 1000).toFixed(2)} s`,
      `${peak!.toFixed(0)} MiB`,
    );
  }
}
