// What to try next, where a failure may be due to how the solution was built or started.
import { parse } from 'node:path';
import type { Bug } from './findCounterexample.js';
import { JAVA_FLAGS } from './javaAdvice.js';
import type { Launch } from './launch.js';
import { isOverLimit } from './rejection.js';

const SANITIZERS = '-fsanitize=address,undefined';
/** Signals that tell of a fault, and not of where it is. The C library aborts on a damaged heap. */
const BARE_SIGNALS = ['SIGSEGV', 'SIGBUS', 'SIGFPE', 'SIGILL', 'SIGTRAP', 'SIGABRT'];

export function hintsFor(bug: Bug, { compile, command, isCompiled }: Launch): string[] {
  const isJava = parse(command[0]).name === 'java';
  if (isJava && bug.kind === 'memory limit' && !command.some((word) => word.startsWith('-Xmx'))) {
    return [
      `The JVM sizes its heap by the machine, so this may not be your fault. Give java ${JAVA_FLAGS}`,
    ];
  }
  if (compile?.isSanitized) {
    const cost = 'The sanitizers make a program several times slower and larger';
    return isOverLimit(bug) ? [`${cost}, so judge its time and memory without them.`] : [];
  }
  if (!isCompiled || bug.kind !== 'crash' || !BARE_SIGNALS.includes(bug.run.signal ?? '')) {
    return [];
  }
  const how = compile
    ? `set ${compile.flagsVariable}=${SANITIZERS}`
    : `compile with -g ${SANITIZERS}`;
  return [`To find the line, ${how} and run stress again.`];
}
