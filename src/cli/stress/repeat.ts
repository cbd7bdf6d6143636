// The commands with which a user sees a failure again.
import { basename, relative } from 'node:path';
import { forShell, IS_WINDOWS, SHELL } from '../io/shell.js';
import type { Bug } from './findCounterexample.js';
import type { Launch } from './launch.js';
import type { Limits } from './solution.js';

/** How much of a flood of output is shown. */
const SHOWN_BYTES = 200;

/**
 * A run that `stress` had to stop may never end by itself, so its command limits the CPU time. Closing
 * the pipe is not enough, as Java and Node write on. Windows has no such limit, and waiting takes no CPU time.
 */
export function describeRepeat(
  bug: Bug,
  file: string,
  launch: (executable: string) => Launch,
  { timeLimit }: Limits,
): string[] {
  const { compile, command } = launch(`./${file.replace(/in$/, IS_WINDOWS ? 'exe' : 'run')}`);
  const { stoppedFor } = bug.run;
  // PowerShell has neither < nor, before version 7, &&.
  const isPosix = SHELL === 'posix';
  let run = isPosix
    ? `${forShell(...command)} < ${file}`
    : `type ${file} | ${forShell(...command)}`;
  if (stoppedFor && !IS_WINDOWS) run = `(ulimit -t ${Math.ceil(timeLimit)}; ${run})`;

  const steps = [...(compile ? [forShell(...compile.command)] : []), run + readerOf(bug, file)];
  const commands = isPosix ? [steps.join(' && ')] : steps;
  const mayNotEnd = stoppedFor === 'clock' || (stoppedFor !== undefined && IS_WINDOWS);
  return [
    `Saved as ${file}. ${mayNotEnd ? 'The run may need Ctrl-C to end. ' : ''}To see it fail again:`,
    ...commands.map((line) => `  ${line}`),
  ];
}

/** What the solution's output is piped to. `check` would read endless blank lines for ever. */
function readerOf({ kind, run }: Bug, file: string): string {
  if (run.stoppedFor === 'output') return SHELL === 'posix' ? ` | head -c ${SHOWN_BYTES}` : '';
  return kind === 'wrong answer' ? ` | ${ownCommand()} check ${file} -` : '';
}

/** How to start twofill again: by its name if it was started so, and by its path if not. */
export function ownCommand(): string {
  const script = process.argv[1];
  if (basename(script) === 'twofill' && !script.includes('node_modules')) return 'twofill';
  const nearby = relative('.', script);
  return `node ${forShell(nearby.length < script.length ? nearby : script)}`;
}
