import { existsSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { type Convention, type JudgeName, JUDGES } from '../judge/judges.js';
import { ExitCode, exitWith, Failure } from './io/failure.js';
import { writeResult } from './io/outputFile.js';
import { sendReply } from './io/reply.js';
import { examples } from './options.js';

/** A file in commands/. `run` takes what commander parsed, and may return an exit code. */
interface CommandModule {
  define(command: Command): void;
  run(...parsed: unknown[]): Promise<number | void>;
}

/** Loaded on demand, so that no command waits for the code of another. */
const COMMANDS: Readonly<Record<string, () => Promise<CommandModule>>> = {
  solve: () => import('./commands/solve.js'),
  check: () => import('./commands/check.js'),
  validate: () => import('./commands/validate.js'),
  gen: () => import('./commands/gen.js'),
  stress: () => import('./commands/stress.js'),
  package: () => import('./commands/package.js'),
  plan: () => import('./commands/plan.js'),
  draw: () => import('./commands/draw.js'),
};
const NAMES = Object.keys(COMMANDS);

/** Parses the arguments, runs the command that they name, and sets the exit code. */
export function runProgram(args: readonly string[], version: string): Promise<void> {
  return exitWith(async () => {
    refuseUnknownWord(args[0] === 'help' ? args[1] : args[0]);
    let shown = '';
    let exitCode: number | void = undefined;
    const program = newProgram(version).configureOutput({
      writeOut: (text) => {
        shown += text;
      },
      writeErr: () => undefined,
    });
    for (const name of commandsNeeded(args)) {
      const module = await COMMANDS[name]();
      const command = program.command(name, { isDefault: name === 'solve' });
      module.define(command);
      command.action(async (...parsed: unknown[]) => {
        exitCode = await module.run(...parsed);
      });
    }

    try {
      await program.parseAsync(args, { from: 'user' });
      return exitCode;
    } catch (error) {
      if (!(error instanceof CommanderError)) throw error;
      if (error.exitCode === ExitCode.done) return writeResult(undefined, shown);
      const cause = error.message.replace(/^error: /, '').replaceAll('\n', ' ');
      const isExcess = error.code === 'commander.excessArguments';
      return refuseUsage(args, isExcess ? explainExcess(args) : cause);
    }
  });
}

function newProgram(version: string): Command {
  return new Command('twofill')
    .version(version)
    .exitOverride()
    .description('Split substances over equal containers, at most two to a container.')
    .helpCommand(true)
    .addHelpText(
      'after',
      examples(
        'twofill test.in                       solve the olympiad task',
        'twofill stress -- ./my-solution       find an input that breaks a solution',
        'twofill plan lab.csv --capacity 2.5   plan a spreadsheet of amounts',
        'twofill solve --help                  the options of one command',
      ) +
        '\n\nExit codes:\n  0  done\n  1  a wrong answer, an invalid test, a bug found, or a plan that cannot fit\n  2  bad input or usage\n  3  the search found neither a packing nor a proof that there is none',
    );
}

/** The command that comes first. Failing that, all of them if one may yet be named or listed. */
function commandsNeeded(args: readonly string[]): readonly string[] {
  if (NAMES.includes(args[0])) return [args[0]];
  const needsAll = args.some((arg) => [...NAMES, 'help', '--help', '-h'].includes(arg));
  return needsAll ? NAMES : ['solve'];
}

/** `solve` is the default command, so a misspelt command would be taken for its file. */
function refuseUnknownWord(word = ''): void {
  if (!/^[a-z]+$/.test(word) || [...NAMES, 'help'].includes(word) || existsSync(word)) return;
  throw new Failure(`${word}: no such file or command; the commands are ${NAMES.join(', ')}`);
}

/** A word too many is the rest of a value that has a space, or else a file that is to be written. */
function explainExcess(args: readonly string[]): string {
  const isStray = (word = '-'): boolean =>
    !word.startsWith('-') && !/\.\w+$/.test(word) && !existsSync(word);
  const flag = args.findIndex((word, at) => word.startsWith('--') && isStray(args[at + 2]));
  if (flag >= 0) {
    const end = args.findIndex((word, at) => at > flag + 1 && !isStray(word));
    const value = args.slice(flag + 1, end < 0 ? undefined : end).join(' ');
    return `too many arguments; put a value with a space in quotes, as in ${args[flag]} "${value}"`;
  }
  const cure =
    args[0] === 'validate' || args[0] === 'package' ? '' : ', and -o names a file to write';
  return `too many arguments; a name with a space needs quotes${cure}`;
}

/** Under `--judge`, exit code 2 could pass for a verdict, so bad usage fails in the judge's way. */
function refuseUsage(args: readonly string[], message: string): Promise<number> {
  const words = args.flatMap((arg) => arg.split('='));
  const name = words[words.indexOf('--judge') + 1];
  if (args[0] === 'package' || !words.includes('--judge') || !Object.hasOwn(JUDGES, name)) {
    throw new Failure(message);
  }
  const { checker, validator }: Convention = JUDGES[name as JudgeName];
  return sendReply(args[0] === 'validate' ? validator.invalid : checker.failure, message);
}
