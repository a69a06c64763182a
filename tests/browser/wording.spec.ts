import { button, dialog, exportFile } from './files.ts';
import {
  basePanel,
  dropFile,
  expect,
  narrowRules,
  openPage,
  rulesIn,
  test,
  typeTheory,
} from './page.ts';
import { loadTable } from './tables.ts';

// Each if-part follows the one before on the screen, so names come, go and change places.
const IF_PARTS = ['f', 'cef', 'f', 'abcd', 'de', 'abcde', 'ae', 'cdef', 'abc', 'c', 'abcdef', 'bf'];

const WORDINGS = {
  Words: (names: string[]) =>
    `If fully ${names.join(', fully ').replace(/, (fully \w)$/, ' and $1')}, then ${names.length > 3 ? 'everything' : 'fully z'}`,
  Notation: (names: string[]) => `{${names.join(', ')}} ⇒ `,
};

for (const [wording, written] of Object.entries(WORDINGS)) {
  test(`a rule that changes on the screen reads as a fresh one would: ${wording}`, async ({
    page,
  }) => {
    await openPage(page);
    await page.getByRole('radio', { name: wording }).check();
    for (const names of IF_PARTS.map((letters) => [...letters])) {
      await typeTheory(page, `{${names.join(', ')}} => {z}`);
      const start = written(names);
      const shown = async () => (await rulesIn(basePanel(page)).allTextContents()).join();
      await expect.poll(async () => (await shown()).slice(0, start.length)).toBe(start);
    }
  });
}

test.describe('in words', () => {
  test.use({ inNotation: false });

  test('a list in a graded logic says "fully" throughout', async ({ page }) => {
    await openPage(page);
    await loadTable(page, ',a,b,c\nx,0.5,0,0\ny,0,1,1\nz,0,1,0\nw,0,0.5,0.5\nv,1,0.5,0');
    await expect(rulesIn(page).filter({ hasText: 'If fully a' })).not.toHaveCount(0);
    await expect(rulesIn(page).filter({ hasText: /^If fully [^0]*$/ })).not.toHaveCount(0);
    await expect(rulesIn(page).filter({ hasText: /(If|then|and|,) [abc]\b/ })).toHaveCount(0);
  });

  test('a column of yes and no reads "has", and its file of words opens again', async ({
    page,
  }) => {
    const rows = ['TRUE,TRUE,4', 'TRUE,TRUE,2', 'FALSE,TRUE,0', 'FALSE,FALSE,6', 'FALSE,FALSE,8'];
    const named = rows.map((row, at) => `animal ${at + 1},${row}\n`).join('');
    await openPage(page);
    await dropFile(page, 'animals.csv', `animal,milk,backbone,legs\n${named}`);
    await button(dialog(page), 'Open').click();
    await expect(basePanel(page)).toContainText(/If has milk, then has backbone/);
    await expect(basePanel(page)).not.toContainText('TRUE');
    await dropFile(page, 'words.txt', (await exportFile(page, 'As shown', 'Words')).text);
    await expect(page.getByRole('textbox', { name: 'Theory', exact: true })).toHaveValue(/milk/);
    await expect(page.getByRole('alert')).toHaveCount(0);
  });

  test('a fault names its field as the label does, and quotes what was typed', async ({ page }) => {
    await openPage(page);
    await narrowRules(page);
    await button(page, 'Focus').click();
    for (const label of ['Least support', 'Most conditions']) {
      await page.getByLabel(label).fill('many');
      await expect(page.getByRole('alert')).toHaveText(
        new RegExp(`^${label}: expected .*, found "many"\\.$`),
      );
      await page.getByLabel(label).fill('');
    }
  });
});
