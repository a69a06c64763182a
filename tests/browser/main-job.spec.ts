import { readFileSync } from 'node:fs';
import {
  baseIsReady,
  basePanel,
  beginEditing,
  cell,
  chooseLogic,
  expect,
  lookCloser,
  narrowRules,
  openExample,
  openLogic,
  openPage,
  PAGE_URL,
  rulesIn,
  test,
  typeTheory,
  witnessCells,
} from './page.ts';
import { loadTable, typeCells } from './tables.ts';

test.beforeEach(({ page }) => openPage(page));

test.describe('a first visit', () => {
  test.use({ inNotation: false });

  test('opens on an example with its base in words, the best-supported first', {
    tag: '@main',
  }, async ({ page }) => {
    await expect(page.getByRole('textbox', { name: 'Title' })).toHaveValue('Days');
    await expect(page.getByRole('heading', { name: '3 rules' })).toBeVisible();
    await expect(page.locator('.rule-note')).toHaveText(['2 objects', '1 object', '1 object']);
    const first = rulesIn(page).first();
    await expect(first).toHaveText('If at least 0.5 warm, then at least 0.5 dry');
    await expect(first.locator('b')).toHaveText(['dry']);
    await expect(witnessCells(page)).toHaveText(['0', '0.5', '0 needs 0.5']);
  });

  test('keeps the choice of notation, which sets off what a rule adds', async ({ page }) => {
    await page.getByRole('radio', { name: 'Notation' }).check();
    await page.reload();
    await openExample(page, 'Ways to travel');
    const first = rulesIn(page).first();
    await expect(first).toHaveText('{cheap} ⇒ {cheap, 0.75/green, 0.5/flexible}');
    await expect(first.locator('b')).toHaveText(['0.75/green', '0.5/flexible']);
  });

  test('words a rule without an if-part, and two-valued rules without degrees', async ({
    page,
  }) => {
    await loadTable(page, ',a,b,c\nx,1,1,1\ny,1,0,0\nz,1,0,1');
    await expect(rulesIn(page)).toHaveText(['Always a', 'If a and b, then c']);
  });
});

test('is one file under 1 MB, whose policy allows no other script and no connection', {
  tag: '@main',
}, () => {
  const html = readFileSync(new URL(PAGE_URL));
  expect(html.length).toBeLessThan(1_000_000);
  const policy = /http-equiv="Content-Security-Policy" content="([^"]*)"/.exec(String(html))?.[1];
  expect(policy).toMatch(/^default-src 'none'; script-src 'sha256-[^' ]+' 'wasm-unsafe-eval';/);
  expect(policy).not.toMatch(/connect-src|https?:|\*/);
});

test('is all ASCII, which a browser reads faster', () => {
  expect(readFileSync(new URL(PAGE_URL), 'utf8').match(/\P{ASCII}/gu)).toBeNull();
});

test('gives the paper’s results for its two examples', { tag: '@main' }, async ({ page }) => {
  await openExample(page, 'Example 1');
  await expect(rulesIn(page)).toHaveText([
    '{0.5/p, 0.5/q, 0.5/r} ⇒ {0.5/p, 0.5/q, r}',
    '{p} ⇒ {p, q, r}',
  ]);
  await openExample(page, 'Example 2');
  await expect(rulesIn(page)).toHaveText([
    '{0.5/p, 0.5/q, 0.75/r, 0.25/s} ⇒ {0.75/p, 0.75/q, 0.75/r, 0.25/s}',
    '{0.5/p, 0.5/q, 0.5/r, 0.5/s} ⇒ {0.75/p, 0.75/q, r, 0.5/s}',
    '{0.75/p, 0.75/q, r, s} ⇒ {0.75/p, q, r, s}',
  ]);
});

