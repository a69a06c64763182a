import { listAt, objectAt, textAt, textsAt, wrongShape } from '../input/json.ts';
import { listed } from '../model/wording.ts';
import { type ColumnScale, MISSING_CHOICES, SCALE_KINDS, type Scaling } from './types.ts';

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

export function missingAt(value: unknown, path: string): Pick<Scaling, 'missing'> {
  if (value === undefined) return {};
  const missing =
    MISSING_CHOICES.find((known) => known === value) ??
    wrongShape(`${path}.missing`, `one of ${listed(MISSING_CHOICES)}`, value);
  return { missing };
}

/** Checks the shape alone: a scaling that is being edited may not fit its table yet. */
export function scalingAt(value: unknown, path: string): Scaling {
  const { degrees, columns, missing } = objectAt(value, path);
  if (typeof degrees !== 'number') wrongShape(`${path}.degrees`, 'a number', degrees);
  return {
    degrees,
    columns: columnScalesAt(columns, `${path}.columns`),
    ...missingAt(missing, path),
  };
}
