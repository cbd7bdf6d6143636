// Drives the page. A file of tests that opens it must call `closeBrowser` at its end.
import { readFileSync } from 'node:fs';
import { expect, onTestFinished } from 'vitest';

let browser;

export async function closeBrowser() {
  await browser?.close();
  browser = undefined;
}

/** Opens the page. Any script error, or any request for anything else, fails the test. */
export async function open({ beforeLoad, ...options } = {}) {
  // Here, so that a run with no test of the page does not wait for Playwright to load.
  const { launchBrowser, PAGE } = await import('../../scripts/browser.js');
  browser ??= await launchBrowser();
  const context = await browser.newContext({
    offline: true,
    permissions: ['clipboard-read', 'clipboard-write'],
    ...options,
  });
  const page = await context.newPage();
  const trouble = [];
  context.on(
    'request',
    (request) =>
      request.url() === PAGE || request.url().startsWith('blob:') || trouble.push(request.url()),
  );
  page.on('pageerror', (error) => trouble.push(error));
  page.on('console', (message) => message.type() === 'error' && trouble.push(message.text()));
  onTestFinished(async () => {
    await context.close();
    expect(trouble).toEqual([]);
  });
  if (beforeLoad) await page.addInitScript(beforeLoad);
  await page.goto(PAGE);
  await shows(page, '#status', '6 containers of 5 L, proven the fewest possible');
  return page;
}

export const shows = (page, selector, text) =>
  expect.poll(() => page.textContent(selector), { timeout: 60_000 }).toContain(text);

/** Opens the page with a list of the user's own in place of the example. */
export async function openWith(text, options = {}) {
  const page = await open(options);
  await page.fill('#capacity', '2.5');
  await page.fill('#text', text);
  return page;
}

export async function download(page, button, encoding = 'utf8') {
  const [file] = await Promise.all([page.waitForEvent('download'), page.click(button)]);
  return readFileSync(await file.path(), encoding);
}

export const PHONE = { viewport: { width: 375, height: 667 } };

export const pick = (page, name, content) =>
  page.setInputFiles('#file', { name, mimeType: '', buffer: Buffer.from(content) });

export const column = (page, letter) => page.getByRole('combobox', { name: `Column ${letter}` });
export const row = (page, number) =>
  page.getByRole('checkbox', { name: `Row ${number}`, exact: true });
