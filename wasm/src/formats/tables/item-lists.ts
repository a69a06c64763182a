// Pairs, baskets and the formats that name an object's attributes all become a table here.

import type { CellReader } from '../../input/cell-kinds.ts';
import { checkSize, inputError } from '../../input/faults.ts';
import { counted, quoted } from '../../model/wording.ts';
import { Spellings } from '../spellings.ts';
import type { Found, TableOptions } from '../types.ts';
import { enlist, tableOfIntents } from './incidence.ts';
import { IS_MISSING, isMissingName, skipped } from './missing.ts';

/** Some attributes of one object. Lists of one name are joined; without a name each is an object. */
export interface ItemList {
  readonly object?: string;
  readonly items: readonly string[];
  readonly line?: number;
}

/** Another letter case or width, or a stray full stop, would split one object or attribute in two. */
export function twinNotice(names: readonly string[]): string[] {
  const seen = new Map<string, string>();
  for (const name of names) {
    const key = name.normalize('NFKC').toLowerCase().replace(/\.$/, '');
    const twin = seen.get(key);
    if (twin) return [`${quoted(twin)} and ${quoted(name)} were read as two different names.`];
    seen.set(key, name);
  }
  return [];
}

/** Refuses a name such as NA, unless there is a choice or scaling will follow. */
export function checkMissingName(
  name: string,
  line: number | undefined,
  options: TableOptions,
): void {
  if (options.missing ? options.missing !== 'refuse' : options.raw) return;
  throw inputError(`${quoted(name)} ${IS_MISSING}`, { line, option: 'missing' });
}

export function readItemLists(
  lists: Iterable<ItemList>,
  options: TableOptions,
  reader: CellReader,
): Found {
  const [objects, attributes] = [new Map<string, number>(), new Map<string, number>()];
  const spellings = new Spellings();
  const found: { name: string; line?: number; intent: number[]; hasGap?: boolean }[] = [];
  let gaps = 0;
  const isGap = (name: string, line?: number): boolean => {
    if (!isMissingName(name)) return false;
    checkMissingName(name, line, options);
    gaps++;
    return true;
  };
  for (const { object, items, line } of lists) {
    if (object === '') throw inputError('the object has no name', { line, column: 1 });
    if (object !== undefined && isGap(object, line)) continue;
    const name = object === undefined ? String(found.length + 1) : spellings.of(object);
    const index = enlist(objects, name);
    const entry = found[index] ?? { name, line, intent: [] };
    found[index] = entry;
    for (const item of items) {
      if (isGap(item, line)) entry.hasGap = true;
      else if (item !== '') entry.intent.push(enlist(attributes, spellings.of(item)));
      checkSize(objects.size, attributes.size);
    }
    checkSize(objects.size, 0);
  }
  const kept = found.filter(({ hasGap }) => !(hasGap && options.missing === 'skip'));
  const intents = kept.map(({ intent }) => intent);
  const table = tableOfIntents(
    kept.map(({ name }) => name),
    [...attributes.keys()],
    intents,
    reader,
  );
  const notices = [table.objects, table.attributes].flatMap(twinNotice);
  if (kept.length < found.length) notices.push(skipped(found.length - kept.length));
  else if (gaps > 0) notices.push(`Left out ${counted(gaps, 'missing value')}.`);
  return { table, notices, lines: kept.flatMap(({ line }) => line ?? []) };
}
