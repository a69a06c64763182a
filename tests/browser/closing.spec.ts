// A page can end at any moment, and any one of its ways to store can fail it then.
import type { Page } from '@playwright/test';
import { earlierWork, isSaved, titleField, WEATHER } from './files.ts';
import { cell, expect, openPage, PAGE_URL, test } from './page.ts';
import { loadTable } from './tables.ts';

/** From now on no saving gets through its worker. */
function stallSaving(page: Page) {
  return page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (packet) {
      if (packet.body?.name !== 'packWork') postMessage.call(this, packet);
    };
  });
}

/** What Chromium does to a page whose storage was touched too early: writing seems to work. */
function cutOffLocalStorage(page: Page) {
  return page.evaluate(() => {
    const copy = { getItem: () => null, setItem() {}, removeItem() {} };
    Object.defineProperty(window, 'localStorage', { value: copy });
  });
}

function dropTransactions(page: Page) {
  return page.evaluate(() => {
    IDBTransaction.prototype.commit = IDBTransaction.prototype.abort;
  });
}

function hide(page: Page, hidden = true) {
  return page.evaluate((value) => {
    Object.defineProperty(document, 'hidden', { value, configurable: true });
    document.dispatchEvent(new Event('visibilitychange', { bubbles: true }));
  }, hidden);
}

/** What a next page finds if this one never hears another event. */
async function nextPage(page: Page) {
  const next = await page.context().newPage();
  await next.goto(PAGE_URL);
  return next;
}

for (const fail of [cutOffLocalStorage, dropTransactions]) {
  test(`a reload keeps an edit that no saving has reached: ${fail.name}`, async ({ page }) => {
    await openPage(page);
    await stallSaving(page);
    await fail(page);
    await loadTable(page, WEATHER, 'weather.csv');
    await cell(page, 0, 0).click();
    await page.keyboard.type('0\n');
    await page.reload();
    await expect(titleField(page)).toHaveValue('weather');
    await expect(cell(page, 0, 0)).toHaveText('0');
    await expect(await earlierWork(page)).toHaveText(['weather']);
  });
}

test('a first document is stored without waiting for any timer or worker', async ({ page }) => {
  await page.clock.install({ time: 0 });
  await openPage(page);
  await page.clock.pauseAt('2000-01-01');
  await stallSaving(page);
  await titleField(page).fill('First');
  await expect(titleField(await nextPage(page))).toHaveValue('First');
});

test('a hidden page stores the cell that is being typed', { tag: '@main' }, async ({ page }) => {
  await openPage(page);
  await loadTable(page, WEATHER);
  await isSaved(page);
  await stallSaving(page);
  await cell(page, 0, 0).click();
  await page.keyboard.type('0.25');
  await expect(page.locator('[data-saving]')).toHaveText('Editing…');
  await hide(page);
  await expect(cell(await nextPage(page), 0, 0)).toHaveText('0.25');
});

test('back on that page, the typing goes on or is dropped, and one copy is kept', async ({
  page,
}) => {
  await openPage(page);
  await loadTable(page, WEATHER, 'weather.csv');
  await cell(page, 0, 0).click();
  for (const [row, ending, text] of [
    [0, '5\n', '0.25'],
    [1, '', '0.5'],
  ] as const) {
    await page.keyboard.type('0.2');
    await hide(page);
    await hide(page, false);
    await (ending ? page.keyboard.type(ending) : page.keyboard.press('Escape'));
    await expect(cell(page, row, 0)).toHaveText(text);
  }
  await isSaved(page);
  await expect(await earlierWork(page)).toHaveText(['weather']);
});

test('a saving that ends while the page closes does not wipe a later edit', async ({ page }) => {
  await openPage(page);
  // Each saving asks for the locks halfway, and is held there.
  await page.evaluate(() => {
    const held: (() => void)[] = [];
    const query = navigator.locks.query.bind(navigator.locks);
    navigator.locks.query = () => new Promise((resolve) => held.push(() => resolve(query())));
    Object.assign(window, { held });
  });
  const savings = () => expect.poll(() => page.evaluate('held.length'));
  await titleField(page).fill('First');
  await savings().toBe(1);
  await titleField(page).fill('Second');
  await page.evaluate(() => dispatchEvent(new Event('beforeunload')));
  await page.evaluate('held[0]()');
  await savings().toBe(2);

  // The next page may start now, before this one hears `pagehide`.
  await expect(titleField(await nextPage(page))).toHaveValue('Second');
});
