import { setImmediate } from 'node:timers/promises';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** What is to be undone if a signal comes, the innermost last. */
const pending: (() => void)[] = [];

function interrupt(signal: NodeJS.Signals): void {
  while (pending.length > 0) pending.pop()!();
  for (const each of SIGNALS) process.off(each, interrupt);
  // With the handler gone, this ends the process in the way that its shell expects.
  process.kill(process.pid, signal);
}

/** Runs `work` and then `cleanUp`, even if the work fails or a signal such as Ctrl-C ends it. */
export async function withCleanUp<Result>(
  cleanUp: () => void,
  work: () => Promise<Result>,
): Promise<Result> {
  if (pending.length === 0) for (const signal of SIGNALS) process.on(signal, interrupt);
  pending.push(cleanUp);
  try {
    return await work();
  } finally {
    await handlePendingSignals();
    pending.pop()!();
    if (pending.length === 0) for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}

/** A signal is handled only while Node waits. This lets one that has come take effect. */
export async function handlePendingSignals(): Promise<void> {
  // The first turn of the event loop may be past its look for signals already.
  await setImmediate();
  await setImmediate();
}
