// A package lists its own files, so that writing it again deletes nothing on a guess from a name.
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  statSync,
  unlinkSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, posix } from 'node:path';
import type { Package } from '../../judge/package/packageFiles.js';
import { causeOf, Failure } from './failure.js';
import { withFileName } from './input.js';
import { within, writeFolder } from './outputFolder.js';

const LIST_HEADING = '# The files that twofill package wrote. With --force, it removes no others.';

/** What the folder had that may be the user's. */
export interface Unlisted {
  /** The inputs of the tests that are there besides the package's. */
  readonly otherTests: readonly string[];
  /** The folder with a copy of each replaced file that was on no list, if there were any. */
  readonly backup?: string;
}

/**
 * Writes a package and its list, and removes what only the folder's earlier list has. `anyInput`
 * matches the path of a test's input.
 */
export async function writePackage(
  folder: string,
  { files, links }: Package,
  judge: string,
  anyInput: RegExp,
  force = false,
): Promise<Unlisted> {
  // The packages of two judges may share a folder.
  const listPath = `twofill-${judge}-files.txt`;
  const earlier = readList(within(folder, listPath));
  const paths = [...files.keys()];
  const taken = paths.filter((path) => !earlier?.has(path) && existsSync(within(folder, path)));
  // Most judges only number their tests, so a package that has grown wants the name of an added test.
  const addedTest = earlier && taken.find((path) => anyInput.test(path));
  if (addedTest) {
    throw new Failure(
      `${within(folder, addedTest)}: the package needs this name, but this test is not in ${listPath}; move it and its answer away`,
    );
  }
  const backup = force && taken.length > 0 ? backUp(folder, taken) : undefined;

  const list = `${[LIST_HEADING, ...paths].join('\n')}\n`;
  await writeFolder(folder, new Map([...files, [listPath, list]]), force, links);

  const otherTests: string[] = [];
  for (const path of filesNear(folder, paths).filter((path) => !files.has(path))) {
    const file = within(folder, path);
    if (earlier?.has(path)) withFileName(file, () => unlinkSync(file));
    else if (anyInput.test(path)) otherTests.push(file);
  }
  return { otherTests, backup };
}

function readList(file: string): Set<string> | undefined {
  if (!existsSync(file)) return undefined;
  const text = withFileName(file, () => readFileSync(file, 'utf8'));
  return new Set(text.split(/[\r\n]/).map((line) => line.trim()));
}

/** Copies files out of `folder`, where they would go to the judge too, and returns their new folder. */
function backUp(folder: string, paths: readonly string[]): string {
  try {
    const backup = mkdtempSync(join(tmpdir(), 'twofill-replaced-'));
    for (const path of paths) {
      const file = within(folder, path);
      // Whoever writes the package refuses a folder where a file must go.
      if (!statSync(file).isFile()) continue;
      mkdirSync(dirname(join(backup, path)), { recursive: true });
      copyFileSync(file, join(backup, path));
    }
    return backup;
  } catch (error) {
    throw new Failure(
      `cannot copy the files that would be replaced to ${tmpdir()}: ${causeOf(error)}; move them away, or set TMPDIR to another folder`,
    );
  }
}

/**
 * The files at the top of `folder`, and in or under the subfolders of `paths`. No others are ever
 * removed, so a line such as ../notes on a list reaches nothing.
 */
function filesNear(folder: string, paths: readonly string[]): string[] {
  const filesIn = (subfolder: string): string[] =>
    readdirSync(within(folder, subfolder), { withFileTypes: true }).flatMap((entry) => {
      const path = posix.join(subfolder, entry.name);
      if (!entry.isDirectory()) return [path];
      return subfolder === '.' ? [] : filesIn(path);
    });
  const subfolders = new Set(paths.map((path) => posix.dirname(path)));
  return [...new Set([...subfolders].flatMap(filesIn))].sort();
}
