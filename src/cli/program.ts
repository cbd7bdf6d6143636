import { existsSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { type Convention, type JudgeName, JUDGES } from '../judge/judges.js';
import { addCommands } from './commands.js';
import { ExitCode, exitWith, Failure } from './failure.js';
import { writeResult } from './outputFile.js';
import { sendReply } from './reply.js';

/** Parses the arguments, runs the command that they name, and sets the exit code. */
export function runProgram(args: readonly string[], version: string): Promise<void> {
  return exitWith(async () => {
    let shown = '';
    let exitCode: number | void = undefined;
    const program = new Command('twofill')
      .version(version)
      .exitOverride()
      .configureOutput({ writeOut: (text) => (shown += text), writeErr: () => undefined });
    addCommands(program, async (run) => void (exitCode = await run));
    refuseUnknownWord(args[0] === 'help' ? args[1] : args[0], program);

    try {
      await program.parseAsync(args, { from: 'user' });
      return exitCode;
    } catch (error) {
      if (!(error instanceof CommanderError)) throw error;
      if (error.exitCode === ExitCode.done) return writeResult(undefined, shown);
      return refuseUsage(args, error.message.replace(/^error: /, '').replaceAll('\n', ' '));
    }
  });
}

/** `solve` is the default command, so a misspelt command would be taken for its file. */
function refuseUnknownWord(word: string | undefined, program: Command): void {
  const names = program.commands.map((command) => command.name());
  if (!word || !/^[a-z]+$/.test(word) || [...names, 'help'].includes(word) || existsSync(word)) {
    return;
  }
  throw new Failure(`${word}: no such file or command; the commands are ${names.join(', ')}`);
}

/** Under `--judge`, exit code 2 could pass for a verdict, so bad usage fails in the judge's way. */
function refuseUsage(args: readonly string[], message: string): Promise<number> {
  const words = args.flatMap((arg) => arg.split('='));
  const name = words[words.indexOf('--judge') + 1];
  if (!words.includes('--judge') || !Object.hasOwn(JUDGES, name)) throw new Failure(message);
  const { checker, validator }: Convention = JUDGES[name as JudgeName];
  return sendReply(args[0] === 'validate' ? validator.invalid : checker.failure, message);
}
