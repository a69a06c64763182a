import { readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { Page } from '@playwright/test';
import {
  button,
  dialog,
  downloaded,
  expectRows,
  isSaved,
  notices,
  press,
  titleField,
  WEATHER,
  WEATHER_ROWS,
} from './files.ts';
import { built, startHost } from './host.ts';
import {
  baseIsReady,
  expect,
  openPage,
  PAGE_URL,
  test as pageTest,
  rulesIn,
  showView,
} from './page.ts';
import { loadTable } from './tables.ts';

const test = pageTest.extend<{ host: Awaited<ReturnType<typeof startHost>> }>({
  host: async ({ localOrigins }, use) => {
    const host = await startHost();
    localOrigins.push(host.origin);
    await use(host);
    host.close();
  },
});

async function visit(page: Page, url: string) {
  await page.goto(url);
  await baseIsReady(page);
  await expect
    .poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state))
    .toBe('activated');
}

test('under a sub-path it works offline after one visit', async ({ page, host }) => {
  host.files.set('notes.html', '<title>Notes</title>');
  await visit(page, host.url);
  await expect(notices(page)).toBeEmpty();
  const session = await page.context().newCDPSession(page);
  const manifest = await session.send('Page.getAppManifest');
  expect(manifest).toMatchObject({ url: `${host.url}manifest.webmanifest`, errors: [] });
  expect(host.asked()).toEqual([
    './',
    './index.html',
    './manifest.webmanifest',
    './service-worker.js',
  ]);
  await page.goto(`${host.url}notes.html`);
  await expect(page).toHaveTitle('Notes');

  host.down = true;
  await session.send('Network.clearBrowserCache');
  await page.goto(`${host.url}index.html?from=mail`);
  await baseIsReady(page);
  await loadTable(page, WEATHER);
  await isSaved(page);
  await page.goto(host.url);
  await page.reload();
  await expectRows(page.getByRole('grid'), WEATHER_ROWS);
  await expect(rulesIn(page)).toContainText(['{} ⇒ {0.5/wet, 0.5/cold}']);
});

test('an update reaches an open tab, the next visit and the offline copy', async ({
  page,
  host,
}) => {
  const version = page.locator('#gradus-version');
  const expectVersion = (text: string) => expect.poll(() => version.textContent()).toBe(text);
  await visit(page, host.url);
  const first = (await version.textContent()) as string;
  expect(built('service-worker.js')).toContain(first);
  const release = (next: string) => {
    for (const name of ['index.html', 'service-worker.js']) {
      host.files.set(name, built(name).replace(first, next));
    }
  };
  await titleField(page).fill('Kept');
  release('second');
  await page.evaluate(() => dispatchEvent(new Event('online')));
  await expect(notices(page)).toContainText('A newer Gradus is ready.');
  host.down = true;
  await Promise.all([page.waitForEvent('load'), button(notices(page), 'Reload').click()]);
  await expectVersion('second');
  await expect(titleField(page)).toHaveValue('Kept');

  host.down = false;
  release('third');
  await expect(async () => {
    await page.goto(host.url);
    expect(await version.textContent()).toBe('third');
  }).toPass();
});

test('the page hands itself out unchanged, to work from disk', async ({
  page,
  host,
  browser,
}, info) => {
  await visit(page, host.url);
  await titleField(page).fill('Private notes');
  await page.evaluate(() => document.head.append(document.createElement('style')));
  await press(page, 'Help');
  const copy = await downloaded(page, button(page, 'Download Gradus'));
  expect(copy.name).toBe('gradus.html');
  expect(copy.text === built('index.html')).toBe(true);

  writeFileSync(info.outputPath(copy.name), copy.text);
  const url = pathToFileURL(info.outputPath(copy.name)).href;
  const other = await browser.newPage();
  const requests: string[] = [];
  other.on('request', (request) => requests.push(request.url()));
  await other.goto(url);
  await expect(other.getByRole('heading', { name: '3 rules' })).toBeVisible();
  await press(other, 'Help');
  expect((await downloaded(other, button(other, 'Download Gradus'))).text === copy.text).toBe(true);
  expect(requests.filter((request) => !request.startsWith('blob:'))).toEqual([url]);
  await other.close();
});

