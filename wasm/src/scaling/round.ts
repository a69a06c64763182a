import { equidistantNames } from '../degrees/chain.ts';
import { readNumeral } from '../degrees/numeral.ts';
import { inUnitInterval, nameOf, nearestStep } from '../degrees/rational.ts';
import { resolveScale } from '../degrees/scale.ts';
import { inputError } from '../input/faults.ts';
import { tableAt } from '../input/values.ts';
import type { Degree, Table } from '../model/values.ts';
import { counted, listed, quoted } from '../model/wording.ts';
import { valueKey } from './column.ts';
import { checkedChainSize } from './plan.ts';
import type { Rounded } from './types.ts';

/** Moves every cell to the nearest of `degrees` equidistant degrees; a tie goes up. */
export function roundTable(source: Table, degrees: number): Rounded {
  const table = tableAt(source);
  const names = equidistantNames(checkedChainSize(degrees));
  const known = new Map<string, readonly [Degree, boolean]>([['', ['', false]]]);
  const round = (cell: string, object: number, attribute: number): readonly [Degree, boolean] => {
    const numeral = readNumeral(cell.trim() || '0');
    if (!numeral || !inUnitInterval(numeral.value)) {
      const where = `object ${quoted(table.objects[object])}, attribute ${quoted(table.attributes[attribute])}`;
      throw inputError(`${where}: ${resolveScale({}, []).problemWith(cell)}`, {
        object,
        attribute,
      });
    }
    const name = names[Number(nearestStep(numeral.value, degrees - 1))] as Degree;
    return [name, name !== nameOf(numeral.value)];
  };

  let changed = 0;
  const rows = table.rows.map((row, object) =>
    row.map((cell, attribute) => {
      const result = known.get(cell) ?? round(cell, object, attribute);
      known.set(cell, result);
      if (result[1]) changed++;
      return result[0];
    }),
  );
  const notices = [`Rounding to ${degrees} degrees changed ${counted(changed, 'cell')}.`];
  const varies = (cells: Table['rows'], y: number): boolean => {
    const first = cells[0]?.[y] || '0';
    return cells.some(
      (row) => (row[y] || '0') !== first && valueKey(row[y] || '0') !== valueKey(first),
    );
  };
  const flat = table.attributes.filter((_, y) => !varies(rows, y) && varies(table.rows, y));
  if (flat.length > 0) {
    const names = listed(flat.map(quoted));
    notices.push(`All values of ${names} became one degree; scaling would spread them.`);
  }
  return { table: { ...table, rows }, changed, notices };
}
