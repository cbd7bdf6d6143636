import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { causeOf, Failure } from '../io/failure.js';
import { scratchFailure } from '../io/scratch.js';
import { IS_WINDOWS } from '../io/shell.js';
import { startFailure } from './launch.js';
import { CAN_MEASURE, processesWith, secondsOfEnded, type Usage, usageOf } from './processes.js';
import { sanitizerOptions } from './sanitizer.js';

export interface Limits {
  /** In seconds of CPU time. */
  readonly timeLimit: number;
  /** In MiB. */
  readonly memoryLimit: number;
}

/** How one run of a solution ended. */
export interface Run extends Usage {
  /** What it went so far past that we ended it. */
  readonly stoppedFor?: 'time' | 'clock' | 'memory' | 'output';
  /** The exit code or the signal, unless it ended well. */
  readonly crash?: string;
  readonly signal: string | null;
  readonly stdout: Buffer;
  /** The end of what it wrote to stderr. */
  readonly stderr: string;
}

/** A solution may run on past its limit for a while, so that we can say how near it was. */
const GRACE = 1.5;
const WATCH_MS = 2;
const KEPT_STDERR_BYTES = 1 << 17;
const MAX_STDERR_BYTES = 1 << 24;
/** Every process that a solution starts inherits this variable, so strays can be found. */
const MARK_VARIABLE = 'TWOFILL_STRESS';
/**
 * No judge sets these, so a solution does not inherit them. They make a right one slow, or colour
 * its numbers.
 */
const UNSET_VARIABLES = {
  PYTHONUNBUFFERED: undefined,
  PYTHONDEVMODE: undefined,
  PYTHONTRACEMALLOC: undefined,
  FORCE_COLOR: undefined,
};
/** Only a shell can raise the limit on the stack. It gets the command as arguments, not as code. */
const WITH_STACK = ['-c', 'ulimit -s "$1"; shift; exec "$@"', MARK_VARIABLE];

/**
 * On a busy machine the clock runs far ahead of CPU time, so it is only for a solution that waits.
 */
export function clockLimit({ timeLimit }: Limits): number {
  return CAN_MEASURE ? 5 * timeLimit + 1 : GRACE * timeLimit;
}

/**
 * The largest stack up to the memory limit that a solution can be given, in KiB, if we can give
 * any.
 */
export function largestStack({ memoryLimit }: Limits): number | undefined {
  if (IS_WINDOWS) return undefined;
  const { status, stdout } = spawnSync('/bin/sh', ['-c', 'ulimit -H -s'], { encoding: 'utf8' });
  return status === 0 ? Math.min(Number(stdout) || Infinity, 1024 * memoryLimit) : undefined;
}

/** Someone's program, run as a judge would, and never more than once at a time. */
export class Solution {
  /** The most that any run has reserved, whether it touched it or not. */
  addressSpaceMib = 0;
  private running: ChildProcess | undefined;
  private readonly mark = `${process.pid}-${Date.now()}`;

  constructor(
    private readonly command: readonly string[],
    private readonly folder: string,
    private readonly limits: Limits,
    private readonly stackKib: number | undefined,
  ) {}

