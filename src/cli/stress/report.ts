import { readFileSync, writeFileSync } from 'node:fs';
import { basename, relative } from 'node:path';
import type { FlatInstance } from '../../core/instance.js';
import type { Recipe } from '../../judge/shapes.js';
import { printable } from '../../words/printable.js';
import { causeOf, codeOf } from '../io/failure.js';
import { writeResult } from '../io/outputFile.js';
import type { Run } from './solution.js';

export interface StressOptions {
  readonly seed: number;
  readonly runs: number;
  readonly timeLimit: number;
}

/** A test on which a solution fails. */
export interface Bug {
  readonly kind: 'wrong answer' | 'crash' | 'time-out';
  readonly reason: string;
  readonly test: FlatInstance;
  readonly input: Buffer;
  readonly run: Run;
}

/** How a bug was found. `complete`: shrinking ran until it found nothing smaller. */
interface Finding {
  readonly number: number;
  readonly recipe: Required<Recipe>;
  readonly complete: boolean;
  readonly command: readonly string[];
  readonly options: StressOptions;
}

const SHOWN_LINES = 20;
const SHOWN_COLUMNS = 100;

/** Saves the input, and prints what is wrong and how to see it again. */
export async function reportBug(bug: Bug, finding: Finding): Promise<void> {
  const { number, recipe, complete, options } = finding;
  const { capacity, amounts } = bug.test;
  const twofill = ownCommand();
  const command = finding.command.map(quoteForShell).join(' ');
  const stopped = complete ? '' : ' (time ran out; a smaller one may exist)';
  const { shape, count, seed, maxAmount } = recipe;

  const lines = [
    `${bug.kind.toUpperCase()}: ${bug.reason}`,
    `Found on test ${number}: ${twofill} gen ${shape} -n ${count} --seed ${seed} --max-amount ${maxAmount}`,
    `Shrunk to n = ${amounts.length}, k = ${capacity}${stopped}`,
    '',
  ];
  if (amounts.length < SHOWN_LINES) {
    lines.push(...sideBySide(excerpt('input', bug.input), excerpt('output', bug.run.stdout)), '');
  }
  if (bug.kind === 'crash' && bug.run.stderr !== '') {
    lines.push(...excerpt('stderr', Buffer.from(bug.run.stderr)), '');
  }
  try {
    const file = save(bug.input);
    const judged = bug.kind === 'wrong answer' ? ` | ${twofill} check ${file} -` : '';
    lines.push(`Saved as ${file}. To see it fail again:`, `  ${command} < ${file}${judged}`);
  } catch (error) {
    lines.push(`The input could not be saved here: ${causeOf(error)}.`);
  }
  const settings = `--seed ${options.seed} --runs ${options.runs} --time-limit ${options.timeLimit}`;
  lines.push('To repeat this search:', `  ${twofill} stress ${settings} -- ${command}`);
  await writeResult(undefined, lines.map((line) => `${printable(line)}\n`).join(''));
}

/** Saves under the first name that is free or that holds this very input. */
function save(input: Buffer): string {
  for (let number = 1; ; number++) {
    const file = `failing-${number}.in`;
    try {
      writeFileSync(file, input, { flag: 'wx' });
      return file;
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') throw error;
      if (readFileSync(file).equals(input)) return file;
    }
  }
}

/** A heading and the first lines of a text, numbered. */
function excerpt(heading: string, bytes: Buffer): string[] {
  const text = bytes.toString('utf8', 0, 2 * SHOWN_LINES * SHOWN_COLUMNS).trimEnd();
  if (text === '') return [heading, '   (nothing)'];
  const lines = text.split(/\r?\n/);
  const shown = lines.slice(0, SHOWN_LINES).map((line, index) => {
    const cut = line.length > SHOWN_COLUMNS ? `${line.slice(0, SHOWN_COLUMNS)}...` : line;
    return `${String(index + 1).padStart(2)} | ${cut}`;
  });
  return [heading, ...shown, ...(lines.length > SHOWN_LINES ? ['   | ...'] : [])];
}

function sideBySide(left: readonly string[], right: readonly string[]): string[] {
  const width = Math.max(...left.map((line) => line.length)) + 4;
  return Array.from({ length: Math.max(left.length, right.length) }, (_, row) =>
    ((left[row] ?? '').padEnd(width) + (right[row] ?? '')).trimEnd(),
  );
}

/** How to start twofill again: by its name if it was started so, and by its path if not. */
function ownCommand(): string {
  const script = process.argv[1];
  if (basename(script) === 'twofill' && !script.includes('node_modules')) return 'twofill';
  const nearby = relative('.', script);
  return `node ${quoteForShell(nearby.length < script.length ? nearby : script)}`;
}

/** One word of a command, such that a POSIX shell takes it as it is. */
function quoteForShell(word: string): string {
  return /^[\w@%+:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}
