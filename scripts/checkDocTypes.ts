// Compiles the docs' programs as strict TypeScript, against the twofill that is installed in the current folder.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

const checkout = join(import.meta.dirname, '..');
const docs = readdirSync(join(checkout, 'docs')).filter((file) => file.endsWith('.md'));
const programs = ['README.md', ...docs.map((file) => `docs/${file}`)].flatMap((page) =>
  Array.from(
    readFileSync(join(checkout, page), 'utf8').matchAll(/^```js\n([^]*?)^```/gm),
    ([, code]) => code,
  ),
);
programs.push(readFileSync(join(checkout, 'examples/library.mjs'), 'utf8'));

const files = programs.map((_, index) => `program${index}.mts`);
files.forEach((file, index) => writeFileSync(file, programs[index]));
const options = {
  strict: true,
  noEmit: true,
  module: ts.ModuleKind.NodeNext,
  types: ['node'],
  typeRoots: [join(checkout, 'node_modules/@types')],
};
const faults = ts.getPreEmitDiagnostics(ts.createProgram(files, options));
if (faults.length > 0) {
  console.error(ts.formatDiagnosticsWithColorAndContext(faults, ts.createCompilerHost(options)));
  process.exit(1);
}
console.log(`${files.length} programs compile as strict TypeScript`);
