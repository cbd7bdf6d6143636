// Drives WebKitGTK, which has Safari's engine. On Debian: apt-get install webkit2gtk-driver xvfb dbus
import { spawn } from 'node:child_process';
import { Builder } from 'selenium-webdriver';
import { waitForServer } from 'selenium-webdriver/http/util.js';
import { findFreePort } from 'selenium-webdriver/net/portprober.js';
import { onTestFinished } from 'vitest';

const START_MS = 60_000;

/** Gives the test a browser on a screen of its own, and ends both with the test. */
export async function startWebKit() {
  const port = await findFreePort('127.0.0.1');
  const command = ['dbus-run-session', 'WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`];
  const server = spawn('xvfb-run', ['--auto-servernum', ...command], {
    detached: true,
    stdio: 'ignore',
  });
  onTestFinished(() => void process.kill(-server.pid));
  const address = `http://127.0.0.1:${port}`;
  await waitForServer(address, START_MS);
  const builder = new Builder().usingServer(address);
  const driver = await builder.withCapabilities({ browserName: 'MiniBrowser' }).build();
  onTestFinished(() => driver.quit());
  return driver;
}
