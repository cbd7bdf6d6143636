import type { Calls, Fault, Request, Response } from './calls.js';

/** The worker's code, put in by the build. A page opened from disk cannot load it as a file. */
declare const WORKER_SOURCE: string;

/** How a call ends that was cut off by `cancel`. */
export class Cancelled extends Error {}

/** How a call ends that the worker could not answer. */
export class FailedCall extends Error {
  constructor(readonly fault: Fault) {
    super(fault.message);
  }
}

/** The page's end of the worker. */
export class Solver {
  private readonly source = URL.createObjectURL(
    new Blob([WORKER_SOURCE], { type: 'text/javascript' }),
  );
  private readonly waiting = new Map<
    number,
    { resolve: (value: unknown) => void; reject: (error: Error) => void }
  >();
  private worker: Worker | undefined;
  private lastId = 0;

  constructor(private readonly onProgress: (text: string) => void) {}

  call<Name extends keyof Calls>(
    name: Name,
    ...args: Parameters<Calls[Name]>
  ): Promise<Awaited<ReturnType<Calls[Name]>>> {
    const request: Request = { id: ++this.lastId, name, args };
    this.worker ??= this.start();
    this.worker.postMessage(request);
    const reply = new Promise((resolve, reject) =>
      this.waiting.set(request.id, { resolve, reject }),
    );
    return reply as Promise<Awaited<ReturnType<Calls[Name]>>>;
  }

  /** Stops whatever is under way. A busy worker reads no messages, so it is replaced. */
  cancel(reason: Error = new Cancelled()): void {
    if (this.waiting.size === 0) return;
    this.worker?.terminate();
    this.worker = undefined;
    for (const { reject } of this.waiting.values()) reject(reason);
    this.waiting.clear();
  }

  private start(): Worker {
    const worker = new Worker(this.source);
    worker.onerror = () =>
      this.cancel(new Error('the solver stopped; it may have run out of memory'));
    worker.onmessage = ({ data }: MessageEvent<Response>) => {
      if (worker !== this.worker) return;
      if ('progress' in data) return this.onProgress(data.progress);
      const call = this.waiting.get(data.id);
      this.waiting.delete(data.id);
      if ('fault' in data) call?.reject(new FailedCall(data.fault));
      else call?.resolve(data.value);
    };
    return worker;
  }
}
