// What a visitor sees before any tap or scroll.
import type { Page } from '@playwright/test';
import { button, dialog, titleField } from './files.ts';
import {
  baseIsReady,
  cell,
  dropFile,
  expect,
  openExample,
  openPage,
  rulesIn,
  sharedFile,
  test,
  witnessCells,
} from './page.ts';
import { loadTable, randomCsv } from './tables.ts';

test.use({ inNotation: false });

const WHOLLY = { ratio: 0.999 };

/** All that takes a press or the focus and has any part in the window, but for the table's cells. */
const controlsInSight = (page: Page) =>
  page.locator('button, a[href], input, select, textarea, summary').evaluateAll((all) =>
    all.flatMap((control) => {
      const { top, bottom, width } = control.getBoundingClientRect();
      return width > 0 && bottom > 0 && top < innerHeight ? control.outerHTML : [];
    }),
  );

for (const [width, height, most] of [
  [1366, 768, 25],
  [390, 720, 16],
]) {
  test.describe(`at ${width}×${height}`, () => {
    test.use({ viewport: { width, height }, hasTouch: width < 500, isMobile: width < 500 });

    test('a table, its witness and marked rules are in sight', { tag: '@main' }, async ({
      page,
    }) => {
      await openPage(page);
      for (const part of [
        page.getByText('Fuzzy formal concept analysis'),
        button(page, 'Help'),
        cell(page, 0, 0),
        cell(page, 3, 2),
        page.getByRole('row', { name: 'the witness' }),
        page.locator('.witness-story'),
        page.locator('.rule-line', { hasText: 'broken' }),
        page.locator('.rule-line', { hasText: 'obeyed' }).first(),
      ]) {
        await expect(part).toBeInViewport(WHOLLY);
      }
      const controls = await controlsInSight(page);
      expect(controls.length, controls.join('\n')).toBeLessThanOrEqual(most);
    });

    test('penguins show a witness in their own values', async ({ page }) => {
      await openPage(page);
      await dropFile(page, 'penguins.csv', sharedFile('data/penguins.csv'));
      await button(dialog(page), 'Open').click();
      await expect(titleField(page)).toHaveValue('penguins');
      await expect(rulesIn(page).first()).toHaveText(
        'If flipper_length_mm < 205, then body_mass_g < 5000',
      );
      await expect(cell(page, -1, 0)).toHaveText('flipper_length_mm');
      await expect(cell(page, 0, 0)).toHaveText('181');
      for (const [at, text] of ['< 205', '? needs < 5000'].entries()) {
        await expect(witnessCells(page).nth(at)).toHaveText(text);
        await expect(witnessCells(page).nth(at)).toBeInViewport({ ratio: 0.9 });
      }
      await expect(page.locator('.mark.broken')).toBeInViewport();
    });

    test('the witness stays in view under a long, wide table, which says that it scrolls', async ({
      page,
    }) => {
      await openPage(page);
      // Only the last two columns go together.
      const noise = randomCsv(400, 7, (x) => Number(x < 0.5)).replaceAll(
        /a(\d)/g,
        'long_attribute_$1',
      );
      await loadTable(page, noise.replace(/,([^,\n]+)$/gm, ',$1,$1').replace('7\n', '8\n'));
      await expect(page.getByText('400 objects, 8 attributes: scroll')).toBeInViewport();
      const wanting = witnessCells(page).filter({ hasText: 'needs' });
      await expect(wanting).toBeInViewport({ ratio: 0.9 });
      await page.getByRole('grid').evaluate((grid) => grid.scrollBy(0, 1e6));
      await expect(cell(page, 399, -1)).toBeInViewport({ ratio: 0.9 });
      await expect(wanting).toBeInViewport({ ratio: 0.9 });
    });
  });
}

test('choosing a rule moves the witness, which is never part of the data', async ({ page }) => {
  await openPage(page);
  await rulesIn(page).filter({ hasText: 'If fully sunny' }).click();
  await expect(witnessCells(page)).toHaveText(['1', '0', '0 needs 1']);
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await cell(page, 3, 0).click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.press('ControlOrMeta+c');
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied.split(/\r?\n/).at(-1)).toBe('Thursday\t0.5\t1\t0.5');
});

test('a theory’s witness is a table of one row', async ({ page }) => {
  await openPage(page);
  await openExample(page, 'Example 1');
  await baseIsReady(page);
  await expect(page.getByRole('grid').getByRole('row')).toHaveCount(2);
  await expect(witnessCells(page)).toHaveText(['0.5', '0.5', '0.5 needs 1']);
});

test('values that no longer give the degrees are said not to', async ({ page }) => {
  await openPage(page);
  await dropFile(page, 'sizes.csv', 'name,width,weight\np,10,200\nq,20,300\nr,50,900\n');
  await button(dialog(page), 'Open').click();
  await page.getByRole('radio', { name: 'Degrees' }).check();
  await cell(page, 0, 0).click();
  await page.keyboard.press('Space');
  await page.getByRole('radio', { name: 'Values' }).check();
  await expect(page.getByRole('main')).toContainText('The degrees were edited after scaling');
});
