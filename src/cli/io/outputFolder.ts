import {
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { dirname } from 'node:path';
import type { Content } from '../../judge/suite.js';
import { causeOf, codeOf, Failure } from './failure.js';
import { handlePendingSignals, withCleanUp } from './interrupt.js';
import { writeNewFile } from './outputFile.js';
import { ProgressLine } from './progress.js';

/**
 * Writes files into a folder, all or none. They are made in a draft folder within it, and then
 * moved. Other files there are left alone, and one of the same name is replaced only by `force`.
 */
export async function writeFolder(
  folder: string,
  files: ReadonlyMap<string, Content>,
  force = false,
): Promise<void> {
  const progress = new ProgressLine();
  let draft: string | undefined;
  let created: string | undefined;
  const cleanUp = (): void => {
    progress.clear();
    for (const path of [draft, created]) if (path) rmSync(path, { recursive: true, force: true });
  };

  try {
    for (const path of files.keys()) refuseTaken(within(folder, path), force);
    await withCleanUp(cleanUp, async () => {
      created = mkdirSync(folder, { recursive: true });
      draft = mkdtempSync(within(folder, '.twofill-'));
      for (const [index, content] of [...files.values()].entries()) {
        progress.show(`writing file ${index + 1} of ${files.size}`);
        await writeNewFile(within(draft, String(index)), content);
      }
      await handlePendingSignals();
      for (const path of files.keys()) {
        mkdirSync(dirname(within(folder, path)), { recursive: true });
      }
      [...files.keys()].forEach((path, index) =>
        renameSync(within(draft!, String(index)), within(folder, path)),
      );
      created = undefined;
    });
  } catch (error) {
    if (error instanceof Failure) throw error;
    const isFile =
      codeOf(error) === 'ENOTDIR' && existsSync(folder) && !statSync(folder).isDirectory();
    throw new Failure(
      `cannot write to ${folder}: ${isFile ? 'it is a file, not a directory' : causeOf(error)}`,
    );
  }
}

/** Not `join`, which would take "link/.." for the folder that the link is in. */
export function within(folder: string, path: string): string {
  return `${folder.replace(/\/$/, '')}/${path}`;
}

function refuseTaken(path: string, force: boolean): void {
  let stats;
  try {
    stats = lstatSync(path);
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return;
    throw error;
  }
  if (stats.isDirectory()) throw new Failure(`${path}: is a directory, where a file must go`);
  if (!force) throw new Failure(`${path}: already exists; add --force to replace it`);
}
