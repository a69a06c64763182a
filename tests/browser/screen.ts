import type { Page } from '@playwright/test';
import { expect } from './page.ts';

/** Waits until the base, and all that the view on the screen has asked for, are there. */
export async function settled(page: Page): Promise<void> {
  const isQuiet = async () => {
    // What was just set is drawn by the next frame, and may then ask for more.
    for (const _ of [1, 2]) {
      await new Promise(requestAnimationFrame);
      if (!document.querySelector('body:not([data-busy]) main[data-computing="false"]'))
        return false;
    }
    return true;
  };
  await expect.poll(() => page.evaluate(isQuiet), { intervals: [20] }).toBe(true);
}

/**
 * All that the screen says, and how its controls are set. The table's tools, which come out while it
 * is edited, Undo, and the word that a base came from a file belong to the visit, and are left out.
 */
export async function screenOf(page: Page) {
  await settled(page);
  return page.evaluate(() => {
    const passing = '.editor-tools, .input-tools, .grid-extent, .provenance, .visually-hidden';
    const main = document.querySelector('main');
    const fields = [...main.querySelectorAll('input, select, textarea, details, [aria-expanded]')]
      .filter((field) => !field.closest(passing))
      .map((field) => [field.value, field.checked, field.open, field.ariaExpanded].join());
    const copy = main.cloneNode(true);
    for (const part of copy.querySelectorAll(passing)) part.remove();
    const places = [...document.querySelectorAll('nav [aria-current]')];
    return { places: places.map((one) => one.textContent), text: copy.textContent, fields };
  });
}
