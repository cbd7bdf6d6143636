import { STDIN } from './io/input.js';
import { solveTask } from './solveTask.js';

/** The package's version, put in by the build. */
declare const VERSION: string;

/**
 * The file to solve, if the arguments ask for no more than that. Those runs skip the argument
 * parser, whose loading would be a tenth of their time. A bare word may be a command.
 */
function plainFile(args: readonly string[]): string | undefined {
  const namesSolve = args[0] === 'solve';
  const [file = STDIN, ...more] = args.slice(namesSolve ? 1 : 0);
  if (more.length > 0 || /^-./.test(file)) return undefined;
  return namesSolve || !/^[a-z]+$/.test(file) ? file : undefined;
}

const args = process.argv.slice(2);
const file = plainFile(args);
if (file !== undefined) void solveTask(file);
else void import('./program.js').then(({ runProgram }) => runProgram(args, VERSION));
