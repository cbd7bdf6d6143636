// Takes the README's picture of the page.
import { launchBrowser, PAGE } from './browser.js';

const browser = await launchBrowser();
const page = await browser.newPage({ viewport: { width: 1280, height: 780 } });
await page.goto(PAGE);
await page.getByText('10 containers used').first().waitFor();
await page.screenshot({ path: 'docs/page.png' });
await browser.close();
