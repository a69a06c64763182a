// One value holds what is on the screen, so every way of storing it must bring back the same screen.
import type { Browser, Locator, Page } from '@playwright/test';
import { button, choose, downloaded, isSaved, shareLink } from './files.ts';
import {
  basePanel,
  cell,
  dropFile,
  expect,
  narrowRules,
  openExample,
  openPage,
  PAGE_URL,
  rulesIn,
  showView,
  TABS,
  test,
} from './page.ts';
import { screenOf, settled } from './screen.ts';
import { fiveDegrees, loadTable, randomCsv } from './tables.ts';

test.use({ inNotation: false, viewport: { width: 1280, height: 900 } });

/** After a reload, by a link, and from a project file. The last two in a browser of their own. */
async function expectComesBack(page: Page, browser: Browser, story: string[]) {
  const screen = await screenOf(page);
  const link = await shareLink(page);
  const file = await downloaded(page, { click: () => page.keyboard.press('ControlOrMeta+s') });
  await page.reload();
  expect(await screenOf(page), `reloaded after ${story.join('; ')}`).toEqual(screen);

  const other = await browser.newPage({ viewport: page.viewportSize() });
  await other.goto(link);
  expect(await screenOf(other), `by a link after ${story.join('; ')}`).toEqual(screen);
  await other.close();

  const third = await browser.newPage({ viewport: page.viewportSize() });
  await openPage(third);
  await dropFile(third, file.name, file.text);
  await expect.poll(() => screenOf(third), `from a file after ${story.join('; ')}`).toEqual(screen);
  await third.close();
}

/** Controls that start long work, leave the page, or answer in passing. */
const LEFT_OUT =
  /^(Run|Play|Copy|Download|Hand in|Open |Add hand-ins|A logic file|Find the smallest|Show more|Undo|Redo)/;

function randomActions(page: Page, seed: number) {
  let state = seed;
  const below = (bound: number) => {
    state = (state * 48271) % 2147483647;
    return Math.floor((state / 2147483647) * bound);
  };
  const pick = <Item>(items: Item[]) => items[below(items.length)];
  const anyOf = async (locator: Locator) => pick(await locator.filter({ visible: true }).all());
  const main = page.getByRole('main');
  const places = Object.entries(TABS).flatMap(([tab, parts]) => (parts.length > 0 ? parts : tab));

  const go = async () => {
    const place = pick([...places, 'Rules', 'Rules', 'Similarity']);
    await showView(page, place);
    return place;
  };
  const press = async () => {
    const buttons = main.locator(
      'button:enabled:not(.term, [aria-disabled="true"], [aria-haspopup], .editor-tools *), summary, :is([type="radio"], [type="checkbox"]):enabled',
    );
    const control = await anyOf(buttons.filter({ hasNotText: LEFT_OUT }));
    const name = await control?.evaluate((one) => one.textContent || one.parentElement.textContent);
    await control?.click();
    return `press ${name}`;
  };
  const select = async () => {
    const field = await anyOf(main.locator('select:enabled'));
    if (!field) return press();
    const options = await field.locator('option').allTextContents();
    // Product logic is declined, and many degrees take long.
    const label = pick(options.filter((text) => !/^(Product|101$|21$|11$)/.test(text)));
    await field.selectOption({ label });
    return `choose ${label}`;
  };
  const step = async () => {
    const target = await anyOf(
      main.locator('.grid:not([aria-readonly="true"]) .degree[data-cell]'),
    );
    await target?.click();
    if (target) await page.keyboard.press('Space');
    return `step ${await target?.getAttribute('data-cell')}`;
  };
  const example = async () => {
    const title = pick(['Days', 'Drinks', 'Animals', 'Holidays', 'Example 2']);
    await openExample(page, title);
    return title;
  };
  return () => pick([go, go, press, press, press, press, press, select, select, step, example])();
}

const SEEDS = process.env.GRADUS_SEEDS?.split(',').map(Number) ?? [1, 2, 3, 4, 5, 6];

for (const seed of SEEDS) {
  test(`random actions leave a screen that comes back, seed ${seed}`, async ({ page, browser }) => {
    await openPage(page);
    const act = randomActions(page, 7919 * seed);
    const story: string[] = [];
    for (let turn = 1; turn <= 18; turn++) {
      await settled(page);
      story.push(await act());
      if (turn % 6 === 0) await expectComesBack(page, browser, story);
    }
  });
}

test('a filter and an open rule come back, and do not pass on to a new table', async ({
  page,
  browser,
}) => {
  await openPage(page, 'Animals');
  await narrowRules(page);
  await choose(basePanel(page), 'Rules for', 'feathers');
  await rulesIn(page).last().click();
  await expect(page.locator('.mark')).toHaveText(['obeyed', 'broken']);
  await expectComesBack(page, browser, ['a filter']);

  await loadTable(page, ',feathers,beak,fur\nowl,1,1,0\nduck,1,1,0\ncat,0,0,1\nmole,0,0,1\n');
  await expect(page.locator('.mark')).toHaveText(['broken', 'obeyed']);
  await expect(basePanel(page)).not.toContainText('those with');
});

test('a page that was closed on Concepts opens there', async ({ page, context }) => {
  await openPage(page);
  await showView(page, 'Concepts');
  await isSaved(page);
  await page.close();
  const next = await context.newPage();
  await next.goto(PAGE_URL);
  await expect(next.getByRole('heading', { level: 1 })).toHaveText('Concepts');
  await button(next, 'Open').click();
  await expect(next.getByRole('region', { name: 'Earlier work' })).not.toContainText('Days');
});

test('a link opens on its rule, however far down the list', async ({ page, browser }) => {
  await openPage(page);
  await loadTable(page, randomCsv(20, 10, fiveDegrees));
  const rule = (on: Page) => on.getByRole('button', { name: /^150 / });
  await expect(async () => {
    await page.mouse.wheel(0, 900);
    await expect(rule(page)).toBeAttached({ timeout: 200 });
  }).toPass({ intervals: [0] });
  await rule(page).click();
  const other = await browser.newPage();
  await other.goto(await shareLink(page));
  await expect(rule(other).locator('.mark')).toHaveText('broken');
  await expect(rule(other)).toBeInViewport();
  await expect(cell(other, 0, 0)).toBeInViewport();
  await other.close();
});
