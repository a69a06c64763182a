import { baseIsReady, basePanel, cell, chooseLogic, expect, openPage, test } from './page.ts';
import { fiveDegrees, loadTable, randomCsv } from './tables.ts';

test('finds a smaller Gödel base, proves it minimal, and forgets that at an edit', async ({
  page,
}) => {
  await openPage(page);
  await loadTable(page, randomCsv(20, 10, fiveDegrees));
  await chooseLogic(page, { logic: 'Gödel' });
  await baseIsReady(page);
  await expect(basePanel(page)).not.toContainText(/minimal|minimum/i);

  await page.getByRole('button', { name: 'Find the smallest' }).click();
  await expect(basePanel(page)).toContainText(
    'Minimal, with proof: no base has fewer than 382 rules',
  );
  await expect(page.locator('.base-size')).toHaveText('382 rules');
  await page.locator('button.rule-line').first().click();
  await expect(page.locator('.witness-story')).toContainText('It obeys all 381 other rules');

  await cell(page, 0, 0).click();
  await page.keyboard.press('Space');
  await baseIsReady(page);
  await expect(basePanel(page)).not.toContainText(/minimal|minimum/i);
});

test('a stopped search keeps a witnessed base, and claims only its bound', async ({ page }) => {
  // The search is too quick to catch. So a worker's clock runs fast, which makes it report often,
  // and it falls silent after it has reported a gap.
  await page.addInitScript(() => {
    const hurry =
      '{ const now = performance.now.bind(performance); performance.now = () => 30 * now(); }';
    window.Blob = class extends Blob {
      constructor(parts: BlobPart[], options?: BlobPropertyBag) {
        super(options?.type?.includes('javascript') ? [hurry, ...parts] : parts, options);
      }
    };
    window.Worker = class extends Worker {
      constructor(...args: ConstructorParameters<typeof Worker>) {
        super(...args);
        let silent = false;
        this.addEventListener('message', (event) => {
          if (silent) event.stopImmediatePropagation();
          const progress = event.data.body?.args?.[0]?.progress;
          silent ||= progress?.phase === 'minimizing' && progress.lowerBound < progress.rules;
        });
      }
    };
  });
  await openPage(page);
  await loadTable(page, randomCsv(36, 19, fiveDegrees));
  await chooseLogic(page, { logic: 'Gödel' });
  await baseIsReady(page, 60_000);
  await page.getByRole('button', { name: 'Find the smallest' }).click();

  const progress = page.locator('.progress');
  await expect(progress).toContainText(/Best so far [\d,]+ rules · lower bound \d/, {
    timeout: 60_000,
  });
  const [best = '', bound = ''] = await progress.locator('strong').allInnerTexts();
  const gap = Number(best.replace(/\D/g, '')) - Number(bound.replace(/\D/g, ''));
  await page.getByRole('button', { name: 'Stop' }).click();
  await expect(page.locator('.size-verdict')).toContainText(
    `At most ${gap.toLocaleString('en')} more than the minimum: the lower bound is ${bound} rule`,
  );
  await expect(basePanel(page)).not.toContainText(/minimal/i);
  await page.locator('button.rule-line').first().click();
  await expect(page.locator('.witness-story')).toContainText('so this rule cannot be left out');
});
