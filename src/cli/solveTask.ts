import { answerTo } from '../text/answerTo.js';
import { withRehearsal } from '../text/rehearsal.js';
import { exitWith } from './io/failure.js';
import { readInstanceFile } from './io/input.js';
import { writeStdout } from './io/output.js';

/** `solve` with no options: all that the submission and the command's fast path need to load. */
export function solveTask(file: string): Promise<void> {
  return exitWith(() => writeStdout(answerTo(readInstanceFile(file, withRehearsal))));
}