test('the code from Share embeds a table in a course page', async ({ page, host }) => {
  await visit(page, host.url);
  await loadTable(page, WEATHER);
  await press(page, 'Share');
  await dialog(page).getByLabel('Address of a Gradus').fill(host.url);
  await dialog(page).getByLabel('Embed it').check();
  const code = await dialog(page).getByLabel('Code for a course page').inputValue();
  await page.keyboard.press('Escape');
  await titleField(page).fill('Changed since');
  host.files.set('course.html', `<link rel="icon" href="data:,">${code}`);
  await page.goto(`${host.url}course.html`);
  const frame = page.frameLocator('iframe');
  await expect(frame.getByRole('textbox', { name: 'Title' })).toHaveValue('dropped');
  await expect(frame.locator('.rule-line > .rule')).toContainText(['{} ⇒ {0.5/wet, 0.5/cold}']);
});

test('it carries the licences of what it bundles, in the page and in the worker', async ({
  page,
}) => {
  await openPage(page);
  await press(page, 'Help');
  await button(page, 'Licences').click();
  const subjects = dialog(page).locator('summary');
  await expect(subjects).toContainText([
    '@preact/signals',
    '@rgrove/parse-xml',
    'fflate',
    'papaparse',
    /^preact \d/,
    /Emscripten.*libc\+\+/s,
  ]);
  await expect(subjects.filter({ hasText: /commander|vitest/ })).toHaveCount(0);
  await subjects.filter({ hasText: 'papaparse' }).click();
  await expect(dialog(page).getByText('Matthew Holt')).toBeVisible();
});

for (const [lack, message] of [
  ['DecompressionStream', /too old for Gradus\. It needs Safari 16\.4/],
  ['WebAssembly', /WebAssembly, which is turned off/],
] as const) {
  test(`a browser without ${lack} gets a plain message`, async ({ page }) => {
    await page.addInitScript((name) => Reflect.deleteProperty(window, name), lack);
    await page.goto(PAGE_URL);
    await expect(page.getByRole('alert')).toHaveText(message);
  });
}

test('in a sandboxed frame of another origin, forms work and saving is called temporary', async ({
  page,
  host,
  localOrigins,
}) => {
  const docs = readFileSync(new URL('../../docs/hosting.md', import.meta.url), 'utf8');
  const sandbox = /`(allow-scripts[^`]*)`/.exec(docs)?.[1];
  const frameCode = `<iframe src="${host.url}" sandbox="${sandbox}" width="1200" height="700"></iframe>`;
  // Another port, as this Chromium gives a frame from another host name no storage at all.
  const course = await startHost();
  localOrigins.push(course.origin);
  course.files.set('course.html', `<link rel="icon" href="data:,">${frameCode}`);
  await page.goto(`${course.url}course.html`);
  course.close();
  const frame = await (await page.locator('iframe').elementHandle())?.contentFrame();
  const inside = frame as unknown as Page;
  await baseIsReady(inside);

  await titleField(inside).fill('Mine');
  await expect(inside.locator('[data-saving="saved"]')).toHaveText('Saved for this visit');
  await expect(notices(inside)).toContainText('forget its work when you close them');
  await button(notices(inside), 'Dismiss').click();

  await showView(inside, 'Experiments');
  await inside.getByRole('textbox', { name: 'Tables', exact: true }).fill('4');
  await button(inside, 'Run').click();
  await expect(inside.getByText(/^Done: 4 tables/)).toBeVisible();
  await inside.getByRole('textbox', { name: 'Tables', exact: true }).fill('6');
  await page.keyboard.press('Enter');
  await expect(inside.getByText(/^Done: 6 tables/)).toBeVisible();
});

test('persistent storage is asked for once there is work, and the footer says how safe it is', async ({
  page,
}) => {
  await page.addInitScript(() => {
    navigator.storage.persist = () =>
      new Promise((resolve) => Object.assign(window, { answer: resolve }));
  });
  await openPage(page);
  await titleField(page).fill('Mine');
  await isSaved(page);
  await button(page, 'How safe is that?').click();
  await expect(page.locator('.explanation')).toContainText('after seven days');
  await page.evaluate('answer(true)');
  await expect(page.locator('.explanation')).toContainText('has agreed to keep your work');
});
