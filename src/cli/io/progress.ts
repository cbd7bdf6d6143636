import type { SearchOptions } from '../../search/options.js';
import { describeProgress } from '../../messages/explain.js';
import { writeStderr } from './failure.js';

const CLEAR_LINE = '\r\x1b[K';
const REDRAW_MS = 100;

/** One line on stderr that is redrawn in place, and only on a terminal. */
export class ProgressLine {
  private shownAt: number | undefined;

  show(text: string): void {
    const now = performance.now();
    if (!process.stderr.isTTY || now < (this.shownAt ?? -Infinity) + REDRAW_MS) return;
    this.shownAt = now;
    writeStderr(CLEAR_LINE + text.slice(0, (process.stderr.columns || 80) - 1));
  }

  clear(): void {
    if (this.shownAt !== undefined) writeStderr(CLEAR_LINE);
    this.shownAt = undefined;
  }
}

/** Runs a search. If it has a time limit, a terminal shows how it is going. */
export function searchWithProgress<Result>(
  timeLimitSeconds: number | undefined,
  search: (options: SearchOptions) => Result,
): Result {
  if (timeLimitSeconds === undefined) return search({});
  const line = new ProgressLine();
  const start = performance.now();
  try {
    return search({
      timeLimitSeconds,
      onProgress: (progress) => {
        const seconds = Math.floor((performance.now() - start) / 1000);
        line.show(`${seconds} of ${timeLimitSeconds} s: ${describeProgress(progress)}`);
      },
    });
  } finally {
    line.clear();
  }
}
