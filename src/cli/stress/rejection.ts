import type { FlatInstance } from '../../core/instance.js';
import { weigh } from '../../core/volume.js';
import { examineAnswer } from '../../judge/examineAnswer.js';
import { judge } from '../../judge/verdict.js';
import { sourceOf } from '../../text/byteSource.js';
import { asUtf8 } from '../../text/encoding.js';
import { CAN_MEASURE } from './processes.js';
import { findSanitizerReport, type SanitizerReport } from './sanitizer.js';
import { clockLimit, type Limits, type Run } from './solution.js';

export interface Rejection {
  readonly kind: 'wrong answer' | 'crash' | 'time-out' | 'memory limit';
  readonly reason: string;
  readonly report?: SanitizerReport;
}

export function isOverLimit({ kind }: Rejection): boolean {
  return kind === 'time-out' || kind === 'memory limit';
}

const USE_STREAMS = '; the task reads stdin and writes stdout, not files';

/** What a judge would say of a run, or undefined if it passes. */
export function rejectionOf(test: FlatInstance, run: Run, limits: Limits): Rejection | undefined {
  const { stoppedFor, seconds, memoryMib, crash } = run;
  const { timeLimit, memoryLimit } = limits;
  const how = stoppedFor ? 'it was stopped at' : 'it took';
  if (memoryMib > memoryLimit) {
    return {
      kind: 'memory limit',
      reason: `over ${memoryLimit} MiB; ${how} ${Math.ceil(memoryMib)} MiB`,
    };
  }
  if (stoppedFor === 'output') {
    return { kind: 'wrong answer', reason: 'the output is far longer than any answer' };
  }
  if (seconds > timeLimit || stoppedFor) {
    const time = `${seconds.toFixed(2)} s${CAN_MEASURE ? ' of CPU time' : ''}`;
    const waited =
      stoppedFor === 'clock' && CAN_MEASURE ? `, after ${clockLimit(limits)} s on the clock` : '';
    return { kind: 'time-out', reason: `no end within ${timeLimit} s; ${how} ${time}${waited}` };
  }

  const isSilent = run.stdout.length === 0;
  if (crash) {
    const report = findSanitizerReport(run.stderr);
    if (report) return { kind: 'crash', reason: `the sanitizer found ${report.finding}`, report };
    const missesFile = isSilent && /ENOENT|No such file|FileNotFound/i.test(run.stderr);
    return { kind: 'crash', reason: `it ended with ${crash}${missesFile ? USE_STREAMS : ''}` };
  }
  const instance = weigh(test);
  const containers = test.amounts.length;
  const output = examineAnswer(instance, containers, asUtf8(sourceOf(run.stdout), false));
  const { kind, message } = judge(instance, containers, { output });
  return kind === 'right'
    ? undefined
    : { kind: 'wrong answer', reason: message + (isSilent ? USE_STREAMS : '') };
}
