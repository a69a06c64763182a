// What a reader says beside its table.

import { sheetIndex } from '../../input/faults.ts';
import type { Doubt, Found, Layout, Note, TableOptions } from '../types.ts';

export function doubt(notice: string, ...others: (readonly [string, TableOptions])[]): Doubt {
  return { notice, others: others.map(([label, options]) => ({ label, options })) };
}

/** Puts what an outer step understood and noticed before what an inner one did. */
export function noting(
  found: Found,
  understood: Partial<Layout>,
  notices: readonly Note[] = [],
): Found {
  return {
    ...found,
    understood: { ...understood, ...found.understood },
    notices: [...notices, ...(found.notices ?? [])],
  };
}

/** Reads the context that was asked for, or else the first. */
export function chosenContext(
  sheets: readonly string[],
  { sheet }: TableOptions,
  read: (index: number) => Found,
): Found {
  const index = sheetIndex(sheets, sheet ?? 1);
  const found = read(index);
  if (sheets.length === 1) return found;
  const notice = `The file holds ${sheets.length} contexts, and the first was read. Choose another as the sheet.`;
  const other = doubt(notice, ['The second context', { sheet: sheets[1] }]);
  return { ...noting(found, { sheet: sheets[index] }, sheet === undefined ? [other] : []), sheets };
}
