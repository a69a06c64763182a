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

/** As a first visitor, who may go on to one of the examples. */
export async function openPage(page: Page, example?: string): Promise<void> {
  await page.goto(PAGE_URL);
  await baseIsReady(page);
  if (!example) return;
  await openExample(page, example);
  await baseIsReady(page);
}

async function startFrom(page: Page, kind: 'New' | 'Examples', name: string): Promise<void> {
  await page.getByRole('banner').getByRole('button', { name: 'Open', exact: true }).click();
  const starts = page.getByRole('region', { name: kind, exact: true });
  await starts.getByRole('button', { name: new RegExp(`\\b${name}`) }).click();
}

export const openExample = (page: Page, title: string) => startFrom(page, 'Examples', title);
export const newTable = (page: Page, degrees: number) =>
  startFrom(page, 'New', `${degrees} degrees`);

/** Each tab, and its parts if it has several. */
export const TABS: Record<string, string[]> = {
  Rules: [],
  Concepts: [],
  Ask: [],
  'The paper': ['Steps', 'Pseudo-intents', 'Logics', 'Experiments'],
  Practise: ['Exercises', 'Exploration'],
};

/** Every place that `showView` reaches. */
export const VIEWS = [
  ...Object.entries(TABS).flatMap(([tab, parts]) => (parts.length > 0 ? parts : tab)),
  'With exceptions',
  'Similarity',
];

const goTo = (page: Page, navigation: string, name: string) =>
  page.getByRole('navigation', { name: navigation }).getByRole('button', { name }).click();

/** Brings out the controls that narrow the list of rules, if they are not there yet. */
export async function narrowRules(page: Page): Promise<void> {
  // While a base is computed, the button may still be that of the list before.
  const settled = page.locator('main[data-computing="false"]');
  const ask = settled.getByRole('button', { name: 'Narrow the list' });
  await expect(ask.or(page.getByRole('combobox', { name: 'Rules for' }))).toBeVisible();
  if (await ask.isVisible()) await ask.click();
}

export async function showView(page: Page, title: string): Promise<void> {
  if (title === 'Similarity') return startFrom(page, 'New', title);
  if (title === 'Rules' || title === 'With exceptions') {
    // A tab opens where it was left, and goes to its start when it is pressed again.
    for (const _ of [1, 2]) await goTo(page, 'Tabs', 'Rules');
    if (title === 'Rules') return;
    await narrowRules(page);
    return page.getByRole('checkbox', { name: title }).click();
  }
  const [tab] = Object.entries(TABS).find(([, parts]) => parts.includes(title)) ?? [title];
  await goTo(page, 'Tabs', tab);
  if (tab !== title) await goTo(page, tab, title);
}

/** Opens the chip that holds the degrees, the logic and the hedge. */
export async function openLogic(page: Page): Promise<void> {
  const chip = page.locator('.logic-chip');
  if ((await chip.getAttribute('aria-expanded')) === 'false') await chip.click();
}

/** Unfolds all that is behind the open rule. */
export async function lookCloser(page: Page): Promise<void> {
  const fold = page.locator('details', { hasText: 'Look closer' });
  if ((await fold.getAttribute('open')) === null) await fold.locator('summary').first().click();
}

/** The tools of the table come out once it has had the focus. */
export const beginEditing = (page: Page) => page.getByRole('grid').first().focus();

/** The witness's row, cell by cell: `0.5`, or `0 needs 0.5`. */
export const witnessCells = (scope: Page | Locator): Locator =>
  scope.locator('.witness-row [role="gridcell"]');

export async function chooseLogic(
  page: Page,
  settings: { degrees?: string; logic?: string; hedge?: string },
): Promise<void> {
  await openLogic(page);
  const names = { degrees: 'Degrees', logic: 'Logic', hedge: 'Hedge' };
  for (const [setting, label] of Object.entries(settings)) {
    const name = names[setting as keyof typeof names];
    await page.getByRole('combobox', { name, exact: true }).selectOption({ label });
  }
}

export async function typeTheory(page: Page, text: string): Promise<void> {
  const field = page.getByRole('textbox', { name: 'Theory', exact: true });
  if (!(await field.isVisible())) {
    await beginEditing(page);
    await page.getByRole('radio', { name: 'Theory', exact: true }).check();
  }
  await field.fill(text);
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
