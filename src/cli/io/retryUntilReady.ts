import { codeOf } from './failure.js';

const FIRST_PAUSE_MS = 0.05;
const LONGEST_PAUSE_MS = 20;

/**
 * Repeats a read or write while its non-blocking pipe is not ready. Node has no synchronous poll,
 * so this sleeps, for longer each time: a brief wait costs little, and a long one does not spin.
 */
export function retryUntilReady(transfer: () => number): number {
  for (let pause = FIRST_PAUSE_MS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
    try {
      return transfer();
    } catch (error) {
      if (codeOf(error) !== 'EAGAIN' && codeOf(error) !== 'EINTR') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
}
