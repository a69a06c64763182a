import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import {
  button,
  dialog,
  downloaded,
  earlierWork,
  expectRows,
  isSaved,
  notices,
  shareLink,
  titleField,
  WEATHER,
  WEATHER_ROWS,
} from './files.ts';
import {
  baseIsReady,
  basePanel,
  cell,
  expect,
  newTable,
  openExample,
  openPage,
  PAGE_URL,
  rulesIn,
  showView,
  test,
  typeTheory,
} from './page.ts';
import { fiveDegrees, loadTable, randomCsv } from './tables.ts';

async function retitle(page: Page, title: string) {
  await titleField(page).fill(title);
  await isSaved(page);
}

/** Its base is never finished, so a tab that restores it has not yet survived that. */
async function saveEndlessTable(page: Page) {
  await openPage(page);
  await loadTable(page, randomCsv(200, 60, fiveDegrees), 'endless.csv');
  await isSaved(page);
}

/** Ends the tab's process, so that it gets no word of its end, and opens a new tab. */
async function crash(page: Page) {
  const session = await page.context().newCDPSession(page);
  await Promise.all([page.waitForEvent('crash'), void session.send('Page.crash').catch(() => {})]);
  await page.close();
  const next = await page.context().newPage();
  await next.goto(PAGE_URL);
  return next;
}

test('a reload at the instant of an edit loses nothing, faults included', { tag: '@main' }, async ({
  page,
}) => {
  await openPage(page);
  await typeTheory(page, 'a -> {b');
  await isSaved(page);
  await Promise.all([
    page.waitForEvent('load'),
    titleField(page).evaluate((field: HTMLInputElement) => {
      field.value = 'At the last moment';
      field.dispatchEvent(new Event('input'));
      location.reload();
    }),
  ]);
  await expect(titleField(page)).toHaveValue('At the last moment');
  await expect(page.getByRole('textbox', { name: 'Theory' })).toHaveValue('a -> {b');
  await expect(await earlierWork(page)).toHaveText(['At the last moment']);
});

test('work survives a crash, with a base that was searched for', async ({ page }) => {
  await openPage(page);
  await loadTable(page, WEATHER, 'weather.csv');
  await button(page, 'Find the smallest').click();
  await expect(basePanel(page)).toContainText('Minimal, with proof');
  await isSaved(page);
  const next = await crash(page);
  await expectRows(next.getByRole('grid'), WEATHER_ROWS);
  await expect(basePanel(next)).toContainText('saved as minimal');
});

test('a table that brings the tab down does not lock the user out', async ({ page }) => {
  await saveEndlessTable(page);
  const second = await crash(page);
  await expect(titleField(second)).toHaveValue('endless');
  await expect(basePanel(second)).toContainText('Searching');
  const third = await crash(second);
  await expect(notices(third)).toContainText('“endless” is safe, but was not reopened');
  await expect(titleField(third)).toHaveValue('Days');
  await baseIsReady(third);
  await button(notices(third), 'Reopen it').click();
  await expect(titleField(third)).toHaveValue('endless');
});

test('an example, a file or a link puts earlier work in the list', async ({ page }) => {
  await openPage(page, 'Ways to travel');
  const link = await shareLink(page);
  await titleField(page).fill('First');
  await openExample(page, 'Drinks');
  await openExample(page, 'Animals');
  await titleField(page).fill('Second');
  await loadTable(page, WEATHER, 'Third.csv');
  await cell(page, 0, 0).click();
  await page.keyboard.type('0\n');
  for (const _ of ['once', 'twice']) {
    await page.goto(link);
    await expect(titleField(page)).toHaveValue('Ways to travel');
    await openExample(page, 'Drinks');
  }
  await isSaved(page);
  await page.reload();
  await expect(titleField(page)).toHaveValue('Drinks');

  const works = await earlierWork(page);
  await expect(works).toHaveText(['Ways to travel', 'Third', 'Second', 'First']);
  await button(dialog(page), 'Delete “First”').click();
  await button(dialog(page), 'Bring it back').click();
  await button(dialog(page), 'Delete “Second”').click();
  await expect(works).toHaveText(['Ways to travel', 'Third', 'First']);
  const file = await downloaded(page, button(dialog(page), 'Export “First”'));
  expect(JSON.parse(file.text).table.objects).toContain('bicycle');
  await button(dialog(page), 'Third').click();
  await expectRows(page.getByRole('grid'), ['Objects|wet|cold', 'rain|0|0.5', 'snow|0.5|1']);
  await retitle(page, 'Third, again');
  await expect(await earlierWork(page)).toHaveText(['Third, again', 'Ways to travel', 'First']);
});

