import {
  baseIsReady,
  basePanel,
  chooseLogic,
  dropFile,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  lookCloser,
  narrowRules,
  openPage,
  rulesIn,
  showView,
  test,
  typeTheory,
} from './page.ts';
import { addCondition } from './tapping.ts';

test.use({ inNotation: false });

const CARS =
  'car,cheap,fast,green,salt and pepper\nA,1,0,0.5,0\nB,0.5,1,0,1\nC,1,0.5,1,0\nD,0,0,0.5,1\n';
const SHOP = `customer,spent,member\n${Array.from(
  { length: 24 },
  (_, at) => `Customer ${at + 1},${10 + 7.5 * at},${at < 12 ? 'basic' : 'gold'}`,
).join('\n')}`;

async function openCars(page) {
  await openPage(page);
  await dropFile(page, 'cars.csv', CARS);
  await expect(basePanel(page)).toContainText('salt and pepper');
  await baseIsReady(page);
}

async function checkPrinted(page) {
  const sentences = await rulesIn(basePanel(page)).allTextContents();
  await showView(page, 'Ask');
  await page.getByRole('textbox', { name: 'Your question' }).fill(sentences.join('\n'));
  await expect(page.getByRole('heading', { name: 'Sound: yes' })).toBeVisible();
  return sentences;
}

test('the sentences on the page are read back as the base that they are', async ({ page }) => {
  await openCars(page);
  await checkPrinted(page);
  await expect(page.getByText('saturated and witnessed')).toBeVisible();
});

test('scaled data is shown, read and tapped in its own words', async ({ page }) => {
  await openPage(page);
  await dropFile(page, 'shop.csv', SHOP);
  await page.getByRole('dialog').getByRole('button', { name: /^Open/ }).click();
  await expect(basePanel(page)).toContainText('spent');
  await baseIsReady(page);
  await narrowRules(page);
  await page.getByRole('button', { name: /^Focus/ }).click();
  await page.getByRole('checkbox', { name: /^Own words/ }).check();
  await expect(basePanel(page)).toContainText(/If spent ≥ [\d.]+, then member is gold/);
  await baseIsReady(page);
  const sentences = await checkPrinted(page);

  const field = page.getByRole('textbox', { name: 'Your question' });
  await field.fill(sentences[0]);
  await expect(page.locator('.named-rule .rule').first()).toHaveText(sentences[0]);
  await field.fill('');
  await page.getByRole('button', { name: 'Tap a rule together' }).click();
  await addCondition(page, 'If', 'member', 'is gold');
  await addCondition(page, 'Then', 'spent');
  await page.getByRole('button', { name: 'Add this rule' }).click();
  await expect(field).toHaveValue(/^If member is gold, then spent [≥<] [\d.]+$/);
});

test('an opened rule says when the hedge lets it say more than its sentence', async ({ page }) => {
  await openPage(page);
  await typeTheory(page, 'If fully rain, then fully wet');
  await chooseLogic(page, { degrees: '5', hedge: 'Identity' });
  const rule = basePanel(page).getByRole('button', { name: /rain/ });
  await rule.click();
  await lookCloser(page);
  await expect(page.locator('.hedge-note .rule')).toHaveText(
    'If at least 0.75 rain, then at least 0.75 wet',
  );
  await chooseLogic(page, { hedge: 'Globalization' });
  await baseIsReady(page);
  await rule.click();
  await expect(page.locator('.rule-details details[open]').first()).toBeVisible();
  await expect(page.locator('.hedge-note')).toHaveCount(0);
});

test('names are completed by keyboard and by pointer, and Enter still ends a line', async ({
  page,
}) => {
  await openCars(page);
  await showView(page, 'Ask');
  const field = page.getByRole('textbox', { name: 'Your question' });
  const options = page.getByRole('listbox', { name: 'Suggestions' }).getByRole('option');
  await field.pressSequentially('if ch');
  await field.press('Tab');
  await field.pressSequentially(' then f');
  await expect(options).toHaveText(['fast', 'fully']);
  await field.press('ArrowDown');
  await expectAccessible(page);
  await field.press('ArrowDown');
  await field.press('Enter');
  await options.filter({ hasText: 'salt' }).click();
  await expect(field).toBeFocused();
  await field.pressSequentially(' and gr');
  await field.press('Enter');
  await expect(field).toHaveValue('if cheap then fully "salt and pepper" and gr\n');
  await expect(page.getByText('the nearest is "green"')).toBeVisible();
  await field.pressSequentially('ch');
  await field.press('Escape');
  await expect(options).toHaveCount(0);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('rules are tapped together and removed, with the table in sight', async ({ page }) => {
    await openCars(page);
    await showView(page, 'Ask');
    const field = page.getByRole('textbox', { name: 'Your question' });
    const tap = async (...names) => {
      for (const name of names) {
        await page.getByRole('button', { name, exact: true }).tap();
      }
    };
    await tap('Tap a rule together');
    await addCondition(page, 'If', 'cheap');
    await addCondition(page, 'If', 'fast');
    await tap('Take out of If');
    await addCondition(page, 'Then', 'green', 'at least 0.5');
    await expect(page.getByRole('region', { name: 'The table at a glance' })).toBeInViewport({
      ratio: 1,
    });
    await expect(page.getByRole('button', { name: 'Add this rule' })).toBeInViewport({
      ratio: 1,
    });
    await expectNoSidewaysScroll(page);
    await expectAccessible(page);
    await tap('Add this rule');
    await addCondition(page, 'Then', 'salt and pepper');
    await tap('Add this rule');
    await expect(field).toHaveValue(
      'If fully cheap, then at least 0.5 green\nAlways fully "salt and pepper"',
    );
    await expect(field).not.toBeFocused();
    await expect(page.getByRole('heading', { name: 'Sound: no' })).toBeVisible();
    await page.getByText('Remove a line').tap();
    await tap('Remove line 2');
    await expect(field).toHaveValue('If fully cheap, then at least 0.5 green');
    await page.getByText('Check this one rule as a base').tap();
    await expect(page.getByRole('heading', { name: 'Sound: yes' })).toBeVisible();
  });
});
