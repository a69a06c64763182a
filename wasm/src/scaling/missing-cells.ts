// Finds, in a table of degrees, the zeros that stand for missing cells of the original data.

import type { Table } from '../model/values.ts';
import { namesOf } from './cases.ts';
import { missingTexts } from './missing.ts';
import { scalersOf } from './scalers.ts';
import type { Scaling } from './types.ts';

/** For an object of a table: the attributes whose cells were missing, each with its column. */
export type MissingIn = (table: Table, object: number) => ReadonlyMap<string, string>;

/** The table may have been edited since: objects are found by name, and a filled cell is known. */
export function missingCells({
  source,
  ...scaling
}: Scaling & { readonly source: Table }): MissingIn {
  const scalers = scaling.missing === 'skip' ? [] : scalersOf(scaling);
  const places = scalers.map(({ scale }) => source.attributes.indexOf(scale.column));
  const texts = missingTexts(source, scalers, places);
  const gapped = scalers.flatMap((scaler, i) => (texts[i]?.size ? { scaler, i } : []));
  const names = gapped.length > 0 ? namesOf(source, scaling) : [];
  const rowsByName = new Map<string, number>();
  for (const [row, name] of names.entries()) rowsByName.set(name, rowsByName.has(name) ? -1 : row);

  return ({ objects, attributes, rows }, object) => {
    const name = objects[object] as string;
    const inPlace = names[object] === name && names.length === objects.length;
    const cells = source.rows[inPlace ? object : (rowsByName.get(name) ?? -1)];
    const isZero = (attribute: string): boolean =>
      ['0', ''].includes(rows[object]?.[attributes.indexOf(attribute)] as string);
    return new Map(
      gapped
        .filter(({ i }) => cells && texts[i]?.has(cells[places[i] as number] as string))
        .flatMap(({ scaler }) =>
          scaler.attributes
            .filter(isZero)
            .map((attribute) => [attribute, scaler.scale.column] as const),
        ),
    );
  };
}
