// Tables in JSON: our own, conexp-clj's two forms, Konlatt's, and plain lists of rows or records.

import { textOf } from '../../degrees/numeral.ts';
import type { CellReader } from '../../input/cell-kinds.ts';
import { checkSize, inputError } from '../../input/faults.ts';
import {
  checkFormatField,
  isObject,
  type JsonObject,
  keysOf,
  listAt,
  objectAt,
  textAt,
  textsAt,
  wrongShape,
} from '../../input/json.ts';
import { indexOfNames } from '../../input/names.ts';
import { tableAt } from '../../input/values.ts';
import type { Table } from '../../model/values.ts';
import { quoted } from '../../model/wording.ts';
import { type Row, RowCollector } from '../csv.ts';
import type { Found } from '../types.ts';
import { enlist, tableOfIntents } from './incidence.ts';

type Lookup = (entry: unknown, path: string) => number;

function byName(names: readonly string[], list: string): Lookup {
  const indexes = indexOfNames(names, list);
  return (entry, path) =>
    indexes.get(textAt(entry, path)) ?? wrongShape(path, `one of the ${list}`, entry);
}

function byIndex({ length }: readonly string[], list: string): Lookup {
  return (entry, path) => {
    const index = /^\d+$/.test(textOf(entry) ?? '') ? Number(entry) : length;
    return index < length ? index : wrongShape(path, `an index into the ${length} ${list}`, entry);
  };
}

function readPairList(json: JsonObject, key: string, reader: CellReader): Table {
  const objects = textsAt(json.objects, 'objects');
  const attributes = textsAt(json.attributes, 'attributes');
  checkSize(objects.length, attributes.length);
  const lookup = key === 'relation' ? byIndex : byName;
  const [row, column] = [lookup(objects, 'objects'), lookup(attributes, 'attributes')];
  const intents = objects.map((): number[] => []);
  listAt(json[key], key).forEach((entry, i) => {
    const path = `${key}[${i}]`;
    const pair = listAt(entry, path);
    if (pair.length !== 2) throw inputError(`${path}: expected a pair [object, attribute]`);
    intents[row(pair[0], path)]?.push(column(pair[1], path));
  });
  return tableOfIntents(objects, attributes, intents, reader);
}

function readAdjacency(json: JsonObject, reader: CellReader): Table {
  const attributes = textsAt(json.attributes, 'attributes');
  const column = byName(attributes, 'attributes');
  const objects = indexOfNames(textsAt(json.objects ?? [], 'objects'), 'objects');
  const intents: number[][] = [];
  listAt(json['adjacency-list'], 'adjacency-list').forEach((item, i) => {
    const path = `adjacency-list[${i}]`;
    const entry = objectAt(item, path);
    const row = enlist(objects, textAt(entry.object, `${path}.object`));
    intents[row] ??= [];
    for (const name of listAt(entry.attributes, `${path}.attributes`)) {
      intents[row].push(column(name, `${path}.attributes`));
    }
  });
  return tableOfIntents([...objects.keys()], attributes, intents, reader);
}

export function readJsonTable(value: unknown, reader: CellReader): Found {
  const json = objectAt(value, 'the file');
  checkFormatField(json);
  if ('rows' in json) {
    const degrees = json.degrees === undefined ? undefined : textsAt(json.degrees, 'degrees');
    return { table: tableAt(json), degrees };
  }
  if ('adjacency-list' in json) return { table: readAdjacency(json, reader) };
  const key = ['incidence', 'relation'].find((name) => name in json);
  if (key) return { table: readPairList(json, key, reader) };
  const [first] = Object.keys(json);
  throw inputError(
    `expected a table: "objects" and "attributes" with "rows", "incidence", "adjacency-list" or "relation", found ${first === undefined ? 'an empty object' : `the field ${quoted(first)}`}`,
  );
}

/** The texts of the cells that a list of rows or records holds as numbers. */
export function numbersIn(list: readonly unknown[]): Set<string> {
  const numbers = new Set<string>();
  for (const row of list) {
    for (const cell of Object.values(row ?? {}))
      if (typeof cell === 'number') numbers.add(`${cell}`);
  }
  return numbers;
}

/** A list of rows, or of records whose keys make the header. */
export function rowsOfList(list: readonly unknown[]): Row[] {
  const collector = new RowCollector();
  const cell = (value: unknown, i: number): string =>
    value === null ? 'null' : textAt(value ?? '', `entry ${i + 1}`);
  if (list.length > 0 && list.every(isObject)) {
    const keys = new Set<string>();
    for (const record of list) {
      for (const key of keysOf(record)) checkSize(list.length, keys.add(key).size - 1);
    }
    collector.add([...keys], 1);
    list.forEach((record, i) => {
      const cells = Array.from(keys, (key) =>
        Object.hasOwn(record, key) ? cell(record[key], i) : '',
      );
      collector.add(cells, i + 2);
    });
  } else {
    list.forEach((row, i) => {
      collector.add(
        listAt(row, `entry ${i + 1}`).map((value) => cell(value, i)),
        i + 1,
      );
    });
  }
  return collector.rows;
}
