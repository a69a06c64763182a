import { basePanel, expect, openPage, rulesIn, test, typeTheory } from './page.ts';

// Each if-part follows the one before on the screen, so names come, go and change places.
const IF_PARTS = ['f', 'cef', 'f', 'abcd', 'de', 'abcde', 'ae', 'cdef', 'abc', 'c', 'abcdef', 'bf'];

const WORDINGS = {
  Words: (names: string[]) =>
    `If ${names.join(', ').replace(/, (\w)$/, ' and $1')}, then ${names.length > 3 ? 'everything' : 'z'}`,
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
