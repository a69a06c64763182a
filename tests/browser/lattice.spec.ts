import type { Locator, Page } from '@playwright/test';
import { readTable } from '../../wasm/src/index.ts';
import { WORDY } from '../package/course/wordy-table.ts';
import { allButOne, button, choose, drawWith, openProject, PHONE, region } from './course.ts';
import { exportFile } from './files.ts';
import {
  beginEditing,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  openPage,
  sharedFile,
  showView,
  test,
} from './page.ts';

test.use({ viewport: { width: 1280, height: 720 } });

const diagram = (page: Page) => page.getByRole('listbox', { name: 'Line diagram' });
const PETS = readTable(',fur,purrs\ncat,1,1\nlynx,1,1\ndog,1,0\nfrog,0,0').table;

/** The text of an SVG as the browser sets it: what is outside, what collides, and all its letters. */
const legibility = (place: Locator, exported?: string) =>
  place.evaluate((element, file) => {
    const holder = document.body.appendChild(document.createElement('div'));
    if (file) holder.append(new DOMParser().parseFromString(file, 'image/svg+xml').documentElement);
    const svg = (file ? holder : element).querySelector('svg');
    const frame = svg.getBoundingClientRect();
    const shapes = [...svg.querySelectorAll('text, circle')].map((shape) => {
      const { left, right, top, bottom, height } = shape.getBoundingClientRect();
      // A line's box is higher than its letters.
      const leading = shape.tagName === 'text' ? height / 8 : 0;
      return { text: shape.textContent, left, right, top: top + leading, bottom: bottom - leading };
    });
    holder.remove();
    const texts = shapes.filter(({ text }) => text);
    const meet = (a, b) =>
      a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    const isOut = (a) =>
      a.left < frame.left || a.right > frame.right || a.top < frame.top || a.bottom > frame.bottom;
    return {
      faults: texts
        .filter((a) => isOut(a) || shapes.some((b) => a !== b && meet(a, b)))
        .map(({ text }) => text),
      letters: texts
        .map(({ text }) => text)
        .join('')
        .replace(/[ ,]/g, ''),
    };
  }, exported);

async function expectLegible(page: Page, table, name: string) {
  await openProject(page, 'concepts', { table, views: { concepts: { limit: 'auto' } } });
  for (const layout of ['Layered', 'Additive']) {
    await drawWith(page, 'Layout', layout);
    await expect(diagram(page).locator('.concept').first()).toBeVisible();
    await page.evaluate(() => scrollTo(0, 0));
    await expect(diagram(page), name).toBeInViewport({ ratio: 1 });
    await expect(page.getByText(/Zoom in to see|top of the lattice/), name).toHaveCount(0);
    const file = (await exportFile(page, 'Diagram', 'SVG')).text;
    for (const exported of [undefined, file]) {
      const { faults, letters } = await legibility(diagram(page), exported);
      const lacking = [...table.objects, ...table.attributes].filter(
        (whole) => !letters.includes(whole.replace(/[ ,]/g, '')),
      );
      expect.soft({ faults, lacking }, `${name}, ${layout}`).toEqual({ faults: [], lacking: [] });
    }
  }
}

test('long names are whole and apart, on screen and exported, in both layouts', async ({
  page,
}) => {
  await expectLegible(page, WORDY, 'long names');
});

// Every table of that folder with up to 70 concepts, in one of its formats.
for (const name of 'animals_en.cxt digits.cxt driveconcepts_de.cxt eu_countries_burmeister.csv fcaR_airlines.csv fcaR_readme_6x6.csv fcalgs-ctx konlatt_inner-planets.csv liveinwater.csv livingbeings_de.cxt par1red.cxt par5.cxt planets_en.cxt tealady.cxt water.cex'.split(
  ' ',
)) {
  test(`no label is cut or overlapped in ${name}`, async ({ page }) => {
    await expectLegible(page, readTable(sharedFile(`files/${name}`)).table, name);
  });
}

for (const [width, height, presented] of [
  [1366, 768, false],
  [1366, 768, true],
  [390, 720, false],
] as const) {
  test(`the first lattice is whole and in sight at ${width}×${height}${presented ? ', presented' : ''}`, async ({
    page,
  }) => {
    await page.setViewportSize({ width, height });
    await openPage(page);
    await showView(page, 'Concepts');
    if (presented) await page.keyboard.press('p');
    await expect(page.getByText('Layout and labels')).toBeVisible({ visible: !presented });
    await expect(diagram(page).locator('.concept')).toHaveCount(14);
    await expect(diagram(page)).toBeInViewport({ ratio: 1 });
    await expect(page.getByText(/Zoom in to see|top of the lattice/)).toHaveCount(0);
    await expect.poll(async () => (await legibility(diagram(page))).faults).toEqual([]);
    const names = 'Monday Tuesday Wednesday Thursday sunny warm dry'.split(' ');
    expect(await diagram(page).locator('text').allTextContents()).toEqual(
      expect.arrayContaining(names),
    );
  });
}

test('a cut lattice says so, on the screen and in its files, and is shared as it is seen', async ({
  page,
}) => {
  await openPage(page, 'Ways to travel');
  await showView(page, 'Concepts');
  await expect(diagram(page).locator('.concept')).toHaveCount(15);
  await expect(page.getByText('too many concepts to read at once')).toBeInViewport();
  await expect(page.locator('.concept-count')).toHaveText('146 concepts');
  const svg = await legibility(diagram(page), (await exportFile(page, 'Diagram', 'SVG')).text);
  expect(svg).toEqual({ faults: [], letters: expect.stringContaining('15of146concepts') });
  expect((await exportFile(page, 'Diagram', 'TikZ')).text).toMatch(/\\node at .*15 of 146/);
  await button(page, 'Share').click();
  const link = await page
    .getByRole('dialog')
    .getByRole('textbox', { name: /link/i })
    .first()
    .inputValue();
  await page.goto('about:blank');
  await page.goto(link);
  await expect(diagram(page).locator('.concept')).toHaveCount(15);
  await button(page, 'Draw all 146').click();
  await expect(diagram(page).locator('.concept')).toHaveCount(146);
  expect((await exportFile(page, 'Diagram', 'SVG')).text).not.toContain('Only ');
});

