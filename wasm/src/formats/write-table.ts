import { resolveScale } from '../degrees/scale.ts';
import { checkChoice, inputError } from '../input/faults.ts';
import { jsonDocument, jsonText } from '../input/json.ts';
import { tableAt } from '../input/values.ts';
import type { Semantics, Table } from '../model/values.ts';
import { quoted } from '../model/wording.ts';
import { csvLine, guarded } from './csv.ts';
import { tableLatex } from './latex.ts';
import { cxtLines } from './tables/cxt.ts';
import { TABLE_OUTPUTS, type TableOutput, type WriteOptions } from './types.ts';

function* csvLines({ objects, attributes, rows }: Table, delimiter: string): Generator<string> {
  // An empty corner says that the first column holds names, whatever they look like.
  yield csvLine([attributes.length === 0 ? 'objects' : '', ...attributes.map(guarded)], delimiter);
  const cell = (text: string): string => (/^(?:-?\d[\d.]*)?$/.test(text) ? text : guarded(text));
  for (const [i, row] of rows.entries()) {
    yield csvLine([guarded(objects[i] as string), ...row.map(cell)], delimiter);
  }
}

function crosses({ objects, attributes, rows }: Table, semantics: Semantics = {}): string[] {
  const scale = resolveScale({ logic: semantics.logic }, []);
  return rows.map((row, object) => {
    const marks = row.map((cell, attribute) => {
      const index = scale.indexOf(cell);
      if (index === 0 || index === scale.degrees.length - 1) return index === 0 ? '.' : 'X';
      throw inputError(
        `a .cxt file holds only crosses and blanks, but object ${quoted(objects[object])} has ${quoted(cell)} for attribute ${quoted(attributes[attribute])}; write CSV or JSON, or round to two degrees first`,
        { object, attribute },
      );
    });
    return marks.join('');
  });
}

/** Only degrees that were chosen are saved: those that follow from the cells depend on the logic. */
function jsonLines(table: Table, { semantics, fields = {} }: WriteOptions): Iterable<string> {
  const chosen = semantics?.degrees === undefined ? undefined : resolveScale(semantics, []).degrees;
  return jsonDocument([
    ['format', 'gradus/1'],
    ['degrees', chosen],
    ['objects', table.objects],
    ['attributes', table.attributes],
    ['rows', 'lines', table.rows.map(jsonText)],
    ...Object.entries(fields),
  ]);
}

/** The file in pieces. A table that the format cannot hold is refused before the first. */
export function tableChunks(
  given: Table,
  format: TableOutput = 'csv',
  options: WriteOptions = {},
): Iterable<string> {
  checkChoice('format', format, TABLE_OUTPUTS);
  const table = tableAt(given);
  if (format === 'json') return jsonLines(table, options);
  if (format === 'latex') return tableLatex(table, options.fragment);
  if (format !== 'cxt') return csvLines(table, format === 'tsv' ? '\t' : ',');
  return cxtLines(table.objects, table.attributes, crosses(table, options.semantics));
}

export function writeTable(
  table: Table,
  format: TableOutput = 'csv',
  options: WriteOptions = {},
): string {
  return [...tableChunks(table, format, options)].join('');
}
