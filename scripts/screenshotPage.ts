// Takes the README's picture of the page.
import { launchBrowser, PAGE } from './browser.js';

const browser = await launchBrowser();
const page = await browser.newPage({ viewport: { width: 1366, height: 930 } });
await page.goto(PAGE);
await page.click('#example-table');
await page.getByText('10 containers of 2.5 L').first().waitFor();
await page.mouse.move(0, 0);
await page.screenshot({ path: 'docs/page.png' });
await browser.close();
