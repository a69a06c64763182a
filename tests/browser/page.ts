// What the browser tests share. Import `test` from here: it fails any test in which the page makes
// a network request, throws, or breaks its own content security policy.

import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Locator, type Page, test as plainTest } from '@playwright/test';
import { hasShared, readShared, WITHOUT_SHARED } from '../shared.ts';

export { expect };

export const PAGE_URL = new URL('../../dist/index.html', import.meta.url).href;

export const test = plainTest.extend<{ localOrigins: string[]; inNotation: boolean }>({
  /** Starts as a user who has chosen the notation, in which rules are easier to compare. */
  inNotation: [true, { option: true }],
  /** A test that serves the page itself adds its server's origin. */
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from the pattern
  localOrigins: async ({}, use) => use([]),
  context: async ({ context, localOrigins, inNotation }, use) => {
    if (inNotation) {
      // It must not touch the storage itself: Chromium may cut off a page that does so this early.
      await context.addInitScript(() => {
        const { getItem } = Storage.prototype;
        Storage.prototype.getItem = function (key) {
          return getItem.call(this, key) ?? (key === 'gradus:wording' ? 'notation' : null);
        };
      });
    }
    const faults: string[] = [];
    context.on('request', (request) => {
      const url = request.url();
      const local = url.split(/[#?]/)[0] === PAGE_URL || /^(blob|data):/.test(url);
      if (!local && !localOrigins.includes(new URL(url).origin)) faults.push(`request: ${url}`);
    });
    context.on('weberror', (event) => faults.push(`uncaught: ${event.error().stack}`));
    context.on('console', (message) => {
      if (/Content Security Policy/i.test(message.text())) faults.push(message.text());
    });
    await use(context);
    expect(faults).toEqual([]);
  },
});

export const basePanel = (page: Page): Locator => page.locator('.base-panel');

/** Waits until the base of what is now on the page is shown. */
export async function baseIsReady(page: Page, timeout?: number): Promise<void> {
  await expect(basePanel(page)).toHaveAttribute('data-status', 'done', { timeout });
}

export async function openPage(page: Page): Promise<void> {
  await page.goto(PAGE_URL);
  await baseIsReady(page);
}

export async function openExample(page: Page, title: string): Promise<void> {
  await page.getByRole('button', { name: 'Examples' }).click();
  await page.getByRole('menuitem', { name: title }).click();
}

/** The navigation's menus, and the views in each. */
export const PLACES = {
  'Find rules': ['Base', 'What leads to…', 'Concepts', 'Similarity'],
  'Use rules': ['New cases', 'Ask', 'Check'],
  Understand: ['Steps', 'Older method', 'Pseudo-intents', 'Logics', 'Experiments'],
  Practise: ['Exercises', 'Exploration'],
};

export const VIEWS = Object.values(PLACES).flat();

export async function showView(page: Page, title: string): Promise<void> {
  const place = Object.entries(PLACES).find(([, titles]) => titles.includes(title));
  if (!place) throw new Error(`No view is called ${title}`);
  const views = page.getByRole('navigation', { name: 'Views' });
  await views.getByRole('button', { name: place[0] }).click();
  await views.getByRole('menuitem', { name: new RegExp(`^${title} `) }).click();
}

export async function newTable(page: Page, degrees: number): Promise<void> {
  await page.getByRole('button', { name: 'New table' }).click();
  await page.getByRole('menuitem', { name: `${degrees} degrees` }).click();
}

export async function chooseLogic(
  page: Page,
  settings: { degrees?: string; logic?: string; hedge?: string },
): Promise<void> {
  const names = { degrees: 'Degrees', logic: 'Logic', hedge: 'Hedge' };
  for (const [setting, label] of Object.entries(settings)) {
    const name = names[setting as keyof typeof names];
    await page.getByRole('combobox', { name, exact: true }).selectOption({ label });
  }
}

export async function typeTheory(page: Page, text: string): Promise<void> {
  await page.getByRole('radio', { name: 'Theory', exact: true }).check();
  await page.getByRole('textbox', { name: 'Theory', exact: true }).fill(text);
}

/** A cell of a table editor, counted from 0; -1 is the row or column of names. */
export const cell = (scope: Page | Locator, row: number, column: number): Locator =>
  scope.locator(`[data-cell="${row} ${column}"]`);

/** The rules within `scope`, as text such as `{0.5/p} ⇒ {p, q}`, but for a base that is out of date. */
export const rulesIn = (scope: Page | Locator): Locator =>
  scope.locator('.rule-line > .rule:not([inert] *)');

export async function dropFile(page: Page, name: string, content: string | Buffer): Promise<void> {
  const dataTransfer = await page.evaluateHandle(
    ([name, base64]) => {
      const text = atob(base64);
      const bytes = new Uint8Array(text.length);
      for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
      const transfer = new DataTransfer();
      transfer.items.add(new File([bytes], name));
      return transfer;
    },
    [name, Buffer.from(content).toString('base64')] as const,
  );
  await page.dispatchEvent('main', 'drop', { dataTransfer });
}

/** Pastes into whatever has the focus, through the real clipboard. */
export async function pasteText(page: Page, text: string): Promise<void> {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.keyboard.press('ControlOrMeta+v');
}

/** Other people's data, kept beside the checkout. Skips the test where it is absent. */
export function sharedFile(path: string): Buffer {
  test.skip(!hasShared, WITHOUT_SHARED);
  return readShared(path);
}

/** Runs axe on the page as it stands, in light and in dark. */
export async function expectAccessible(page: Page): Promise<void> {
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    // Every rule runs. Describing the passes and looking for frames would take most of the time.
    const axe = new AxeBuilder({ page }).options({ resultTypes: ['violations'] }).setLegacyMode();
    const { violations } = await axe.analyze();
    const found = violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${colorScheme}, ${id}: ${html}\n${failureSummary}`),
    );
    expect(found).toEqual([]);
  }
}

export async function expectNoSidewaysScroll(page: Page): Promise<void> {
  const excess = () => document.documentElement.scrollWidth - document.documentElement.clientWidth;
  await expect.poll(() => page.evaluate(excess)).toBeLessThanOrEqual(0);
}
