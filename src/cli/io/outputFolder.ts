import {
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { dirname, relative } from 'node:path';
import type { Content } from '../../judge/suite.js';
import { causeOf, codeOf, Failure } from './failure.js';
import { handlePendingSignals, withCleanUp } from './interrupt.js';
import { writeNewFile } from './outputFile.js';
import { ProgressLine } from './progress.js';
import { IS_WINDOWS } from './shell.js';

/**
 * Writes files into a folder, all or none. They are made in a draft folder within it, and then
 * moved. Other files there are left alone, and one of the same name is replaced only by `force`.
 * A file in `links` becomes a symbolic link to the one named there, where the system allows that.
 */
export async function writeFolder(
  folder: string,
  files: ReadonlyMap<string, Content>,
  force = false,
  links: ReadonlyMap<string, string> = new Map(),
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
      for (const [index, [path, content]] of [...files].entries()) {
        progress.show(`writing file ${index + 1} of ${files.size}`);
        const draftFile = within(draft, String(index));
        const original = links.get(path);
        const isLinked =
          original !== undefined && tryToLink(draftFile, relative(dirname(path), original));
        if (!isLinked) await writeNewFile(draftFile, content);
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

/** Some disks have no links, and those that Windows makes seldom survive the way to a judge. */
function tryToLink(path: string, target: string): boolean {
  if (IS_WINDOWS) return false;
  try {
    symlinkSync(target, path);
    return true;
  } catch {
    return false;
  }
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
