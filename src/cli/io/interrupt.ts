const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Runs `work` and then `cleanUp`, even if the work fails or a signal such as Ctrl-C ends it. */
export async function withCleanUp<Result>(
  cleanUp: () => void,
  work: () => Promise<Result>,
): Promise<Result> {
  const finish = (): void => {
    for (const signal of SIGNALS) process.off(signal, interrupt);
    cleanUp();
  };
  const interrupt = (signal: NodeJS.Signals): void => {
    finish();
    // With the handler gone, this ends the process in the way that its shell expects.
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    return await work();
  } finally {
    finish();
  }
}
