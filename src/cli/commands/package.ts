import { spawnSync } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { type Command, Option } from 'commander';
import { LAYOUTS } from '../../judge/package/layouts.js';
import { packageFiles } from '../../judge/package/packageFiles.js';
import { counted } from '../../messages/counted.js';
import { writeLines } from '../io/outputFile.js';
import { within } from '../io/outputFolder.js';
import { type Unlisted, writePackage } from '../io/packageFolder.js';
import { withScratchFolder } from '../io/scratch.js';
import { forShell, IS_WINDOWS } from '../io/shell.js';
import { explicitPath, quoteFor } from '../../messages/shell.js';
import { examples, seedOption } from '../options.js';

interface PackageOptions {
  readonly judge: keyof typeof LAYOUTS;
  readonly seed: number;
  readonly force?: boolean;
}

const COMPILE = ['g++', '-O2', '-static', '-o'];

export function define(command: Command): void {
  command
    .summary('write the task as a package for a judge')
    .description(
      'Write the tests, the statement, and a checker, validator and solution in C++, as a judge imports them. uoj also serves QOJ and Polygon.',
    )
    .argument('<dir>', 'the folder of the package')
    .addOption(
      new Option('--judge <name>', 'the judge that will import it')
        .choices(Object.keys(LAYOUTS))
        .makeOptionMandatory(),
    )
    .addOption(seedOption())
    .option('--force', 'replace files that are there')
    .addHelpText(
      'after',
      examples('twofill package --judge kattis containers', 'twofill package --judge sio2 poj'),
    );
}

export async function run(folder: string, { judge, seed, force }: PackageOptions): Promise<void> {
  const layout = LAYOUTS[judge];
  const name = basename(resolve(folder));
  const { files, links } = packageFiles(layout, name, seed, (file) =>
    readFileSync(join(__dirname, 'package', file)),
  );
  const {
    checkerBinary,
    paths: { 'checker.cpp': checkerSource },
  } = layout;
  const binary = checkerBinary && (await compiled(files.get(checkerSource) as string));
  if (binary) files.set(checkerBinary, [binary]);
  const unlisted = await writePackage(folder, { files, links }, judge, layout.anyInput, force);

  const path = (file: string): string => within(explicitPath(folder), file);
  const lines = [`Wrote the ${judge} package to ${folder}.`, ...describeUnlisted(unlisted)];
  if (binary) chmodSync(path(checkerBinary), 0o755);
  else if (checkerBinary) {
    lines.push(
      'The checker could not be built here. On Linux, run:',
      `  ${quoteFor('posix', [...COMPILE, path(checkerBinary), path(checkerSource)])}`,
    );
  }
  const zip = zipCommand(explicitPath(folder), [...files.keys()]);
  lines.push(`Next, ${layout.nextStep({ folder: forShell(explicitPath(folder)), name, zip })}`);
  writeLines(lines);
}

function describeUnlisted({ otherTests, backup }: Unlisted): string[] {
  const lines: string[] = [];
  if (backup) {
    lines.push(
      `It replaced files that were on no list of ours. If any was yours, take it from ${backup}`,
    );
  }
  if (otherTests.length > 0) {
    lines.push(
      `The folder has ${counted(otherTests.length, 'test')} besides the package's, which a judge may run too:`,
      ...otherTests.map((input) => `  ${input}`),
      'Look at each, and delete it with its answer unless it is yours. An earlier release may have written it.',
    );
  }
  return lines;
}

/** A command that packs the folder's files afresh. By itself, zip keeps what an old archive has. */
function zipCommand(folder: string, paths: readonly string[]): string {
  if (!IS_WINDOWS) return `(cd ${forShell(folder)} && zip -r -FS ../containers.zip .)`;
  // Windows has no zip, but its tar writes one.
  const tops = new Set(paths.map((path) => path.split('/')[0]));
  return forShell('tar', '-a', '-cf', 'containers.zip', '-C', folder, ...tops);
}

/** A static executable for Linux, if this machine can make one. */
async function compiled(source: string): Promise<Uint8Array | undefined> {
  if (process.platform !== 'linux') return undefined;
  return withScratchFolder((scratch) => {
    const [compiler, ...flags] = COMPILE;
    const args = [...flags, join(scratch, 'checker'), '-x', 'c++', '-'];
    const { status } = spawnSync(compiler, args, { input: source });
    return Promise.resolve(status === 0 ? readFileSync(join(scratch, 'checker')) : undefined);
  });
}
