import { type ChildProcess, spawn } from 'node:child_process';
import { closeSync, openSync, readdirSync, readFileSync } from 'node:fs';
import { causeOf, codeOf, Failure } from '../io/failure.js';

/** How one run of a solution ended. */
export interface Run {
  readonly ending: 'finished' | 'crashed' | 'timed out' | 'flooded';
  /** For a crash: the exit code or the signal. */
  readonly status: string;
  readonly seconds: number;
  readonly stdout: Buffer;
  /** The start of what it wrote to stderr. */
  readonly stderr: string;
}

const KEPT_STDERR_CHARACTERS = 2000;
/** How long to wait for the last output, in case a stray process holds the pipe open. */
const DRAIN_MS = 250;
/** Every process that a solution starts inherits this variable, so strays can be found. */
const MARK = 'TWOFILL_STRESS';

/** Someone's program, run with no shell and never more than once at a time. */
export class Solution {
  private running: ChildProcess | undefined;
  private readonly mark = `${process.pid}-${Date.now()}`;

  constructor(
    private readonly command: readonly string[],
    private readonly timeLimitSeconds: number,
  ) {}

  /** Runs it on a file. A file, unlike a pipe, cannot block us if the solution never reads. */
  run(inputFile: string, maxOutputBytes: number): Promise<Run> {
    const start = performance.now();
    const child = this.start(inputFile);
    const chunks: Buffer[] = [];
    let [bytes, stderr, seconds] = [0, '', 0];
    let stoppedFor: Run['ending'] | undefined;

    const stop = (reason: Run['ending']): void => {
      stoppedFor ??= reason;
      this.killGroup();
    };
    const hangUp = (): void => void [child.stdout!.destroy(), child.stderr!.destroy()];
    let timer = setTimeout(() => stop('timed out'), 1000 * this.timeLimitSeconds);

    return new Promise((resolve, reject) => {
      child.on('error', (error) => {
        clearTimeout(timer);
        const cause = codeOf(error) === 'ENOENT' ? 'no such program' : causeOf(error);
        const cure = 'give the program and its arguments as separate words, as in -- python3 a.py';
        reject(new Failure(`cannot run ${this.command[0]}: ${cause}; ${cure}`));
      });
      child.stdout!.on('data', (chunk: Buffer) => {
        if ((bytes += chunk.length) > maxOutputBytes) stop('flooded');
        else chunks.push(chunk);
      });
      child.stderr!.setEncoding('utf8').on('data', (text: string) => {
        stderr += text.slice(0, KEPT_STDERR_CHARACTERS - stderr.length);
      });
      child.on('exit', () => {
        seconds = (performance.now() - start) / 1000;
        this.killGroup();
        clearTimeout(timer);
        timer = setTimeout(hangUp, DRAIN_MS);
      });
      child.on('close', (code, signal) => {
        clearTimeout(timer);
        this.running = undefined;
        const ending = stoppedFor ?? (code === 0 ? 'finished' : 'crashed');
        const status = signal ? `signal ${signal}` : `exit code ${code}`;
        resolve({ ending, status, seconds, stdout: Buffer.concat(chunks), stderr });
        this.killStrays();
      });
    });
  }

  /** Ends the solution and everything that it started. */
  kill(): void {
    this.killGroup();
    this.killStrays();
  }

  private start(inputFile: string): ChildProcess {
    const input = openSync(inputFile, 'r');
    try {
      return (this.running = spawn(this.command[0], this.command.slice(1), {
        stdio: [input, 'pipe', 'pipe'],
        env: { ...process.env, [MARK]: this.mark },
        // A process group of its own, so that its children die with it.
        detached: process.platform !== 'win32',
      }));
    } finally {
      closeSync(input);
    }
  }

  private killGroup(): void {
    const pid = this.running?.pid;
    if (pid !== undefined) killQuietly(process.platform === 'win32' ? pid : -pid);
  }

  /** Children that left the process group still carry the mark, which Linux lets us read. */
  private killStrays(): void {
    if (process.platform !== 'linux') return;
    for (const pid of ignoringErrors(() => readdirSync('/proc'))?.filter(Number) ?? []) {
      const environment = ignoringErrors(() => readFileSync(`/proc/${pid}/environ`, 'latin1'));
      if (environment?.includes(`${MARK}=${this.mark}\0`)) killQuietly(Number(pid));
    }
  }
}

function killQuietly(pid: number): void {
  ignoringErrors(() => process.kill(pid, 'SIGKILL'));
}

/** For calls about a process that may have ended already, or that belongs to someone else. */
function ignoringErrors<Result>(call: () => Result): Result | undefined {
  try {
    return call();
  } catch {
    return undefined;
  }
}
