// The tuned twin of the hot loops. It takes the plain case, and the TypeScript takes all the rest.
import type { FlatInstance } from '../core/instance.js';
import { volumeFits, weigh, type Weighed } from '../core/volume.js';
import { answerTo } from '../text/writeAnswer.js';
import { BLOCK_BYTES } from '../text/byteSource.js';
import type { Cursor, Shortcuts } from '../text/scanner.js';

interface Exports
  extends
    Record<'cursor' | 'lines' | 'present', { value: number }>,
    Record<'highSum' | 'lowSum', { value: bigint }> {
  readonly memory: WebAssembly.Memory;
  readAmounts(at: number, target: number, most: number, max: number): number;
  pourLines(at: number, most: number, left: number, substances: number, capacity: number): number;
  setInstance(amounts: number, count: number, capacity: number, heavyBits: number): void;
  weigh(from: number, end: number): void;
  startSweep(): void;
  writeContainers(at: number, containers: number): number;
}

const PAGE_BYTES = 1 << 16;
/** The engine swaps in its fastest code only between calls, so the work comes in pieces. */
const SUBSTANCES_PER_CALL = 8192;
const MAX_LINE_BYTES = 64;

// The memory: the kernel's tables, a block of input, one of output, and then the arrays, which
// are the amounts, a workspace as long, and a bit for each substance.
const INPUT = PAGE_BYTES;
const OUTPUT = INPUT + BLOCK_BYTES + 64;
const ARRAYS = OUTPUT + SUBSTANCES_PER_CALL * MAX_LINE_BYTES;

export class Kernel implements Shortcuts {
  block!: Uint8Array;

  private constructor(private readonly wasm: Exports) {
    this.grow(ARRAYS);
  }

  /** Undefined where WebAssembly or its SIMD cannot start, as under a limit on address space. */
  static load(binary: Uint8Array<ArrayBuffer>): Kernel | undefined {
    try {
      return new Kernel(
        new WebAssembly.Instance(new WebAssembly.Module(binary)).exports as unknown as Exports,
      );
    } catch {
      return undefined;
    }
  }

  /** It holds one instance at a time. Memory that is never touched costs nothing. */
  newAmounts(count: number): Float64Array {
    try {
      this.grow(ARRAYS + 17 * count + 8);
    } catch {
      return new Float64Array(count);
    }
    return new Float64Array(this.block.buffer, ARRAYS, count);
  }

  /** Room for what is left of each substance while an answer is checked. */
  workspaceFor({ amounts }: FlatInstance): Float64Array | undefined {
    if (!this.holds(amounts)) return undefined;
    return new Float64Array(amounts.buffer, ARRAYS + amounts.byteLength, amounts.length);
  }

  readAmounts(cursor: Cursor, amounts: Float64Array, from: number, max: number): number {
    if (!this.holds(amounts)) return 0;
    return this.advance(
      cursor,
      this.wasm.readAmounts(INPUT + cursor.at, ARRAYS + 8 * from, amounts.length - from, max),
    );
  }

  pourLines(cursor: Cursor, most: number, left: Float64Array, capacity: number): number {
    if (!this.holds(left)) return 0;
    return this.advance(
      cursor,
      this.wasm.pourLines(INPUT + cursor.at, most, left.byteOffset, left.length, capacity),
    );
  }

  /** The twin of `weigh`. */
  weigh({ capacity, amounts }: FlatInstance): Weighed {
    if (!this.holds(amounts)) return weigh({ capacity, amounts });
    const { wasm } = this;
    wasm.setInstance(ARRAYS, amounts.length, capacity, ARRAYS + 2 * amounts.byteLength);
    for (let from = 0; from < amounts.length; from += SUBSTANCES_PER_CALL) {
      wasm.weigh(from, Math.min(from + SUBSTANCES_PER_CALL, amounts.length));
    }
    return {
      capacity,
      amounts,
      total: (wasm.highSum.value << 26n) + wasm.lowSum.value,
      present: wasm.present.value,
    };
  }

  /** The twin of `answerTo`, for the instance that was weighed here. */
  *answerTo(instance: Weighed): Generator<Uint8Array, void> {
    const { amounts, present } = instance;
    if (!this.holds(amounts) || present < amounts.length || !volumeFits(instance, present)) {
      yield* answerTo(instance);
      return;
    }
    const memory = new Uint8Array(amounts.buffer);
    memory.set(new TextEncoder().encode('TAK\n'), OUTPUT);
    this.wasm.startSweep();
    let start = OUTPUT + 'TAK\n'.length;
    for (let left = present; left > 0; left -= SUBSTANCES_PER_CALL) {
      const end = this.wasm.writeContainers(start, Math.min(left, SUBSTANCES_PER_CALL));
      yield memory.subarray(OUTPUT, end);
      start = OUTPUT;
    }
  }

  private holds(array: Float64Array): boolean {
    return array.buffer === this.block.buffer;
  }

  private advance(cursor: Cursor, count: number): number {
    if (count === 0) return 0;
    cursor.at = this.wasm.cursor.value - INPUT;
    cursor.line += this.wasm.lines.value;
    return count;
  }

  /** Growing leaves every view of the memory empty. */
  private grow(bytes: number): void {
    const { memory } = this.wasm;
    const pages = Math.ceil((bytes - memory.buffer.byteLength) / PAGE_BYTES);
    if (pages > 0) memory.grow(pages);
    this.block = new Uint8Array(memory.buffer, INPUT, OUTPUT - INPUT);
  }
}