test('association rules are listed, stand on their lines, and are saved as shown', async ({
  page,
}) => {
  await openProject(page, 'concepts', { table: PETS });
  await page.getByRole('radio', { name: 'Associations' }).check();
  const rules = page.getByRole('list', { name: 'Association rules' }).getByRole('listitem');
  await expect(rules).toHaveText([/fur.*75% 3 of 4/, /fur.*purrs.*67% 2 of 3/]);
  await expect(diagram(page).locator('.caption')).toHaveText(['75%', '67%']);
  await rules.last().getByRole('button').click();
  await expect(diagram(page).locator('text.marked')).toHaveText('67%');
  await expectAccessible(page);
  await diagram(page).press('Home');
  await expect(rules).toHaveCount(1);
  for (const format of ['Text', 'Words', 'JSON', 'LaTeX']) {
    const { text } = await exportFile(page, 'Association rules', format);
    expect(text).toContain('Only 1 of 2 association rules: those at concept 1.');
    if (format === 'JSON') expect(JSON.parse(text).rules).toHaveLength(1);
  }
  await button(page, 'Show all').click();

  const least = page.getByRole('textbox', { name: 'Least confidence' });
  await least.fill('70');
  await expect(page.getByRole('alert')).toContainText('"70"');
  await least.fill('70%');
  await showView(page, 'Rules');
  await showView(page, 'Concepts');
  await expect(rules).toHaveCount(1);
  await expect(diagram(page).locator('line.bare')).toHaveCount(1);
  expect((await exportFile(page, 'Diagram', 'SVG')).text.match(/\d+%/g)).toEqual(['75%']);
  expect((await exportFile(page, 'Association rules', 'CSV')).text).toBe(
    'antecedent,consequent,meet,hold,confidence\n"{}","{fur}",4,3,0.75\n',
  );
  await page.setViewportSize(PHONE);
  await expectNoSidewaysScroll(page);
});

test('an endless search for associations can be cancelled, and ends at its time limit', async ({
  page,
}) => {
  const concepts = { show: 'associations', minSupport: '1', minConfidence: '100%', timeLimit: 0 };
  await openProject(page, 'concepts', { table: allButOne(24), views: { concepts } });
  await button(page.locator('.progress', { hasText: 'Searching' }), 'Cancel').click();
  await expect(button(page, 'Start again')).toBeVisible();
  await choose(page, 'Time limit', '2 s');
  await expect(page.getByText('stopped at the time limit')).toBeVisible();
});

test('Ask counts who obeys a rule, and proves what follows', async ({ page }) => {
  await openProject(page, 'ask', { table: PETS, views: { ask: { rule: 'fur => purrs' } } });
  await expect(region(page, 'In the table')).toContainText(
    '3 of 4 objects obey it. The if-part holds in full for 3, and both parts for 2: a confidence of 67%.',
  );
  await expect(region(page, 'Formal proof')).toHaveCount(0);
  await page.goto('about:blank');
  await openProject(page, 'ask', {
    active: 'theory',
    theory: 'p => q; q => r',
    semantics: { degrees: 3 },
    views: { ask: { rule: '0.5/p => r' } },
  });
  const lines = page.getByRole('list', { name: 'Proof' }).getByRole('listitem');
  await expect(lines).toHaveText([
    /rule 2/,
    /of 1 by 0.5/,
    /rule 1/,
    /of 3 by 0.5/,
    /0.5\/p.*0.5\/r.*cut of 4 and 2/,
  ]);
  expect((await exportFile(page, 'Proof')).text.match(/\\item/g)).toHaveLength(5);
  await page.setViewportSize(PHONE);
  await expectNoSidewaysScroll(page);
  await expectAccessible(page);
});

test('the editor shows arrows, clarifies and reduces, and the degrees stay', async ({ page }) => {
  const run = async (name: string) => {
    await beginEditing(page);
    await button(page, 'Rows and columns').click();
    await page.getByRole('menuitem', { name }).click();
  };
  const names = page.getByRole('grid').getByRole('rowheader').filter({ hasNotText: 'the witness' });
  await openProject(page, 'base', { table: PETS });
  await run('Show arrows');
  await expect(page.locator('[role=gridcell]:not(.witness-row *)')).toHaveText([
    '1',
    '1',
    '1',
    '1',
    '1',
    /↕/,
    /↕/,
    '0',
  ]);
  await expectAccessible(page);
  await run('Clarify');
  await expect(names).toHaveText(['cat', 'dog', 'frog']);
  await expect(page.getByText('1 repeated object: lynx (as cat).')).toBeVisible();
  await run('Reduce');
  await expect(names).toHaveText(['dog', 'frog']);
  await button(page, 'Undo').click();
  await expect(names).toHaveCount(3);

  await page.goto('about:blank');
  await openProject(page, 'base', { table: readTable(',p\nlow,0\nhalf,0.5').table });
  await run('Reduce');
  await expect(names).toHaveText(['low']);
  await showView(page, 'Concepts');
  await expect(page.locator('.concept-count')).toHaveText('3 concepts');
});
