import { writeFileSync } from 'node:fs';
import { fillIn, type Reply } from '../../judge/judges.js';
import { causeOf, writeStderr } from './failure.js';
import { writeResult } from './outputFile.js';

/** Says `message` in a judge's way, and returns the exit code. */
export async function sendReply(
  reply: Reply,
  message: string,
  reportFile?: string,
): Promise<number> {
  if (reply.report !== undefined && reportFile !== undefined) {
    try {
      writeFileSync(reportFile, fillIn(reply.report, message));
    } catch (error) {
      throw new Error(`cannot write ${reportFile}: ${causeOf(error)}`, { cause: error });
    }
  }
  if (reply.stdout !== undefined) await writeResult(undefined, fillIn(reply.stdout, message));
  if (reply.stderr !== undefined) writeStderr(fillIn(reply.stderr, message));
  return reply.exitCode;
}
