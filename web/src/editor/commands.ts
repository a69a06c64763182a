import { counted } from '../../../wasm/src/internal.ts';
import type { MenuItem } from '../components/menu.tsx';
import { NAMES } from './selection.ts';
import type { Sheet } from './sheet.ts';
import { type Axis, namesOf } from './table-edits.ts';

export const WORDS = {
  object: { line: 'row', before: 'above', after: 'below', back: 'up', on: 'down' },
  attribute: {
    line: 'column',
    before: 'to the left',
    after: 'to the right',
    back: 'left',
    on: 'right',
  },
} as const;

function along(sheet: Sheet, axis: Axis): MenuItem[] {
  if (sheet.isFixed(axis)) return [];
  const { line, before, after, back, on } = WORDS[axis];
  const names = namesOf(sheet.table, axis);
  const { at, count } = sheet.span(axis);
  const several = count !== 1;
  return [
    { label: `Insert ${line} ${before}`, apart: true, run: () => sheet.insert(axis, at) },
    { label: `Insert ${line} ${after}`, run: () => sheet.insert(axis, at + count) },
    { label: `Rename ${line}`, disabled: several, run: () => sheet.rename(axis, at) },
    {
      label: `Move ${line} ${back}`,
      disabled: several || at === 0,
      run: () => sheet.move(axis, -1),
    },
    {
      label: `Move ${line} ${on}`,
      disabled: several || at === names.length - 1,
      run: () => sheet.move(axis, 1),
    },
    {
      label: several ? `Delete ${counted(count, line)}` : `Delete ${line} “${names[at]}”`,
      disabled: count === 0,
      run: () => sheet.remove(axis),
    },
  ];
}

/** What can be done to the selected rows and columns. */
export function commandsFor(sheet: Sheet): MenuItem[] {
  const { row, column } = sheet.selection.active;
  const corner = row === NAMES && column === NAMES;
  return [
    ...(row !== NAMES || corner ? along(sheet, 'object') : []),
    ...(column !== NAMES || corner ? along(sheet, 'attribute') : []),
  ];
}
