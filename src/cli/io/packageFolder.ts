// A package lists its own files, so that writing it again deletes nothing on a guess from a name.
import { existsSync, readdirSync, readFileSync, unlinkSync } from 'node:fs';
import { posix } from 'node:path';
import type { Package } from '../../judge/package/packageFiles.js';
import { Failure } from './failure.js';
import { withFileName } from './input.js';
import { within, writeFolder } from './outputFolder.js';

const LIST_HEADING = '# The files that twofill package wrote. With --force, it removes no others.';

/**
 * Writes a package and its list, and removes what only the folder's earlier list has. Returns the
 * inputs of the tests that are there besides. `anyInput` matches the path of a test's input.
 */
export async function writePackage(
  folder: string,
  { files, links }: Package,
  judge: string,
  anyInput: RegExp,
  force = false,
): Promise<string[]> {
  // The packages of two judges may share a folder.
  const listPath = `twofill-${judge}-files.txt`;
  const earlier = readList(within(folder, listPath));
  const paths = [...files.keys()];
  if (earlier) {
    const newInputs = paths.filter((path) => anyInput.test(path) && !earlier.has(path));
    for (const input of newInputs) refuseUsersTest(within(folder, input));
  }

  const list = `${[LIST_HEADING, ...paths].join('\n')}\n`;
  await writeFolder(folder, new Map([...files, [listPath, list]]), force, links);

  const otherTests: string[] = [];
  for (const path of filesNear(folder, paths).filter((path) => !files.has(path))) {
    const file = within(folder, path);
    if (earlier?.has(path)) withFileName(file, () => unlinkSync(file));
    else if (anyInput.test(path)) otherTests.push(file);
  }
  return otherTests;
}

function readList(file: string): Set<string> | undefined {
  if (!existsSync(file)) return undefined;
  const text = withFileName(file, () => readFileSync(file, 'utf8'));
  return new Set(text.split('\n').map((line) => line.trim()));
}

/** Most judges only number their tests, so a package that has grown wants the name of an added one. */
function refuseUsersTest(file: string): void {
  if (!existsSync(file)) return;
  throw new Failure(
    `${file}: the package needs this name, but twofill did not write this test; move it and its answer away`,
  );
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
