import type { Page } from '@playwright/test';
import { button, CARS, chooseData, dialog, earlierWork, press, titleField } from './files.ts';
import { dropFile, expect, expectAccessible, openPage, test } from './page.ts';

async function check(page: Page, ready: string) {
  await expect(dialog(page).locator(ready).first()).toBeVisible();
  await expectAccessible(page);
  const excess = (body: Element) => body.scrollWidth - body.clientWidth;
  expect(await dialog(page).locator('.dialog-body').evaluate(excess)).toBe(0);
  await expect(dialog(page).getByRole('button').last()).toBeVisible();
}

// The second is also what a window of 1280 × 720 becomes at 200% zoom.
for (const viewport of [
  { width: 320, height: 640 },
  { width: 640, height: 360 },
]) {
  test(`every dialog for files fits ${viewport.width} pixels and passes axe`, async ({ page }) => {
    await page.setViewportSize(viewport);
    await openPage(page);
    await dropFile(page, 'gaps.csv', ',a,b\nx,1,0.5\ny,NA,1\n');
    await check(page, 'mark');
    await dropFile(page, `${'cars'.repeat(12)}.csv`, CARS.replace('fuel', 'fuel'.repeat(30)));
    await button(dialog(page), 'Adjust').first().click();
    await check(page, '.scale-card table');
    await button(dialog(page), 'Open').click();
    await expect(titleField(page)).toHaveValue(/^cars/);
    for (const [show, ready] of [
      [() => earlierWork(page), '.works li'],
      [() => press(page, 'Export'), 'pre'],
      [() => press(page, 'Share'), 'textarea'],
      [() => chooseData(page, 'Round'), 'table'],
      [() => press(page, 'Help'), 'summary'],
      [
        () => press(page, 'Help').then(() => button(page, 'Licences').click()),
        'text=work of others',
      ],
    ] as const) {
      await show();
      await check(page, ready);
      await page.keyboard.press('Escape');
    }
  });
}

test('the keyboard alone exports, and gets its focus back', async ({ page }) => {
  await openPage(page);
  await button(page, 'Export').press('Enter');
  for (const key of ['Tab', 'ArrowRight', 'ArrowRight', 'Tab', 'ArrowRight'])
    await page.keyboard.press(key);
  await expect(dialog(page).locator('pre')).toContainText('Monday\t1\t0\t1');
  await page.keyboard.press('Escape');
  await expect(button(page, 'Export')).toBeFocused();
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.keyboard.press('ControlOrMeta+s'),
  ]);
  expect(file.suggestedFilename()).toBe('Days.gradus.json');
});
