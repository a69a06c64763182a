import { titleField } from './files.ts';
import { expect, openPage, test } from './page.ts';

test('a saving that ends while the page closes does not wipe a later edit', async ({ page }) => {
  await openPage(page);
  // Each saving asks for the locks halfway, and is held there.
  await page.evaluate(() => {
    const held: (() => void)[] = [];
    const query = navigator.locks.query.bind(navigator.locks);
    navigator.locks.query = () => new Promise((resolve) => held.push(() => resolve(query())));
    Object.assign(window, { held });
  });
  const savings = () => expect.poll(() => page.evaluate('held.length'));
  await titleField(page).fill('First');
  await savings().toBe(1);
  await titleField(page).fill('Second');
  await page.evaluate(() => dispatchEvent(new Event('beforeunload')));
  await page.evaluate('held[0]()');
  await savings().toBe(2);

  // The next page may start now, before this one hears `pagehide`.
  const next = await page.context().newPage();
  await openPage(next);
  await expect(titleField(next)).toHaveValue('Second');
});
