// Contexts in JSON: our own, and those of conexp-clj, Konlatt, concepts, FCApy and fca4j.

import { textOf } from '../../degrees/numeral.ts';
import type { CellReader } from '../../input/cell-kinds.ts';
import { checkSize, inputError } from '../../input/faults.ts';
import {
  checkFormatField,
  isObject,
  type JsonObject,
  listAt,
  objectAt,
  parseJson,
  textAt,
  textsAt,
  wrongShape,
} from '../../input/json.ts';
import { indexOfNames, numbered } from '../../input/names.ts';
import { tableAt } from '../../input/values.ts';
import type { Table } from '../../model/values.ts';
import { tidyCells } from '../tables/cells.ts';
import { enlist, tableOfIntents } from '../tables/incidence.ts';
import { settleMissing } from '../tables/missing.ts';
import { chosenContext } from '../tables/notes.ts';
import type { Found, TableOptions } from '../types.ts';
import { manyValuedTable } from './clj.ts';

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
  const lookup = key === 'incidence' ? byName : byIndex;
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

function readAdjacency(json: JsonObject, key: string, reader: CellReader): Table {
  const entries = listAt(json[key], key).map((item, i) => objectAt(item, `${key}[${i}]`));
  const intents = entries.map((entry, i) => textsAt(entry.attributes, `${key}[${i}].attributes`));
  const attributes = textsAt(json.attributes ?? [...new Set(intents.flat())], 'attributes');
  const column = byName(attributes, 'attributes');
  const objects = indexOfNames(textsAt(json.objects ?? [], 'objects'), 'objects');
  const rows: number[][] = [];
  entries.forEach((entry, i) => {
    const row = enlist(objects, textAt(entry.object, `${key}[${i}].object`));
    rows[row] ??= [];
    for (const name of intents[i] ?? []) rows[row].push(column(name, `${key}[${i}].attributes`));
  });
  return tableOfIntents([...objects.keys()], attributes, rows, reader);
}

/** A list of the indexes of its attributes for each object. */
function readIndexes(
  names: unknown,
  attributes: readonly string[],
  lists: readonly unknown[],
  key: string,
  reader: CellReader,
): Table {
  const objects = textsAt(names ?? numbered(lists.length), 'objects');
  if (objects.length !== lists.length)
    wrongShape(key, `${objects.length} entries, one for each object`, lists.length);
  const column = byIndex(attributes, 'attributes');
  const intents = lists.map((list, i) =>
    listAt(list, `${key}[${i}]`).map((index) => column(index, `${key}[${i}]`)),
  );
  return tableOfIntents(objects, attributes, intents, reader);
}

/** FCApy writes each value of a many-valued context as JSON, and a number as an interval. */
function patternValue(written: unknown, path: string): string {
  const value = parseJson(textAt(written, path));
  return [...new Set([value].flat().map((part) => textOf(part) ?? 'null'))].join(';');
}

function readFcapy(
  [head, body]: readonly unknown[],
  options: TableOptions,
  reader: CellReader,
): Found {
  const { ObjNames, Params } = objectAt(head, 'entry 1');
  const attributes = textsAt(objectAt(Params, 'Params').AttrNames, 'AttrNames');
  const data = listAt(objectAt(body, 'entry 2').Data, 'Data').map((row, i) =>
    objectAt(row, `Data[${i}]`),
  );
  if (!data[0]?.PValues)
    return {
      table: readIndexes(
        ObjNames,
        attributes,
        data.map(({ Inds }) => Inds),
        'Data',
        reader,
      ),
    };
  checkSize(data.length, attributes.length);
  const rows = data.map(({ PValues }, i) =>
    listAt(PValues, `Data[${i}]`).map((value) => patternValue(value, `Data[${i}]`)),
  );
  return tidyCells({ table: tableAt({ objects: ObjNames, attributes, rows }) }, options, reader, {
    has: () => true,
  });
}

function readFamily(json: JsonObject, options: TableOptions, reader: CellReader): Found {
  const contexts = [json.FormalContexts, json.RelationalContexts ?? []]
    .flatMap((list) => listAt(list, 'FormalContexts'))
    .map((context, i) => objectAt(context, `context ${i + 1}`));
  if (contexts.length === 0) throw inputError('the family holds no context');
  const sheets = contexts.map(({ name }, i) => textOf(name) ?? String(i + 1));
  return chosenContext(sheets, options, (i) => {
    const { sourceObjects, targetObjects, ...rest } = contexts[i] ?? {};
    return {
      table: readPairList(
        { objects: sourceObjects, attributes: targetObjects, ...rest },
        'adjList',
        reader,
      ),
    };
  });
}

function readOwn(json: JsonObject, options: TableOptions, reader: CellReader): Found {
  const degrees = json.degrees === undefined ? undefined : textsAt(json.degrees, 'degrees');
  const hasNull = (row: unknown): row is unknown[] => Array.isArray(row) && row.includes(null);
  const rows = listAt(json.rows, 'rows').map((row) =>
    hasNull(row) ? row.map((cell) => cell ?? 'null') : row,
  );
  const table = tableAt({ ...json, rows });
  // What Gradus wrote must read back, so only a null is refused without being asked.
  const keeps = !listAt(json.rows, 'rows').some(hasNull);
  return settleMissing({ table, degrees }, options, reader, keeps);
}

/** Undefined if the JSON has none of these forms. */
export function readJsonContext(
  json: unknown,
  options: TableOptions,
  reader: CellReader,
): Found | undefined {
  if (Array.isArray(json))
    return isObject(json[0]?.Params) ? readFcapy(json, options, reader) : undefined;
  const fields = objectAt(json, 'the file');
  checkFormatField(fields);
  const { objects, attributes, properties, context, incidence } = fields;
  if (Array.isArray(attributes) && 'rows' in fields) return readOwn(fields, options, reader);
  if (Array.isArray(fields.FormalContexts)) return readFamily(fields, options, reader);
  if (Array.isArray(properties) && Array.isArray(context)) {
    return {
      table: readIndexes(objects, textsAt(properties, 'properties'), context, 'context', reader),
    };
  }
  if (Array.isArray(objects) && isObject(incidence)) {
    const values = Object.entries(incidence).map(
      ([pair, value]) => [pair, textAt(value ?? 'null', pair)] as const,
    );
    const table = manyValuedTable(
      textsAt(objects, 'objects'),
      textsAt(attributes, 'attributes'),
      values,
    );
    return tidyCells({ table }, options, reader, { has: () => true });
  }
  const listed = (...keys: string[]): string | undefined =>
    keys.find((key) => Array.isArray(fields[key]));
  const [lists, pairs] = [
    listed('adjacency-list', 'formal_context'),
    listed('incidence', 'relation'),
  ];
  if (lists) return { table: readAdjacency(fields, lists, reader) };
  if (pairs && (objects ?? attributes) !== undefined)
    return { table: readPairList(fields, pairs, reader) };
  // conexp-clj saves a context beside its lattice and its implications.
  return isObject(context) ? readJsonContext(context, options, reader) : undefined;
}
