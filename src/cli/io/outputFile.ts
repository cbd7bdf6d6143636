// Where a result goes: to stdout, through a descriptor or a device, or into a file that it
// replaces.
import * as fs from 'node:fs';
import { devNull } from 'node:os';
import { basename, dirname, isAbsolute, join } from 'node:path';
import { isatty } from 'node:tty';
import { printable } from '../../messages/printable.js';
import { causeOf, codeOf, Failure } from './failure.js';
import { STDIN } from './input.js';
import { handlePendingSignals, withCleanUp } from './interrupt.js';
import { writeAll, writeStdout } from './output.js';
import { IS_WINDOWS } from './shell.js';

/** Node gives Windows every path in a form that makes this name an ordinary file's. */
const WINDOWS_NULL = /^(\\\\\.\\)?nul:?$/i;
const MAX_LINKS = 40;
const BLOCK_CHARACTERS = 1 << 16;

type Blocks = Iterable<Uint8Array>;

export function isStdout(file: string | undefined): file is '-' | undefined {
  return file === undefined || file === '-';
}

/** Writes a result to `file`, or to stdout if there is none. */
export async function writeResult(
  file: string | undefined,
  result: string | Blocks,
): Promise<void> {
  if (typeof result === 'string') return writeText(file, [result]);
  if (isStdout(file)) return writeStdout(result);
  try {
    if (IS_WINDOWS && WINDOWS_NULL.test(file)) {
      return await writeAndClose(fs.openSync(devNull, 'w'), result);
    }
    const target = followLinks(file);
    if (target === 1) writeStdout(result);
    else if (typeof target === 'number') for (const block of result) writeAll(target, block);
    else await replaceFile(target, result);
  } catch (error) {
    throw error instanceof Failure ? error : new Failure(`cannot write ${file}: ${causeOf(error)}`);
  }
}

/** The same for text that comes in pieces. */
export async function writeText(file: string | undefined, pieces: Iterable<string>): Promise<void> {
  if (isStdout(file)) printText(pieces);
  else await writeResult(file, inBlocks(pieces));
}

/** Writes harmless lines to stdout. */
export function writeLines(lines: readonly string[]): void {
  printText(lines.map((line) => `${printable(line)}\n`));
}

function printText(pieces: Iterable<string>): void {
  // A Windows console shows raw bytes in its own code page; Node's stream converts them.
  if (IS_WINDOWS && process.stdout.isTTY) {
    for (const block of inBlocks(pieces)) process.stdout.write(block);
  } else writeStdout(inBlocks(pieces));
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

/** Refuses an output file that is one of the inputs, under whatever name. */
export function refuseToOverwrite(output: string | undefined, inputs: readonly string[]): void {
  const target = isStdout(output) ? undefined : identify(output);
  if (target !== undefined && inputs.some((input) => identify(input) === target)) {
    throw new Failure(`${output}: this is the input, which would be lost; give -o another file`);
  }
}

/** Whether a result would go to a terminal, as it does through /dev/tty or a stdout that is one. */
export function isTerminal(output: string | undefined): boolean {
  if (isStdout(output)) return process.stdout.isTTY === true;
  let descriptor: number | undefined;
  try {
    if (!fs.statSync(output).isCharacterDevice()) return false;
    descriptor = fs.openSync(output, 'a');
    return isatty(descriptor);
  } catch {
    // Whoever writes the file reports that.
    return false;
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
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

/**
 * The real path that a name leads to, even if nothing is there yet, or the descriptor that it
 * names.
 */
function followLinks(path: string): string | number {
  for (let links = 0; links < MAX_LINKS; links++) {
    // Only the system knows what ".." means after a link, and only the native call asks it.
    const folder = fs.realpathSync.native(dirname(path));
    const isOurs =
      folder === '/dev/fd' || new RegExp(`^/proc/${process.pid}(/task/\\d+)?/fd$`).test(folder);
    if (isOurs && /^\d+$/.test(basename(path))) return Number(basename(path));
    const real = join(folder, basename(path)) + (path.endsWith('/') ? '/' : '');
    if (
      /^\/proc\/\d+\/fd$/.test(folder) ||
      !fs.lstatSync(real, { throwIfNoEntry: false })?.isSymbolicLink()
    ) {
      return real;
    }
    const link = fs.readlinkSync(real);
    path = isAbsolute(link) ? link : `${folder}/${link}`;
  }
  throw new Error('its links go round in a circle');
}

/** Writes beside the file and then renames, so that the file is either as it was or whole. */
async function replaceFile(target: string, blocks: Blocks): Promise<void> {
  const existing = fs.lstatSync(target, { throwIfNoEntry: false });
  // A device, a pipe or another process's descriptor cannot be replaced, only written to.
  if (existing && !existing.isFile()) return writeAndClose(fs.openSync(target, 'a'), blocks);
  if (existing) fs.accessSync(target, fs.constants.W_OK);

  // Not the process id, which in a container is the same for a run that was killed and left its draft.
  const unique = Math.random().toString(36).slice(2);
  const draft = join(dirname(target), `.${basename(target).slice(0, 40)}.${unique}.tmp`);
  let isOurs = false;
  await withCleanUp(
    () => {
      if (isOurs) fs.rmSync(draft, { force: true });
    },
    async () => {
      const descriptor = openDraft(draft, existing);
      isOurs = true;
      await writeAndClose(descriptor, blocks);
      await handlePendingSignals();
      if (existing && !takeOwnerAndMode(draft, existing)) {
        fs.writeFileSync(target, fs.readFileSync(draft));
      } else fs.renameSync(draft, target);
    },
  );
}

function openDraft(draft: string, existing: fs.Stats | undefined): number {
  try {
    return fs.openSync(draft, 'wx', existing ? 0o600 : undefined);
  } catch (error) {
    if (codeOf(error) !== 'EACCES') throw error;
    const cure = existing
      ? 'choose another folder, or overwrite the file with >'
      : 'choose another folder';
    throw new Error(
      `the result is first written beside it, and its folder is not writable; ${cure}`,
      { cause: error },
    );
  }
}

/**
 * False if we may not. The whole draft must then be copied into the file, which keeps its owner.
 */
function takeOwnerAndMode(draft: string, { uid, gid, mode }: fs.Stats): boolean {
  const own = fs.statSync(draft);
  try {
    if (own.uid !== uid || own.gid !== gid) fs.chownSync(draft, uid, gid);
  } catch {
    return false;
  }
  fs.chmodSync(draft, mode);
  return true;
}

export function writeNewFile(path: string, content: string | Blocks): Promise<void> {
  return writeAndClose(
    fs.openSync(path, 'wx'),
    typeof content === 'string' ? [Buffer.from(content)] : content,
  );
}

async function writeAndClose(descriptor: number, blocks: Blocks): Promise<void> {
  try {
    for (const block of blocks) {
      writeAll(descriptor, block);
      await handlePendingSignals();
    }
  } finally {
    fs.closeSync(descriptor);
  }
}
