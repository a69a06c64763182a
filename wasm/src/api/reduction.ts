import { call } from '../core/call.ts';
import type { Core } from '../core/module.ts';
import { GradusError } from '../model/errors.ts';
import type { Options } from '../model/reasoning.ts';
import type { Arrow, Arrows, SmallerTable } from '../model/reduction.ts';
import type { Table } from '../model/values.ts';
import { quoted } from '../model/wording.ts';
import { rulesInTable } from './truth.ts';

const at = <T>(items: readonly T[], indexes: readonly number[]): T[] =>
  indexes.map((index) => items[index] as T);

function smaller(core: Core, table: Table, options: Options, onlyRepeats: boolean): SmallerTable {
  const { codec, request } = rulesInTable(table, [], options);
  const asked = { ...request, onlyRepeats };
  const selection = call<SmallerTable['selection']>(core, codec, 'reduceTable', asked, options);
  const { objects, attributes } = selection;
  const names = at(table.attributes, attributes.kept);
  return {
    ...codec.vocabulary,
    attributes: names,
    table: {
      objects: at(table.objects, objects.kept),
      attributes: names,
      rows: at(table.rows, objects.kept).map((row) => at(row, attributes.kept)),
    },
    selection,
  };
}

export function clarifyTable(core: Core, table: Table, options: Options = {}): SmallerTable {
  return smaller(core, table, options, true);
}

export function reduceTable(core: Core, table: Table, options: Options = {}): SmallerTable {
  return smaller(core, table, options, false);
}

/** By the core's codes. */
const ARROWS: readonly Arrow[] = ['none', 'down', 'up', 'both'];

export function arrows(core: Core, table: Table, options: Options = {}): Arrows {
  const { codec, request } = rulesInTable(table, [], options);
  const width = table.attributes.length;
  const crosses = request.table.cells.map((cell, index) => {
    if (cell === 0 || cell === codec.logic.size - 1) return Math.sign(cell);
    const [object, attribute] = [Math.floor(index / width), index % width];
    const problem = `only a two-valued table has arrows, but object ${quoted(table.objects[object])} has ${quoted(codec.degree(cell))} for attribute ${quoted(table.attributes[attribute])}`;
    throw new GradusError('input', problem, { object, attribute });
  });
  const asked = { table: { ...request.table, cells: crosses } };
  const { cells } = call<{ cells: Uint8Array }>(core, codec, 'arrows', asked, options);
  return {
    ...codec.vocabulary,
    arrows: table.rows.map((row, x) =>
      row.map((_, y) => ARROWS[cells[x * width + y] ?? 0] as Arrow),
    ),
  };
}
