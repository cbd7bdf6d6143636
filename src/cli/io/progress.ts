import type { Progress, SearchOptions } from '../../search/options.js';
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

/** If a search has a time limit, a terminal shows how it is going. */
export class SearchProgress {
  readonly options: SearchOptions;
  private readonly line = new ProgressLine();

  constructor(timeLimitSeconds: number | undefined) {
    const start = performance.now();
    const onProgress = (progress: Progress): void => {
      const seconds = Math.floor((performance.now() - start) / 1000);
      this.line.show(`${seconds} of ${timeLimitSeconds} s: ${describeProgress(progress)}`);
    };
    this.options = timeLimitSeconds === undefined ? {} : { timeLimitSeconds, onProgress };
  }

  /** Runs a search, and then clears the line. */
  during<Result>(search: (options: SearchOptions) => Result): Result {
    try {
      return search(this.options);
    } finally {
      this.line.clear();
    }
  }
}
