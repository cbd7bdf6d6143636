// How each judge calls a checker and a validator, and how it wants them to reply.
import { asciiOnly } from '../messages/printable.js';

/** An exit code and what to write where. In each text, `%s` stands for the message. */
export interface Reply {
  readonly exitCode: number;
  readonly stdout?: string;
  readonly stderr?: string;
  /** Written to the file that REPORT or FEEDBACK_DIR names, if the judge gave one. */
  readonly report?: string;
}

export interface Convention {
  /** The checker's arguments. Brackets mark an optional one. With no OUTPUT, that is on stdin. */
  readonly checkerArguments: readonly string[];
  /** `failure`: the jury's files or the set-up are at fault, or the answer cannot be judged. */
  readonly checker: Readonly<Record<'right' | 'wrong' | 'malformed' | 'failure', Reply>>;
  /** Whether the validator's argument is a file to open. If not, the test is on stdin. */
  readonly validatorOpensFile: boolean;
  readonly validator: Readonly<Record<'valid' | 'invalid', Reply>>;
}

export const JUDGES = {
  testlib: {
    checkerArguments: ['INPUT', 'OUTPUT', 'ANSWER', '[REPORT]'],
    checker: {
      right: { exitCode: 0, stderr: 'ok %s\n', report: '%s\n' },
      wrong: { exitCode: 1, stderr: 'wrong answer %s\n', report: '%s\n' },
      malformed: { exitCode: 2, stderr: 'wrong output format %s\n', report: '%s\n' },
      failure: { exitCode: 3, stderr: 'FAIL %s\n', report: '%s\n' },
    },
    validatorOpensFile: true,
    validator: { valid: { exitCode: 0 }, invalid: { exitCode: 3, stderr: 'FAIL %s\n' } },
  },
  kattis: {
    checkerArguments: ['INPUT', 'ANSWER', 'FEEDBACK_DIR', '[FLAGS...]'],
    checker: {
      right: { exitCode: 42, report: '%s\n' },
      wrong: { exitCode: 43, report: '%s\n' },
      malformed: { exitCode: 43, report: '%s\n' },
      failure: { exitCode: 2, stderr: '%s\n', report: '%s\n' },
    },
    validatorOpensFile: true,
    validator: { valid: { exitCode: 42 }, invalid: { exitCode: 43, stderr: '%s\n' } },
  },
  sio2: {
    checkerArguments: ['INPUT', 'OUTPUT', 'ANSWER'],
    checker: {
      right: { exitCode: 0, stdout: 'OK\n%s\n100\n' },
      wrong: { exitCode: 0, stdout: 'WRONG\n%s\n0\n' },
      malformed: { exitCode: 0, stdout: 'WRONG\n%s\n0\n' },
      failure: { exitCode: 3, stderr: '%s\n' },
    },
    validatorOpensFile: false,
    validator: {
      valid: { exitCode: 0, stdout: 'OK %s\n' },
      invalid: { exitCode: 1, stdout: '%s\n' },
    },
  },
  cms: {
    checkerArguments: ['INPUT', 'ANSWER', 'OUTPUT'],
    checker: {
      right: { exitCode: 0, stdout: '1.0\n', stderr: '%s\n' },
      wrong: { exitCode: 0, stdout: '0.0\n', stderr: '%s\n' },
      malformed: { exitCode: 0, stdout: '0.0\n', stderr: '%s\n' },
      failure: { exitCode: 2, stderr: '%s\n' },
    },
    // CMS calls no validator itself, so this is what any script would expect.
    validatorOpensFile: true,
    validator: { valid: { exitCode: 0 }, invalid: { exitCode: 1, stderr: '%s\n' } },
  },
} as const satisfies Record<string, Convention>;

/** The report's name in FEEDBACK_DIR. */
export const FEEDBACK_FILE = 'judgemessage.txt';

export type JudgeName = keyof typeof JUDGES;

/** SIO2 cuts a message at 1024 bytes, and UOJ has crashed on a character cut in half. */
const MAX_MESSAGE_BYTES = 900;

/** Puts a message into one of a reply's texts, as one short line of ASCII. */
export function fillIn(text: string, message: string): string {
  return text.replace('%s', () => asciiOnly(message).slice(0, MAX_MESSAGE_BYTES));
}
