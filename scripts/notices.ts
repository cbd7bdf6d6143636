import { existsSync, readdirSync, readFileSync } from 'node:fs';

/**
 * Our licence and that of each package among a bundle's `inputs`, which ask to travel with their
 * code. A package that ships no licence file has its notice in notices/, or else the build fails.
 */
export function noticesFor(inputs: string[]): string {
  const folders = inputs.flatMap(
    (input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? [],
  );
  const notices = [...new Set(folders)].map((folder) => {
    const name = folder.split('node_modules/').at(-1);
    const shipped = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    const file = shipped ? `${folder}/${shipped}` : `scripts/notices/${name}.txt`;
    if (!existsSync(file)) throw new Error(`${name} is bundled, but has no notice; add ${file}`);
    return `${name}\n\n${readFileSync(file, 'utf8')}`;
  });
  return [`twofill\n\n${readFileSync('LICENSE', 'utf8')}`, ...notices].join('\n');
}
