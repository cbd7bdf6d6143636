import { printable } from '../../messages/printable.js';

export const ExitCode = { done: 0, fails: 1, badInput: 2, undecided: 3 } as const;

/** Ends a command with one line on stderr. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly exitCode: number = ExitCode.badInput,
  ) {
    super(message);
  }
}

const SYSTEM_CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'no such file or directory',
  EISDIR: 'is a directory, not a file',
  ENOTDIR: 'a part of the path is not a directory',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file is too large',
  EBADF: 'it is not open for that',
  ELOOP: 'its links go round in a circle',
  ENAMETOOLONG: 'the name is too long',
};

/** The system's name for an error, such as ENOENT. */
export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Why something failed, in plain words. */
export function causeOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  if (message.includes('allocation failed')) return 'there is not enough memory';
  return SYSTEM_CAUSES[codeOf(error) ?? ''] ?? message;
}

/** Writes to stderr. If nobody reads it, there is nobody to tell. */
export function writeStderr(text: string): void {
  if (process.stderr.listenerCount('error') === 0) process.stderr.on('error', () => undefined);
  process.stderr.write(text);
}

/** Writes one harmless line to stderr. */
export function tell(message: string): void {
  writeStderr(`${printable(message)}\n`);
}

/** Runs a command, and turns whatever it throws into one line and an exit code. */
export async function exitWith(command: () => Promise<number | void> | void): Promise<void> {
  try {
    process.exitCode = (await command()) ?? ExitCode.done;
  } catch (error) {
    tell(`twofill: ${causeOf(error)}`);
    process.exitCode = error instanceof Failure ? error.exitCode : ExitCode.badInput;
  }
}
