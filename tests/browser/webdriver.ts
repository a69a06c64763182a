// Just enough of plain WebDriver for the system's WebKit, which Playwright cannot drive.

import { spawn } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { expect } from '@playwright/test';

async function freePort() {
  const server = createServer();
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.address() as AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}

export async function startWebKit(driver: string, home: string) {
  const port = await freePort();
  mkdirSync(home, { recursive: true });
  const env = {
    ...process.env,
    HOME: home,
    NO_AT_BRIDGE: '1',
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    WEBKIT_DISABLE_DMABUF_RENDERER: '1',
  };
  const options = { env, detached: true, stdio: 'ignore' } as const;
  const screen = ['--auto-servernum', '--server-args=-screen 0 1280x1000x24'];
  const child = spawn('xvfb-run', [...screen, driver, `--port=${port}`], options);
  const stop = () => process.kill(-(child.pid as number));

  async function send(path: string, body?: object, method = body ? 'POST' : 'GET') {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: body && JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  }

  let session: string;
  try {
    await expect(() => send('/status')).toPass({ timeout: 60_000 });
    session = `/session/${(await send('/session', { capabilities: {} })).sessionId}`;
    await send(`${session}/timeouts`, { implicit: 60_000 });
  } catch (error) {
    stop();
    throw error;
  }

  /** By a CSS selector, or by an XPath if it starts with a slash. */
  async function element(value: string) {
    const using = value.startsWith('/') ? 'xpath' : 'css selector';
    const [id] = Object.values(await send(`${session}/element`, { using, value }));
    return `${session}/element/${id}`;
  }

  return {
    goto: (url: string) => send(`${session}/url`, { url }),
    reload: () => send(`${session}/refresh`, {}),
    run: (script: string, ...args: unknown[]) => send(`${session}/execute/sync`, { script, args }),
    click: async (selector: string) => send(`${await element(selector)}/click`, {}),
    type: async (selector: string, text: string) =>
      send(`${await element(selector)}/value`, { text }),
    async close() {
      await send(session, undefined, 'DELETE').finally(stop);
    },
  };
}
