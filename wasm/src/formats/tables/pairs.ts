import type { CellReader } from '../../input/cell-kinds.ts';
import { checkSize, inputError } from '../../input/faults.ts';
import { quoted } from '../../model/wording.ts';
import { type Row, unguarded } from '../csv.ts';
import { Spellings } from '../spellings.ts';
import type { Found } from '../types.ts';
import { extentOf } from './guesses.ts';
import { enlist, tableOfIntents } from './incidence.ts';

/** Another letter case or width, or a stray full stop, would split one object or attribute in two. */
function twinNotice(names: readonly string[]): string[] {
  const seen = new Map<string, string>();
  for (const name of names) {
    const key = name.normalize('NFKC').toLowerCase().replace(/\.$/, '');
    const twin = seen.get(key);
    if (twin) return [`${quoted(twin)} and ${quoted(name)} were read as two different names.`];
    seen.set(key, name);
  }
  return [];
}

/** One object and one of its attributes on each line. An empty second cell adds just the object. */
export function readPairs(rows: readonly Row[], reader: CellReader): Found {
  const objects = new Map<string, number>();
  const attributes = new Map<string, number>();
  const spellings = new Spellings();
  const intents: number[][] = [];
  const lines: number[] = [];
  for (const row of rows) {
    const { line, cells } = row;
    if (extentOf(row) > 2 || cells.length < 2) {
      const found = cells.length < 2 ? 'one cell' : `${extentOf(row)} cells`;
      throw inputError(`expected an object and an attribute, found ${found}`, { line });
    }
    const [object, attribute] = cells;
    const index = object ? enlist(objects, spellings.of(unguarded(object))) : undefined;
    if (index === intents.length) {
      intents.push([]);
      lines.push(line);
    }
    if (attribute) {
      const column = enlist(attributes, spellings.of(unguarded(attribute)));
      if (index === undefined) throw inputError('the object has no name', { line, column: 1 });
      intents[index]?.push(column);
    }
    checkSize(objects.size, attributes.size);
  }
  const table = tableOfIntents([...objects.keys()], [...attributes.keys()], intents, reader);
  return { table, lines, notices: [table.objects, table.attributes].flatMap(twinNotice) };
}
