// What `stress` prints, as lines.
import { readFileSync, writeFileSync } from 'node:fs';
import { counted } from '../../messages/counted.js';
import { causeOf, codeOf } from '../io/failure.js';
import { forShell, SHELL } from '../io/shell.js';
import { isOverLimit } from './rejection.js';
import type { Counterexample, Passed } from './findCounterexample.js';
import { hintsFor } from './hints.js';
import type { Launch } from './launch.js';
import { describeRepeat, ownCommand } from './repeat.js';
import { linesIn, sourceLineIn } from './sanitizer.js';
import type { Limits } from './solution.js';

const SHOWN_LINES = 20;
const SHOWN_COLUMNS = 100;
const QUOTED_COLUMNS = 160;

/** What follows the size of the test, if that was made smaller and if it was not. */
const SHRINKING = {
  complete: { shrunk: '', left: ', as it passed each smaller test that was tried' },
  'out of time': {
    shrunk: ' (time ran out; a smaller one may exist)',
    left: ' (time ran out before a smaller one failed)',
  },
  interrupted: {
    shrunk: ' (interrupted; a smaller one may exist)',
    left: ' (interrupted before a smaller one failed)',
  },
  skipped: { shrunk: '', left: ', as the smaller tests were within the limits' },
};

/** "passed 5 tests", with the nearest that they came to the limits. */
export function describePassed(passed: readonly Passed[]): string {
  const slowest = passed.reduce((most, test) => (test.seconds > most.seconds ? test : most));
  const largest = passed.reduce((most, test) => (test.memoryMib > most.memoryMib ? test : most));
  const memory =
    largest.memoryMib > 0
      ? `; memory peaked at ${Math.ceil(largest.memoryMib)} MiB (${largest.name})`
      : '';
  return `passed ${counted(passed.length, 'test')}; the slowest took ${slowest.seconds.toFixed(2)} s (${slowest.name})${memory}`;
}

/** How the solution was built and searched. */
export interface Setup {
  readonly launch: (executable: string) => Launch;
  readonly limits: Limits;
  /** Our own arguments. */
  readonly search: readonly string[];
  /** What the compiler said, though it did compile. */
  readonly warnings: string;
}

/** Saves the input, and says what is wrong and how to see it again. */
export function describeBug(
  { bug, recipe, shrinking, isShrunk }: Counterexample,
  passed: readonly Passed[],
  { launch, limits, search, warnings }: Setup,
): string[] {
  const { capacity, amounts } = bug.test;
  const twofill = ownCommand();
  const { shape, count, seed, maxAmount } = recipe;
  const { report } = bug;
  const size = `n = ${amounts.length}, k = ${capacity}`;
  const { shrunk, left } = SHRINKING[shrinking];
  const launched = launch('');
  const source = launched.compile?.source;
  const sourceLine = report && source && sourceLineIn(report, source);

  const lines = [
    `${bug.kind.toUpperCase()}: ${bug.reason}`,
    ...(sourceLine ? [`At ${sourceLine}`] : []),
    `Found on test ${passed.length + 1}: ${twofill} gen ${shape} -n ${count} --seed ${seed} --max-amount ${maxAmount}`,
    isShrunk ? `Shrunk to ${size}${shrunk}` : `Left at ${size}${left}`,
    ...(isOverLimit(bug) && passed.length > 0 ? [`Before that it ${describePassed(passed)}`] : []),
    ...hintsFor(bug, launched),
    '',
  ];
  if (amounts.length < SHOWN_LINES) {
    lines.push(...sideBySide(excerpt('input', bug.input), excerpt('output', bug.run.stdout)), '');
  }
  const stderr = report?.before ?? bug.run.stderr;
  if (stderr.trim() !== '') lines.push(...endOfStderr(stderr), '');
  if (report) lines.push(...quotedLines("the sanitizer's report", firstLines(report.lines)), '');
  if (warnings.trim() !== '') {
    lines.push(...quotedLines("the compiler's warnings", firstLines(linesIn(warnings))), '');
  }
  try {
    const file = save(bug.input);
    lines.push(...describeRepeat(bug, file, launch, limits));
  } catch (error) {
    lines.push(`The input could not be saved here: ${causeOf(error)}.`);
  }
  // On Windows, a variable is set for the whole session.
  const settings = SHELL === 'posix' ? (launched.compile?.settings ?? []) : [];
  const again = [...settings, twofill, 'stress', forShell(...search)];
  return [...lines, 'To repeat this search:', `  ${again.join(' ')}`];
}

export function describeCompileError(source: string, said: string): string[] {
  return [`COMPILE ERROR: ${source}`, ...firstLines(linesIn(said))];
}

/** A compiler and a sanitizer say first what matters most. */
function firstLines(lines: readonly string[]): string[] {
  return [...lines.slice(0, SHOWN_LINES), ...(lines.length > SHOWN_LINES ? ['...'] : [])];
}

function quotedLines(heading: string, lines: readonly string[]): string[] {
  return [
    heading,
    ...lines.map((line) => `   | ${cut(line.replaceAll('\t', '  '), QUOTED_COLUMNS)}`),
  ];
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

/** A heading and the first lines of a text, numbered. Blank lines are shown too, as they may be the fault. */
function excerpt(heading: string, bytes: Buffer): string[] {
  const text = bytes.toString('utf8', 0, 2 * SHOWN_LINES * SHOWN_COLUMNS);
  if (text === '') return [heading, '   (nothing)'];
  const lines = text.replace(/\r?\n$/, '').split(/\r?\n/);
  const shown = lines
    .slice(0, SHOWN_LINES)
    .map((line, index) => `${String(index + 1).padStart(2)} | ${cut(line)}`);
  return [heading, ...shown, ...(lines.length > SHOWN_LINES ? ['   | ...'] : [])];
}

/** A traceback comes last, after any lines for debugging. */
function endOfStderr(text: string): string[] {
  const lines = linesIn(text);
  const shown = lines.length > SHOWN_LINES ? ['...', ...lines.slice(-SHOWN_LINES)] : lines;
  return quotedLines('stderr', shown);
}

function cut(line: string, columns = SHOWN_COLUMNS): string {
  return line.length > columns ? `${line.slice(0, columns)}...` : line;
}

function sideBySide(left: readonly string[], right: readonly string[]): string[] {
  const width = Math.max(...left.map((line) => line.length)) + 4;
  return Array.from({ length: Math.max(left.length, right.length) }, (_, row) =>
    ((left[row] ?? '').padEnd(width) + (right[row] ?? '')).trimEnd(),
  );
}