test('works of one title and size are told apart, above the examples', async ({ page }) => {
  await openPage(page);
  await loadTable(page, WEATHER, 'data.csv');
  await loadTable(page, ',fur,wings\ncat,1,0\nbat,1,1\n', 'data.txt');
  await newTable(page, 2);
  await page.keyboard.type('owl\n');
  await earlierWork(page);
  await expect(dialog(page).locator('.works li')).toHaveText([
    /^Untitled.*a, b, c · owl, object 2.*typed here · edited .*\d:\d\d/,
    /^data.*fur, wings · cat, bat · Łukasiewicz logic.*from data\.txt · opened/,
    /^data.*wet, cold · rain, snow.*from data\.csv/,
  ]);
  await expect(dialog(page).getByRole('heading', { level: 3 })).toHaveText([
    /new/,
    'Earlier work',
    'Examples',
  ]);
});

for (const hasLocks of [true, false]) {
  test(`looking around is stored, but is no edit and piles up no copies: locks ${hasLocks}`, async ({
    page,
  }) => {
    if (!hasLocks)
      await page.addInitScript(() => Reflect.deleteProperty(Navigator.prototype, 'locks'));
    await openPage(page);
    await loadTable(page, WEATHER, 'weather.csv');
    await retitle(page, 'Mine');
    for (const view of ['Concepts', 'Ask', 'Steps', 'Concepts']) {
      await showView(page, view);
      await isSaved(page);
      await page.reload();
      await expect(page.getByRole('heading', { level: 1 })).toHaveText(view);
    }
    await showView(page, 'Ask');
    await expect(await earlierWork(page)).toHaveText(['Mine']);
    const stored = await page.evaluate(async () => {
      const done = <Value>(request: IDBRequest<Value>) =>
        new Promise<Value>((resolve) =>
          request.addEventListener('success', () => resolve(request.result)),
        );
      const database = await done(indexedDB.open('gradus'));
      return done(database.transaction('entries').objectStore('entries').count());
    });
    expect(stored).toBe(hasLocks ? 1 : 2);
  });
}

test('a second tab and a duplicated one each keep their own work', async ({ page, context }) => {
  await openPage(page);
  await retitle(page, 'Original');
  const second = await context.newPage();
  await openPage(second);
  // A tab opened by another starts with a copy of its session storage, as a duplicated one does.
  const [duplicate] = await Promise.all([
    context.waitForEvent('page'),
    page.evaluate(() => void open(location.href)),
  ]);
  for (const [tab, title] of [
    [duplicate, 'Duplicate'],
    [second, 'Second'],
  ] as const) {
    await expect(titleField(tab)).toHaveValue('Original');
    await retitle(tab, title);
  }
  await page.reload();
  await expect(titleField(page)).toHaveValue('Original');
  await retitle(page, 'Original, edited');
  await Promise.all([second.reload(), duplicate.reload()]);
  await expect(titleField(second)).toHaveValue('Second');
  await expect(titleField(duplicate)).toHaveValue('Duplicate');
  await expect(await earlierWork(page)).toHaveText(['Original, edited', 'Second', 'Duplicate']);
  await expect(dialog(page).getByText('open in another tab')).toHaveCount(2);
});

