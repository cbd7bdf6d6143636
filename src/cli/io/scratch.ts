import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { causeOf, Failure } from './failure.js';
import { withCleanUp } from './interrupt.js';

/** Lends `work` an empty folder, which goes when the work ends or is interrupted. */
export function withScratchFolder<Result>(
  work: (folder: string) => Promise<Result>,
): Promise<Result> {
  let folder: string | undefined;
  const remove = (): void => {
    if (folder) rmSync(folder, { recursive: true, force: true });
  };
  return withCleanUp(remove, () => {
    try {
      folder = resolve(mkdtempSync(join(tmpdir(), 'twofill-')));
    } catch (error) {
      throw scratchFailure(error);
    }
    return work(folder);
  });
}

export function scratchFailure(error: unknown): Failure {
  return new Failure(
    `cannot use the scratch folder in ${tmpdir()}: ${causeOf(error)}; set TMPDIR to another folder`,
  );
}
