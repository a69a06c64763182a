import { expect, test } from '@playwright/test';
import { findWebKitDriver } from '../../wasm/scripts/programs.mjs';
import { startHost } from './host.ts';
import { startWebKit } from './webdriver.ts';

const [ENTER, CONTROL] = ['\uE007', '\uE009'];

const DROP = `const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([arguments[1]], arguments[0]));
  const drop = Object.assign(new Event('drop', { bubbles: true, cancelable: true }), { dataTransfer });
  document.querySelector('main').dispatchEvent(drop);`;

const named = (text: string) => `//button[normalize-space()="${text}"]`;

// biome-ignore lint/correctness/noEmptyPattern: Playwright reads a test's needs from the pattern
test('the main job, Copy and saving pass in WebKit', async ({}, info) => {
  test.skip(process.platform !== 'linux', 'WebKit is driven through WebKitGTK, on Linux');
  const driver = findWebKitDriver();
  expect(driver, 'run `npm run test:all` to set WebKit up').toBeDefined();
  const page = await startWebKit(driver as string, info.outputPath('home'));
  const host = await startHost();
  try {
    const read = (selector: string, property = 'textContent') =>
      expect.poll(
        () =>
          page.run(
            'return [...document.querySelectorAll(arguments[0])].map((one) => one[arguments[1]])',
            selector,
            property,
          ),
        { timeout: 60_000 },
      );
    const rules = () => read('[data-status="done"] .rule-line > .rule');

    await page.goto(host.url);
    await read('.base-size').toEqual(['3 rules']);
    await page.run(DROP, 'two.csv', ';p;q\nx;1;0,5\ny;0,5;0,5\n');
    await read('.title-text').toEqual(['two']);
    await rules().toContain('Always at least 0.5 p and at least 0.5 q');

    await page.click('[data-cell="1 1"]');
    await page.type('[role="grid"]', '0');
    await page.type('[role="grid"] input', ENTER);
    const base = ['If at least 0.5 q, then fully p', 'If fully p, then at least 0.5 q'];
    await rules().toEqual(base);
    await page.click('button.rule-line[aria-expanded="false"]');
    await read('.mark').toEqual(['obeyed', 'broken']);

    await page.click(named('Export'));
    await page.click('//dialog//button[normalize-space()="Copy" and not(@disabled)]');
    await read('dialog [role="status"]').toContain('Copied.');
    await page.click('dialog [aria-label="Close"]');

    await read('[data-saving="saved"]').toHaveLength(1);
    await page.reload();
    await read('[data-cell="1 1"]').toEqual(['0']);
    await rules().toEqual(base);

    await page.click('[data-cell="0 0"]');
    await page.click('[aria-label="Start from"] label + label input');
    await page.type('textarea', `${CONTROL}v`);
    await read('textarea', 'value').toEqual([expect.stringContaining(`1. ${base[0]}`)]);
  } finally {
    host.close();
    await page.close();
  }
});
