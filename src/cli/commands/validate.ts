import type { Command } from 'commander';
import { type Convention, type JudgeName, JUDGES } from '../../judge/judges.js';
import { validateTest } from '../../judge/validate.js';
import type { ByteSource } from '../../text/byteSource.js';
import { InputError } from '../../messages/inputError.js';
import { causeOf, ExitCode } from '../io/failure.js';
import { nameOfFile, STDIN, withSource } from '../io/input.js';
import { writeLines } from '../io/outputFile.js';
import { sendReply } from '../io/reply.js';
import { loadKernel } from '../kernel.js';
import { examples, judgeOption } from '../options.js';

export function define(command: Command): void {
  command
    .summary("check a test against the statement's bounds and layout")
    .description('Say whether a test is exactly what the statement promises, byte for byte.')
    .argument('[file]', 'the test; stdin if absent or -')
    .addOption(judgeOption())
    .addHelpText(
      'after',
      examples('twofill validate test.in', 'twofill validate --judge kattis < test.in'),
    );
}

export async function run(file = STDIN, options: { readonly judge?: JudgeName }): Promise<number> {
  if (options.judge) return validateForJudge(file, JUDGES[options.judge]);
  const { valid, message } = withSource(file, 'a test', assess);
  writeLines([`${valid ? 'OK' : 'INVALID'} ${nameOfFile(file)}: ${message}`]);
  return valid ? ExitCode.done : ExitCode.fails;
}

async function validateForJudge(file: string, convention: Convention): Promise<number> {
  const { validatorOpensFile, validator } = convention;
  try {
    const { valid, message } = withSource(validatorOpensFile ? file : STDIN, 'a test', assess);
    return await sendReply(valid ? validator.valid : validator.invalid, message);
  } catch (error) {
    return sendReply(validator.invalid, causeOf(error));
  }
}

function assess(source: ByteSource): { valid: boolean; message: string } {
  try {
    const { count, capacity } = validateTest(source, loadKernel());
    return { valid: true, message: `n = ${count}, k = ${capacity}` };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { valid: false, message: error.message };
  }
}
