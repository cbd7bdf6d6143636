// Writes the kernel to stdout as WebAssembly. Plain Node runs this: tsx would take 20 s to load the
// compiler.
import asc from 'assemblyscript/asc';

/** The engine of Node 20 inlines nothing, and a call costs more than most of these functions. */
class InlineMore {
  afterCompile() {
    this.binaryen.setAlwaysInlineMaxSize(400);
  }
}

const flags = '-O3 --runtime stub --noAssert --enable simd --outFile kernel.wasm'.split(' ');
const { error } = await asc.main(['src/kernel/assembly/index.ts', ...flags], {
  stderr: process.stderr,
  writeFile: (_, binary) => void process.stdout.write(binary),
  transforms: [InlineMore],
});
if (error) process.exitCode = 1;
