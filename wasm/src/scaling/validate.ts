import { listAt, objectAt, textAt, textsAt, wrongShape } from '../input/json.ts';
import { listed } from '../model/wording.ts';
import { type ColumnScale, SCALE_KINDS, type Scaling } from './types.ts';

export function columnScalesAt(value: unknown, path: string): ColumnScale[] {
  return listAt(value, path).map((item, index) => {
    const at = `${path}[${index}]`;
    const json = objectAt(item, at);
    const kind =
      SCALE_KINDS.find((known) => known === json.kind) ??
      wrongShape(`${at}.kind`, `one of ${listed(SCALE_KINDS)}`, json.kind);
    const column = textAt(json.column, `${at}.column`);
    if (json.values === undefined) return { column, kind };
    return { column, kind, values: textsAt(json.values, `${at}.values`) };
  });
}

/** Checks the shape alone: a scaling that is being edited may not fit its table yet. */
export function scalingAt(value: unknown, path: string): Scaling {
  const { degrees, columns } = objectAt(value, path);
  if (typeof degrees !== 'number') wrongShape(`${path}.degrees`, 'a number', degrees);
  return { degrees, columns: columnScalesAt(columns, `${path}.columns`) };
}