test('every example has a base whose every rule is shown to be witnessed', async ({ page }) => {
  for (const title of [
    'Days',
    'travel',
    'Drinks',
    'Animals',
    'Holidays',
    'Example 1',
    'Example 2',
  ]) {
    await openExample(page, title);
    await baseIsReady(page);
    const lines = await page.locator('button.rule-line').all();
    expect(lines.length).toBeGreaterThan(1);
    for (const [at, line] of lines.entries()) {
      await line.click();
      await expect(page.locator('.mark')).toHaveText(
        lines.map((_, other) => (other === at ? 'broken' : 'obeyed')),
      );
      await expect(page.locator('.witness-story')).toContainText(
        /It obeys (all \d+|both|the) other rules? but breaks this one/,
      );
    }
  }
});

test('an opened rule shows its witness and the real objects, with degrees', {
  tag: '@main',
}, async ({ page }) => {
  await openExample(page, 'Ways to travel');
  await page.getByRole('button', { name: '{cheap} ⇒' }).click();
  await expect(witnessCells(page)).toHaveText(['0', '1', '0 needs 0.75', '0 needs 0.5']);
  await expect(page.locator('.witness-story')).toContainText(
    'that has cheap to 1 and nothing else. It obeys all 4 other rules but breaks this one',
  );
  await lookCloser(page);
  const witness = page.locator('.witness-check');
  // min(1 − 0.75, 1 − 0.5)
  await expect(witness).toContainText('S(A,A)* → S(B,A) = 1 → 0.25 = 0.25');
  const other = witness.getByRole('row', { name: '{0.75/cheap, 0.75/green, flexible} ⇒' });
  await expect(other.locator('td')).toHaveText(['0', '0', '1']);

  const real = page.locator('.real-objects');
  await expect(real).toContainText('2 objects meet the if-part in full, and 3 in part');
  await expect(real.getByRole('rowheader')).toHaveText([
    'walking',
    'bicycle',
    'bus',
    'train',
    'car',
  ]);
  const car = real.getByRole('row', { name: 'car' }).locator('td');
  await expect(car).toHaveText(['0.75', '0.25', '0', '1', '0.25', '0.25']);
});

test('groups the rules that no object meets, and follows an added object', async ({ page }) => {
  await openExample(page, 'Animals');
  const supported = page.getByRole('list', { name: 'Rules', exact: true });
  await expect(supported.locator('.rule-note')).toHaveText(['2 objects', '2 objects', '1 object']);
  const unmet = rulesIn(page.getByRole('list', { name: 'Rules that no object meets' }));
  await expect(unmet).toHaveText(['{lays eggs, gives milk} ⇒ everything']);

  await beginEditing(page);
  await page.getByRole('button', { name: 'Add object' }).click();
  await typeCells(page, 'platypus\n\t\tx\tx\tx\n');
  await baseIsReady(page);
  await expect(unmet).not.toHaveText(['{lays eggs, gives milk} ⇒ everything']);
  await expect(rulesIn(supported).last()).toHaveText(
    '{lays eggs, gives milk} ⇒ {fur, lays eggs, gives milk}',
  );
});

test('filters by attribute and by where it stands', async ({ page }) => {
  await openExample(page, 'Animals');
  await narrowRules(page);
  await page.getByRole('combobox', { name: 'Rules for' }).selectOption('feathers');
  await expect(rulesIn(page)).toHaveCount(2);
  const where = page.getByRole('combobox', { name: 'Where the attribute stands' });
  await where.selectOption('in the if-part');
  await expect(rulesIn(page)).toHaveText(['{feathers} ⇒ {feathers, lays eggs}']);
  await expect(basePanel(page)).toContainText('1 of 4 rules, those with “feathers” in the if-part');
  await where.selectOption('added by the then-part');
  await expect(rulesIn(page)).toHaveText(['{lays eggs, gives milk} ⇒ everything']);
});