test('a tab that is still computing what it restored is not taken for a crashed one', async ({
  page,
  context,
}) => {
  await saveEndlessTable(page);
  const second = await context.newPage();
  await second.goto(PAGE_URL);
  await expect(titleField(second)).toHaveValue('endless');
  await retitle(second, 'A copy');
  await expect(basePanel(second)).toContainText('Searching');
  await page.reload();
  await expect(titleField(page)).toHaveValue('endless');
  await expect(notices(page)).not.toContainText('was not reopened');
});

test('a tab that leaves in good order does not hide the crash of another', async ({
  page,
  context,
}) => {
  await saveEndlessTable(page);
  await page.reload();
  await expect(basePanel(page)).toContainText('Searching');
  const second = await context.newPage();
  await second.goto(PAGE_URL);
  await expect(titleField(second)).toHaveValue('endless');
  await page.goto('about:blank');
  await expect(notices(await crash(second))).toContainText('but was not reopened');
});

test('forbidden storage is warned of, and earlier work lasts as long as the tab', async ({
  page,
}) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException('Access is denied.', 'SecurityError');
    };
    for (const name of ['indexedDB', 'localStorage', 'sessionStorage']) {
      Object.defineProperty(window, name, { get });
    }
  });
  await openPage(page);
  await expect(notices(page)).toBeEmpty();
  await titleField(page).fill('Mine');
  await expect(notices(page)).toContainText('does not let the page store anything');
  await titleField(page).fill('Still mine');
  const file = await downloaded(page, button(notices(page), 'Export the project'));
  expect(JSON.parse(file.text).title).toBe('Still mine');
  await openExample(page, 'Drinks');
  await baseIsReady(page);
  const works = await earlierWork(page);
  await expect(works).toHaveText(['Still mine']);
  await works.click();
  await expect(titleField(page)).toHaveValue('Still mine');
});

test('full storage keeps the last saved state, and saving resumes by itself', async ({ page }) => {
  await openPage(page);
  await retitle(page, 'Saved');
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('Full.', 'QuotaExceededError');
    };
    addEventListener('room', () => Object.assign(IDBObjectStore.prototype, { put }));
  });
  await titleField(page).fill('Unsaved');
  await expect(notices(page)).toContainText('storage is full');
  await expect(await earlierWork(page)).toHaveText(['Unsaved', 'Saved']);
  await page.keyboard.press('Escape');
  await page.evaluate(() => dispatchEvent(new Event('room')));
  await retitle(page, 'Saved again');
  await expect(notices(page)).toBeEmpty();
  await expect(await earlierWork(page)).toHaveText(['Saved again']);
});

test('work stored in version 1 is restored, and a damaged one is no obstacle', async ({ page }) => {
  const sample = new URL('fixtures/saved-work-version-1.json', import.meta.url);
  const stored = JSON.parse(readFileSync(sample, 'utf8'));
  stored.entries.bad = { ...Object.values(stored.entries)[0], id: 'bad', title: 'Bad', savedAt: 1 };
  stored.entries.junk = 7;
  stored.projects.bad = '{"format": "gradus-project"';
  await openPage(page);
  await page.evaluate(async (stored) => {
    Object.assign(localStorage, stored.localStorage);
    indexedDB.deleteDatabase('gradus');
    const request = indexedDB.open('gradus', 1);
    request.onupgradeneeded = () => {
      for (const name of ['entries', 'projects']) {
        const store = request.result.createObjectStore(name);
        for (const [key, value] of Object.entries(stored[name])) store.put(value, key);
      }
    };
    await new Promise((resolve) => request.addEventListener('success', resolve));
  }, stored);
  await page.reload();
  await expectRows(page.getByRole('grid'), WEATHER_ROWS);
  await expect(page.locator('.logic-chip')).toContainText('Gödel');
  await expect(page.getByText('Invented.', { exact: true })).toBeVisible();
  await expect(await earlierWork(page)).toHaveText(['Last words', 'Weather', 'Bad']);
  await button(dialog(page), 'Bad').click();
  await expect(dialog(page).getByRole('alert')).toContainText('JSON');
  await button(dialog(page), 'Last words').click();
  await expect(rulesIn(page)).toHaveText(['{a} ⇒ {a, b}']);
});
