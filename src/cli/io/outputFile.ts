import * as fs from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { causeOf, Failure } from './failure.js';
import { STDIN } from './input.js';
import { withCleanUp } from './interrupt.js';
import { writeBlocks, writeStdout } from './output.js';

const MAX_LINKS = 40;

const BLOCK_CHARACTERS = 1 << 16;

/** Writes text, given in pieces, to `file`, or to stdout if there is none. */
export async function writeText(file: string | undefined, pieces: Iterable<string>): Promise<void> {
  // A Windows console shows raw bytes in its own code page; Node's stream converts them.
  if (isStdout(file) && process.platform === 'win32' && process.stdout.isTTY) {
    for (const block of inBlocks(pieces)) process.stdout.write(block);
  } else await writeResult(file, inBlocks(pieces));
}

function* inBlocks(pieces: Iterable<string>): Generator<Uint8Array, void> {
  let text = '';
  for (const piece of pieces) {
    text += piece;
    if (text.length < BLOCK_CHARACTERS) continue;
    yield Buffer.from(text);
    text = '';
  }
  yield Buffer.from(text);
}

function isStdout(file: string | undefined): file is undefined | '-' | '/dev/stdout' {
  return file === undefined || file === '-' || file === '/dev/stdout';
}

/** Writes a result to `file`, or to stdout if there is none. */
export async function writeResult(
  file: string | undefined,
  blocks: string | Iterable<Uint8Array>,
): Promise<void> {
  if (typeof blocks === 'string') return writeText(file, [blocks]);
  if (isStdout(file)) return writeStdout(blocks);
  try {
    await replaceFile(file, blocks);
  } catch (error) {
    throw new Failure(`cannot write ${file}: ${causeOf(error)}`);
  }
}

/** Refuses an output file that is one of the inputs, under whatever name. */
export function refuseToOverwrite(output: string | undefined, inputs: readonly string[]): void {
  const target = output === undefined || output === '-' ? undefined : identify(output);
  if (target === undefined) return;
  if (inputs.some((input) => identify(input) === target)) {
    throw new Failure(`${output}: this is the input, which would be lost; give -o another file`);
  }
}

function identify(file: string): string | undefined {
  try {
    const options = { bigint: true } as const;
    const stats = file === STDIN ? fs.fstatSync(0, options) : fs.statSync(file, options);
    return stats.isFile() ? `${stats.dev} ${stats.ino}` : undefined;
  } catch {
    // Whoever opens the file reports that.
    return undefined;
  }
}

/** Writes beside the file and then renames, so that the file is either as it was or whole. */
async function replaceFile(file: string, blocks: Iterable<Uint8Array>): Promise<void> {
  const existing = fs.statSync(file, { throwIfNoEntry: false });
  // A device or a pipe cannot be replaced, only written to.
  if (existing && !existing.isFile()) return writeTo(fs.openSync(file, 'w'), blocks);
  if (existing) fs.accessSync(file, fs.constants.W_OK);

  const target = followLinks(file);
  const draft = join(dirname(target), `.${basename(target).slice(0, 40)}.${process.pid}.tmp`);
  const descriptor = fs.openSync(draft, 'wx', existing?.mode);
  await withCleanUp(
    () => fs.rmSync(draft, { force: true }),
    async () => {
      await writeTo(descriptor, blocks);
      if (existing) fs.chmodSync(draft, existing.mode);
      fs.renameSync(draft, target);
    },
  );
}

async function writeTo(descriptor: number, blocks: Iterable<Uint8Array>): Promise<void> {
  try {
    await writeBlocks(descriptor, blocks);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Where a link leads, even if nothing is there yet. */
function followLinks(path: string): string {
  for (let links = 0; links < MAX_LINKS; links++) {
    if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) break;
    path = resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path));
  }
  return path;
}
