// Whatever stays in place while the page scrolls can hide what lies under it. A picture of the whole
// page does not show that, so these tests scroll, and ask the browser what is on top.
import type { Page } from '@playwright/test';
import { SECOND } from '../package/released/samples.ts';
import { button, notices } from './files.ts';
import { dropFile, expect, expectNoSidewaysScroll, openPage, test } from './page.ts';
import { settled } from './screen.ts';
import { loadTable } from './tables.ts';

const POINTS = 'h1, h2, h3, h4, .mark, .paper-verdict, .witness-story, .witness-row, main .message';

/** Those of these elements that no position of the page shows. */
function neverSeen(page: Page, selector: string) {
  return page.evaluate(async (selector) => {
    const isDrawn = (element: Element) =>
      element.checkVisibility() && element.getBoundingClientRect().height > 1;
    const unseen = new Set([...document.querySelectorAll(selector)].filter(isDrawn));
    const count = unseen.size;
    const isOnTop = (element: Element) => {
      const { left, right, top, bottom } = element.getBoundingClientRect();
      // A tall one is judged by its first lines.
      const ys = [top + 4, Math.min(bottom - 4, top + 40)];
      const xs = [Math.max(left, 0) + 6, (Math.max(left, 0) + Math.min(right, innerWidth)) / 2];
      return ys.every((y) => xs.every((x) => element.contains(document.elementFromPoint(x, y))));
    };
    for (let y = 0; unseen.size > 0 && y < document.documentElement.scrollHeight; y += 60) {
      scrollTo(0, y);
      for (const element of unseen) if (isOnTop(element)) unseen.delete(element);
    }
    scrollTo(0, 0);
    return count > 0
      ? [...unseen].map(({ textContent }) => textContent)
      : ['nothing was looked at'];
  }, selector);
}

const VIEWS = `base explain similarity concepts ask check cases steps older-method pseudo-intents
  logics experiments exercises exploration`.split(/\s+/);

for (const [width, height] of [
  [1280, 800],
  [820, 600],
  [390, 720],
]) {
  test.describe(`at ${width}×${height}`, () => {
    test.use({ viewport: { width, height } });

    for (const [name, focus] of [
      ['as it was stored', {}],
      ['with its whole base', { focus: undefined }],
    ] as const) {
      test(`every heading and verdict of a project can be seen, ${name}`, async ({ page }) => {
        const stored = JSON.parse(SECOND.projects.project);
        await openPage(page);
        for (const view of VIEWS) {
          const views = { ...stored.views, ...focus, page: { view, closer: true } };
          await dropFile(page, 'p.gradus.json', JSON.stringify({ ...stored, title: view, views }));
          await expect(page).toHaveTitle(`${view} · Gradus`);
          await settled(page);
          expect(await neverSeen(page, POINTS), view).toEqual([]);
          await expectNoSidewaysScroll(page);
        }
      });
    }

    test('notices cover no control for good, and no menu', async ({ page }) => {
      await openPage(page);
      await page.getByRole('textbox', { name: 'Title' }).fill('Mine');
      await loadTable(page, ',a,b,c\nx,1,0.5,0\ny,0,1,1\nz,0.5,0,1\n');
      await page.getByRole('grid').focus();
      await settled(page);
      await expect(notices(page)).not.toBeEmpty();
      expect(await neverSeen(page, 'main button, header button:not(.skip)')).toEqual([]);
      await button(page, 'Rows and columns').click();
      for (const item of await page.getByRole('menuitem', { disabled: false }).all()) {
        await item.click({ trial: true });
      }
    });
  });
}
