import { describe, test } from 'vitest';
import { hasShared, WITHOUT_SHARED } from '../shared.ts';

export { readShared } from '../shared.ts';

/** Tests that read ../shared. Without that folder, one skipped test says what was left out. */
export function describeShared(name: string, tests: () => void) {
  if (hasShared) return describe(name, () => tests());
  console.warn(`Skipping “${name}”: ${WITHOUT_SHARED}.`);
  test.skip(name, () => {});
}
