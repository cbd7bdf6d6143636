// Runs in the worker: passes the page's calls to `Answers`, and sends back what comes of them.
import { InputError } from '../../messages/inputError.js';
import { CurableError } from '../../messages/wording.js';
import type { Fault, Request, Response } from '../calls.js';
import { fieldOf } from '../wording.js';
import { Answers } from './answers.js';
import { NoPlanError } from './otherGoals.js';

const answers = new Answers((progress) => send({ progress }));

function send(response: Response): void {
  postMessage(response);
}

function faultOf(error: unknown): Fault {
  if (!(error instanceof Error)) return { message: String(error) };
  const line = error instanceof InputError ? error.line : undefined;
  if (!(error instanceof CurableError)) return { message: error.message, line };
  const options: string[] = [];
  const text = error.wording((option) => {
    options.push(option);
    return fieldOf(option);
  });
  const message = line === undefined ? text : `row ${line}: ${text}`;
  const otherGoals = error instanceof NoPlanError ? error.otherGoals : undefined;
  return { message, line, options, otherGoals };
}

onmessage = async ({ data: { id, name, args } }: MessageEvent<Request>) => {
  try {
    const answer = answers[name].bind(answers) as (...args: readonly unknown[]) => unknown;
    send({ id, value: await answer(...args) });
  } catch (error) {
    send({ id, fault: faultOf(error) });
  }
};
