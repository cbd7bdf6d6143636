// Times whole processes in turn, with stdin from a file and stdout to a new file in memory.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import type { FlatInstance } from '../src/core/instance.js';
import { writeInstance } from '../src/text/writeInstance.js';

export const TWOFILL = [process.execPath, resolve('dist/twofill.cjs')];

const NEEDED_BYTES = 2 ** 30;
const memory = fs.existsSync('/dev/shm') && fs.statfsSync('/dev/shm');
const inMemory = memory && memory.bavail * memory.bsize > NEEDED_BYTES;
const folder = fs.mkdtempSync(join(inMemory ? '/dev/shm' : tmpdir(), 'twofill-bench-'));
process.on('exit', () => fs.rmSync(folder, { recursive: true, force: true }));

export const scratch = (name: string) => join(folder, name);
export const OUTPUT = scratch('output');
export const MACHINE = `${cpus().length} cores of ${cpus()[0].model}, Node ${process.version}, files ${inMemory ? 'in memory' : 'on disk'}`;

// Where it is set, Node reads a bundle of certificates at every start.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

export function saveInstance(name: string, instance: FlatInstance): string {
  fs.writeFileSync(scratch(name), Buffer.concat([...writeInstance(instance)]));
  return scratch(name);
}

/** One run, which leaves its stdout in OUTPUT. */
export function timeOnce([program, ...args]: string[], input: string) {
  fs.rmSync(OUTPUT, { force: true });
  const files = [fs.openSync(input, 'r'), fs.openSync(OUTPUT, 'w')];
  const start = performance.now();
  const { status, stderr } = spawnSync(program, args, {
    stdio: [...files, 'pipe'],
    env,
    encoding: 'utf8',
  });
  const ms = performance.now() - start;
  files.forEach((file) => fs.closeSync(file));
  if (status !== 0) throw new Error(`${[program, ...args].join(' ')} failed: ${stderr}`);
  return { ms, stderr };
}

/** Throws unless OUTPUT is a right answer. */
export function verifyOutput(input: string, ...options: string[]): void {
  const { status, stdout } = spawnSync(TWOFILL[0], [
    TWOFILL[1],
    'check',
    input,
    OUTPUT,
    ...options,
  ]);
  if (status !== 0) throw new Error(`a timed answer is wrong: ${stdout}`);
}

const hasGnuTime = spawnSync('time', ['-f', '%M', 'true']).status === 0;

/** Peak resident memory in MiB, from a run of its own. Without GNU time, only Node can tell. */
export function peakMiB(command: string[], input: string): number | undefined {
  if (!hasGnuTime && command[0] !== process.execPath) return undefined;
  const wrapped = hasGnuTime
    ? ['time', '-f', '%M', ...command]
    : [command[0], '-r', resolve('bench/peak.cjs'), ...command.slice(1)];
  return Number(timeOnce(wrapped, input).stderr.trim().split('\n').at(-1)) / 1024;
}

export interface Runner {
  name: string;
  command: string[];
  input: string;
  /** If it prints an answer: the options with which `check` verifies that. */
  verifyWith?: string[];
}

export const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * Runs each runner once a round. `ratio` is the median, over the rounds, of its time to the first
 * runner's in the same round, so a slow spell of the machine falls on both. Every answer that was
 * timed is verified.
 */
export function race(runners: Runner[], runs: number) {
  const times = runners.map((): number[] => []);
  const verified = new Set<string>();
  for (let run = 0; run < runs; run++) {
    for (const [index, { command, input, verifyWith }] of runners.entries()) {
      times[index].push(timeOnce(command, input).ms);
      if (!verifyWith) continue;
      const answer = `${index} ${createHash('sha1').update(fs.readFileSync(OUTPUT)).digest('hex')}`;
      if (!verified.has(answer)) verifyOutput(input, ...verifyWith);
      verified.add(answer);
    }
  }
  return runners.map(({ name, command, input }, index) => ({
    name,
    ms: median(times[index]),
    ratio: median(times[index].map((ms, round) => ms / times[0][round])),
    peak: peakMiB(command, input),
  }));
}

export function printRow(...cells: (string | number)[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

export function printHeading(...cells: string[]): void {
  printRow(...cells);
  printRow(...cells.map(() => '---'));
}