test('degrees, logic and hedge each change the base', async ({ page }) => {
  await loadTable(page, ',p,q\nx,1,0.5\ny,0,0');
  await chooseLogic(page, { degrees: '3', logic: 'Gödel', hedge: 'Globalization' });
  await expect(rulesIn(page)).toHaveText([
    /^\{0.5\/[pq]\} ⇒ \{p, 0.5\/q\}$/,
    /^\{0.5\/[pq]\} ⇒ \{p, 0.5\/q\}$/,
  ]);
  await chooseLogic(page, { degrees: '5' });
  await expect(rulesIn(page)).toHaveText([/^\{0.25\//, /^\{0.25\//, '{p, 0.75/q} ⇒ {p, q}']);

  await typeTheory(page, '{p} => {q}\n{0.5/p} => {0.5/q}');
  await expect(rulesIn(page)).toHaveCount(2);
  await chooseLogic(page, { hedge: 'Identity' });
  await expect(rulesIn(page)).toHaveText(['{p} ⇒ {p, q}']);
  await chooseLogic(page, { hedge: 'Listed…' });
  await page.getByLabel('The degrees that the hedge keeps').fill('0, 0.25, 1');
  await expect(rulesIn(page)).toHaveCount(2);

  // 0.5 ⊗ 0.5 is 0.5 for Gödel, so the second rule then follows, and 0 for Łukasiewicz.
  await typeTheory(page, '{p} => {0.5/q}\n{0.5/p} => {0.5/q}');
  await chooseLogic(page, { hedge: 'Identity' });
  await expect(rulesIn(page)).toHaveCount(1);
  await typeTheory(page, '{p} => {0.5/q}\n{0.5/p} => {0.25/q}');
  await expect(rulesIn(page)).toHaveCount(1);
  await chooseLogic(page, { logic: 'Łukasiewicz' });
  await expect(rulesIn(page)).toHaveCount(2);
});

test('says why there is no product logic, and what to use', async ({ page }) => {
  await chooseLogic(page, { logic: 'Product…' });
  await expect(page.getByText('Product logic is not finite')).toBeVisible();
  await expect(page.getByRole('combobox', { name: 'Logic' })).toHaveValue('lukasiewicz');
  await page.getByRole('button', { name: 'Use Gödel' }).click();
  await expect(page.getByRole('combobox', { name: 'Logic' })).toHaveValue('godel');
  await expect(page.getByText('Product logic is not finite')).toBeHidden();
});

test('a lattice that is no chain is shaded by height, and stays on offer', async ({ page }) => {
  await openExample(page, 'Holidays');
  const shade = (row: number, column: number) =>
    cell(page, row, column).evaluate((element) => getComputedStyle(element).backgroundColor);
  const [summer, never, winter, always] = await Promise.all([
    shade(0, 0),
    shade(0, 1),
    shade(1, 1),
    shade(1, 3),
  ]);
  expect(summer).toBe(winter);
  expect(new Set([never, summer, always]).size).toBe(3);
  await chooseLogic(page, { logic: 'Gödel' });
  await expect(page.getByRole('alert')).toContainText('"summer" is not a degree');
  await chooseLogic(page, { logic: 'Own lattice' });
  await expect(rulesIn(page)).toContainText(['{winter/crowded} ⇒ {winter/crowded, winter/costly}']);
});

test('names stay text, in the order given', async ({ page }) => {
  const hostile = '<img src=x onerror=alert(1)>';
  await loadTable(page, `,z,${hostile},10,2,__proto__,w\nx,1,1,1,1,1,0\ny,1,1,1,1,1,1`);
  await expect(rulesIn(page)).toHaveText([`{} ⇒ {z, ${hostile}, 10, 2, __proto__}`]);
  await expect(witnessCells(page)).toHaveText([...Array(5).fill('0 needs 1'), '0']);
  await lookCloser(page);
  await expect(page.locator('.real-objects')).toContainText(hostile);
  await expect(page.locator('main img')).toHaveCount(0);
});

test('undo brings back the work that an example replaced', async ({ page }) => {
  await typeTheory(page, 'a -> b');
  await openExample(page, 'Drinks');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(page.getByRole('textbox', { name: 'Theory' })).toHaveValue('a -> b');
  await expect(rulesIn(page)).toHaveText(['{a} ⇒ {a, b}']);
});

test('a term explains itself', async ({ page }) => {
  await openLogic(page);
  await page.getByRole('button', { name: 'Hedge', exact: true }).press('Enter');
  await expect(page.locator('.explanation')).toContainText('how strongly a rule applies');
  await page.keyboard.press('Escape');
  await expect(page.locator('.explanation')).toBeHidden();
});
