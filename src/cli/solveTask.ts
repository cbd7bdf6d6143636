import { answerTo } from '../text/writeAnswer.js';
import { exitWith } from './io/failure.js';
import { readInstanceFile } from './io/input.js';
import { writeStdout } from './io/output.js';
import { loadKernel } from './kernel.js';

/** `solve` with no options: all that the submission and the command's fast path need to load. */
export function solveTask(file: string): Promise<void> {
  return exitWith(() => {
    const kernel = loadKernel();
    const instance = readInstanceFile(file, kernel);
    writeStdout(kernel?.answerTo(instance) ?? answerTo(instance));
  });
}
