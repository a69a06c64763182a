// Follows the manual's two walk-throughs. What is pressed and typed comes from their text, and what
// they quote must then be on the page. GRADUS_PICTURES=1 also writes their pictures.

import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Locator, Page } from '@playwright/test';
import { button, choose, dialog, downloaded } from './files.ts';
import { baseIsReady, cell, expect, openPage, test } from './page.ts';

test.use({ inNotation: false, viewport: { width: 1280, height: 760 } });

const inDocs = (path: string) => fileURLToPath(new URL(`../../docs/${path}`, import.meta.url));

/** A step gets its text's bold names and typed words in order.  */
type Step = (...names: string[]) => Promise<unknown>;

/** What each picture shows: one element, or the top of the page down to a height. */
const PICTURES: Record<string, string | number> = {
  'page.png': 520,
  'lesson-hints.png': '.solver',
  'lesson-marks.png': 'main',
  'data-preview.png': 'dialog[open]',
  'data-rule.png': 700,
  'data-exceptions.png': 700,
};

async function takePicture(page: Page, name: string) {
  const shown = PICTURES[name];
  const style = '[aria-label="Notices"] { visibility: hidden }';
  const options = { path: inDocs(`images/${name}`), animations: 'disabled', style } as const;
  await page.mouse.move(0, 0);
  await page.evaluate(() => scrollTo(0, 0));
  if (typeof shown === 'string') return page.locator(shown).screenshot(options);
  const clip = { x: 0, y: 0, width: 1280, height: shown };
  return page.screenshot({ ...options, fullPage: true, clip });
}

async function follow(page: Page, file: string, steps: Step[]) {
  const texts = readFileSync(inDocs(file), 'utf8').match(/^\d+\. .*\n(?:(?: .*)?\n)*/gm);
  expect(texts).toHaveLength(steps.length);
  await openPage(page);
  for (const [at, step] of steps.entries()) {
    const text = texts[at].replace(/\s+/g, ' ');
    const found = (pattern: RegExp) => Array.from(text.matchAll(pattern), ([, a, b]) => a ?? b);
    await test.step(text.slice(0, 60), async () => {
      const names = found(/\*\*(.+?)\*\*|`(.+?)`/g);
      expect(names).toHaveLength(step.length);
      await step(...names);
      for (const quote of found(/“(.+?)”/g)) {
        await expect(page.locator('body')).toContainText(quote, { useInnerText: true });
      }
      for (const picture of found(/!\[.*?\]\(images\/(.+?)\)/g)) {
        if (process.env.GRADUS_PICTURES) await takePicture(page, picture);
      }
    });
  }
}

async function chooseFromMenu(page: Page, menu: string, item: string) {
  await button(page, menu).click();
  await page.getByRole('menuitem', { name: item }).click();
}

async function pick(page: Page, opener: string, file: Parameters<Locator['setInputFiles']>[0]) {
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    button(page, opener).click(),
  ]);
  await chooser.setFiles(file);
}

const openRule = (page: Page, number: string) =>
  page.getByRole('button', { name: new RegExp(`^${number} If`) }).click();

test('a first lesson', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const write = (name: string, text: string) =>
    page.getByRole('textbox', { name, exact: true }).fill(text);
  const answer: Step = async (field, rule, check) => {
    await write(field, rule);
    await button(page, check).click();
  };
  let handIn = { name: '', text: '' };

  const steps: Step[] = [
    async (open, example) => {
      await button(page, open).click();
      await dialog(page)
        .getByRole('button', { name: new RegExp(`^${example} `) })
        .click();
      await baseIsReady(page);
    },
    (number) => openRule(page, number),
    async (object, attribute, degree) => {
      const place = async (role: 'rowheader' | 'columnheader', name: string) =>
        (await page.getByRole('grid').getByRole(role, { name }).getAttribute('data-cell'))
          .split(' ')
          .map(Number);
      const [row] = await place('rowheader', object);
      const [, column] = await place('columnheader', attribute);
      await cell(page, row, column).click();
      await page.keyboard.type(`${degree}\n`);
    },
    (undo) => button(page, undo).click(),
    async (tab, start) => {
      await button(page, tab).click();
      await button(page, start).click();
    },
    answer,
    async (first, second) => {
      await button(page, first).click();
      await button(page, second).click();
      await expect(page.getByRole('list', { name: 'Hints' })).toContainText('Tuesday');
    },
    answer,
    async (field, name, save) => {
      await write(field, name);
      handIn = await downloaded(page, button(page, save));
    },
    async (menu, mark, add) => {
      await chooseFromMenu(page, menu, mark);
      const { name, text } = handIn;
      await pick(page, add, { name, mimeType: 'application/json', buffer: Buffer.from(text) });
      await expect(page.getByRole('table', { name: 'Marks' })).toContainText('Solved');
    },
    async (menu, make, copy) => {
      await chooseFromMenu(page, menu, make);
      await button(page, copy).click();
      const copied = () => page.evaluate(() => navigator.clipboard.readText());
      await expect.poll(copied).toContain('#project=');
    },
    async (back, end) => {
      await page.getByRole('button', { name: back }).click();
      await button(page, end).click();
      await expect(button(page, end)).toBeHidden();
    },
  ];
  await follow(page, 'first-lesson.md', steps);
});

test('a first data file', async ({ page }) => {
  const change: Step = (shown, label) =>
    page
      .getByRole('combobox')
      .filter({ has: page.locator('option:checked', { hasText: shown }) })
      .selectOption({ label });

  const steps: Step[] = [
    async (open, opener, file) => {
      await button(page, open).click();
      await pick(page, opener, inDocs(`examples/${file}`));
    },
    async (choice, open) => {
      await expect(dialog(page).getByRole('radio', { name: choice })).toBeChecked();
      await button(dialog(page), open).click();
    },
    (control, attribute) => choose(page.getByRole('main'), control, attribute),
    (fold) => page.getByText(fold).click(),
    change,
    async (open, save) => {
      await button(page, open).click();
      const { text } = await downloaded(page, button(dialog(page), save));
      expect(text).toMatch(/^21\. If species is Gentoo, then island is Biscoe/m);
      await page.keyboard.press('Escape');
    },
    async (exceptions, shown, label) => {
      await page.getByRole('checkbox', { name: exceptions }).click();
      await change(shown, label);
    },
  ];
  await follow(page, 'first-data-file.md', steps);
});
