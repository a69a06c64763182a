// Putting a rule together without a keyboard.
import type { Page } from '@playwright/test';

/** Adds a condition in the open builder. Without `condition` it is the first: "fully". */
export async function addCondition(
  page: Page,
  side: 'If' | 'Then',
  attribute: string,
  condition?: string,
): Promise<void> {
  const select = (name: string) => page.getByRole('combobox', { name, exact: true });
  await select('Attribute').selectOption({ label: attribute });
  await select('Attribute: condition').selectOption(
    condition ? { label: condition } : { index: 0 },
  );
  await page.getByRole('button', { name: `Add to ${side}` }).click();
}