  /** All three streams are files: those cannot block, and can be opened again as /dev/stdout. */
  async run(input: Uint8Array, maxOutputBytes: number): Promise<Run> {
    const streams = this.openStreams(input);
    const [, output, errors] = streams;
    const startedAt = performance.now();
    const secondsBefore = secondsOfEnded();
    const clock = (): number => (performance.now() - startedAt) / 1000;
    let seconds = 0;
    let memoryMib = 0;
    let earlierErrors = '';
    let stoppedFor: Run['stoppedFor'];

    const watch = setInterval(() => {
      const usage = usageOf(this.running?.pid ?? 0);
      seconds = Math.max(seconds, usage.seconds);
      memoryMib = Math.max(memoryMib, usage.memoryMib);
      this.addressSpaceMib = Math.max(this.addressSpaceMib, usage.addressSpaceMib);
      if (memoryMib > GRACE * this.limits.memoryLimit) stoppedFor ??= 'memory';
      if (seconds > GRACE * this.limits.timeLimit) stoppedFor ??= 'time';
      if (clock() > clockLimit(this.limits)) stoppedFor ??= 'clock';
      if (fs.fstatSync(output).size > maxOutputBytes) stoppedFor ??= 'output';
      if (stoppedFor) this.kill();
      if (fs.fstatSync(errors).size < MAX_STDERR_BYTES) return;
      earlierErrors = endOf(errors, KEPT_STDERR_BYTES).toString();
      // By its name, since Windows cannot truncate through a descriptor that appends.
      fs.truncateSync(join(this.folder, 'errors'));
    }, WATCH_MS);

    try {
      const [code, signal] = await this.runToEnd(streams);
      seconds = CAN_MEASURE ? Math.max(seconds, secondsOfEnded() - secondsBefore) : clock();
      this.kill();
      const stderr = earlierErrors + endOf(errors, KEPT_STDERR_BYTES).toString();
      if ((code === 126 || code === 127) && stderr.startsWith(`${MARK_VARIABLE}:`)) {
        throw startFailure(this.command[0], stderr);
      }
      if (fs.fstatSync(output).size > maxOutputBytes) stoppedFor ??= 'output';
      return {
        stoppedFor,
        crash: describeCrash(code, signal),
        signal,
        seconds,
        memoryMib,
        stdout: bytesAt(output, 0, maxOutputBytes),
        stderr,
      };
    } finally {
      clearInterval(watch);
      this.running = undefined;
      for (const stream of streams) fs.closeSync(stream);
    }
  }

  /** Ends the solution and everything that it started, in its process group or out of it. */
  kill(): void {
    const pid = this.running?.pid;
    const group = pid === undefined ? [] : [IS_WINDOWS ? pid : -pid];
    for (const target of [...group, ...processesWith(`${MARK_VARIABLE}=${this.mark}`)]) {
      try {
        process.kill(target, 'SIGKILL');
      } catch {
        // It has ended already.
      }
    }
  }

  private openStreams(input: Uint8Array): number[] {
    try {
      return Object.entries({ input, output: '', errors: '' }).map(([name, content]) => {
        fs.writeFileSync(join(this.folder, name), content);
        return fs.openSync(join(this.folder, name), name === 'input' ? 'r' : 'a+');
      });
    } catch (error) {
      throw scratchFailure(error);
    }
  }

  private async runToEnd(stdio: number[]): Promise<[code: number | null, signal: string | null]> {
    const { stackKib, command } = this;
    const [program, ...args] = stackKib
      ? ['/bin/sh', ...WITH_STACK, String(stackKib), ...command]
      : command;
    try {
      this.running = spawn(program, args, {
        stdio,
        env: {
          ...process.env,
          ...UNSET_VARIABLES,
          ...sanitizerOptions(process.env),
          [MARK_VARIABLE]: this.mark,
        },
        // A process group of its own, so that its children die with it.
        detached: !IS_WINDOWS,
      });
      return (await once(this.running, 'exit')) as [number | null, string | null];
    } catch (error) {
      throw new Failure(`cannot run ${command[0]}: ${causeOf(error)}`);
    }
  }
}

function describeCrash(code: number | null, signal: string | null): string | undefined {
  if (signal) return `signal ${signal}`;
  return code === 0 ? undefined : `exit code ${code}`;
}

function endOf(descriptor: number, most: number): Buffer {
  return bytesAt(descriptor, Math.max(fs.fstatSync(descriptor).size - most, 0), most);
}

function bytesAt(descriptor: number, position: number, most: number): Buffer {
  const bytes = Buffer.allocUnsafe(
    Math.max(Math.min(fs.fstatSync(descriptor).size - position, most), 0),
  );
  return bytes.subarray(0, fs.readSync(descriptor, bytes, 0, bytes.length, position));
}
