// Writes dist/: the library twice (ES modules and CommonJS), the command, the submission,
// what goes into judges' packages, and the page.
import { execFile } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import ts from 'typescript';
import { buildPage } from './buildPage.js';
import { buildStatement } from './buildStatement.js';

const LIBRARY = ['src/index.ts', 'src/plan/index.ts'];
const { version } = JSON.parse(readFileSync('package.json', 'utf8')) as { version: string };

// The kernel compiles on another core meanwhile. If it fails, only the compiler's message is shown.
const kernel = promisify(execFile)(process.execPath, ['scripts/buildKernel.js'], {
  encoding: 'buffer',
}).catch(({ stderr }: { stderr: Buffer }) => {
  process.stderr.write(stderr);
  process.exit(1);
});

/** Compiles `entries` and what they import, file by file. Types are checked by `npm run lint`. */
function compile(entries: string[], outDir: string, module: ts.ModuleKind): void {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
  const moduleResolution = ts.ModuleResolutionKind.Bundler;
  const overrides = { outDir, module, moduleResolution, noEmit: false, noCheck: true };
  const { diagnostics } = ts.createProgram(entries, { ...options, ...overrides }).emit();
  if (diagnostics.length > 0) {
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  }
}

/** Keeps every command but plain `solve` out of the command's first file. */
const programStaysApart: Plugin = {
  name: 'program-stays-apart',
  setup(bundler) {
    bundler.onResolve({ filter: /\/program\.js$/ }, () => ({
      path: './program.cjs',
      external: true,
    }));
  },
};

/** Bundles a program into one CommonJS file, which is what Node starts fastest. */
async function bundleForNode(outfile: string, options: BuildOptions): Promise<void> {
  const { outputFiles } = await build({
    bundle: true,
    platform: 'node',
    format: 'cjs',
    target: 'node20',
    supported: { 'dynamic-import': false },
    ...options,
    define: {
      VERSION: JSON.stringify(version),
      KERNEL_BINARY: JSON.stringify((await kernel).stdout.toString('base64')),
    },
    write: false,
  });
  writeFileSync(outfile, outputFiles[0].text, { mode: 0o755 });
}

rmSync('dist', { recursive: true, force: true });

compile(LIBRARY, 'dist/esm', ts.ModuleKind.ES2022);
compile(LIBRARY, 'dist/cjs', ts.ModuleKind.CommonJS);
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');

await bundleForNode('dist/twofill.cjs', {
  entryPoints: ['src/cli/main.ts'],
  banner: { js: '#!/usr/bin/env node' },
  plugins: [programStaysApart],
});

await bundleForNode('dist/program.cjs', {
  entryPoints: ['src/cli/program.ts'],
  packages: 'external',
});

await bundleForNode('dist/submission.cjs', {
  entryPoints: ['src/cli/submission.ts'],
  // Judges often run an older Node than the one that we support. Ubuntu 22.04 ships 12.
  target: 'node12',
  banner: {
    js: `// twofill ${version} (MIT licence) solves "Containers": the input on stdin, the answer on stdout.
// Bundled from the source files named below, where the comments are.`,
  },
});

cpSync('src/judge/package/files', 'dist/package', { recursive: true });
cpSync('examples', 'dist/package', {
  recursive: true,
  filter: (path) => !/\.(csv|mjs)$/.test(path),
});
const statement = readFileSync('dist/package/statement.md', 'utf8');
writeFileSync('dist/package/statement.pdf', await buildStatement(statement, true));
writeFileSync('dist/package/statement-pass-fail.pdf', await buildStatement(statement, false));
cpSync('node_modules/dejavu-fonts-ttf/LICENSE', 'dist/package/statement-font-licence.txt');

writeFileSync('dist/twofill.html', await buildPage());
