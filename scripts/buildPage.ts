// Makes the page: one HTML file with its style, its script and its worker inside.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { build } from 'esbuild';
import { noticesFor } from './notices.js';

async function bundle(entry: string, define: Record<string, string> = {}) {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    target: 'es2022',
    define,
    metafile: true,
    write: false,
  });
  return { code: outputFiles[0].text.trim(), inputs: Object.keys(metafile.inputs) };
}

export async function buildPage(): Promise<string> {
  const worker = await bundle('src/web/worker/worker.ts');
  const page = await bundle('src/web/page.ts', {
    WORKER_SOURCE: JSON.stringify(worker.code),
    EXAMPLE_TABLE: JSON.stringify(readFileSync('examples/lab.csv', 'utf8')),
    EXAMPLE_TASK: JSON.stringify(readFileSync('examples/sample1.in', 'utf8')),
  });
  // Inside a script element, "<!--" changes how the end of the script is found.
  const script = page.code.replaceAll('<!--', '\\x3c!--');
  const notices = noticesFor([...worker.inputs, ...page.inputs]).replace(/--+/g, '-');
  const parts: Record<string, string> = {
    SCRIPT_HASH: createHash('sha256').update(script).digest('base64'),
    '<!-- STYLE -->': `<style>${(await bundle('src/web/page.css')).code}</style>`,
    '<!-- SCRIPT -->': `<script>${script}</script>\n<!--\n${notices}-->`,
  };
  const placeholders = new RegExp(Object.keys(parts).join('|'), 'g');
  return readFileSync('src/web/page.html', 'utf8').replace(placeholders, (name) => parts[name]);
}
