// An object's name, a colon and its attributes: Colibri's `cat: fur purrs;` and the
// object-attribute list of ConExp and ToscanaJ, `cat:fur;purrs`.

import type { CellReader } from '../../input/cell-kinds.ts';
import { inputError } from '../../input/faults.ts';
import { filledLines, sampleLines } from '../../input/text.ts';
import { quoted } from '../../model/wording.ts';
import { allDistinct } from '../tables/guesses.ts';
import { type ItemList, readItemLists } from '../tables/item-lists.ts';
import type { Found, TableOptions } from '../types.ts';

const isComment = (line: string): boolean => /^\s*[#%]/.test(line);

function colibriEntry(text: string): ItemList | undefined {
  const end = text.indexOf(';');
  const colon = text.lastIndexOf(':', end);
  if (colon < 1 || end < colon || !/^\s*(?:[#%]|$)/.test(text.slice(end + 1))) return undefined;
  return {
    object: text.slice(0, colon).trim(),
    items: text.slice(colon + 1, end).match(/\S+/g) ?? [],
  };
}

export function looksLikeColibri(text: string): boolean {
  const lines = sampleLines(text).filter((line) => !isComment(line));
  const fit = lines.filter((line) => colibriEntry(line) && !line.includes(',')).length;
  return fit > 0 && fit >= 0.8 * lines.length;
}

export function readColibri(text: string, options: TableOptions, reader: CellReader): Found {
  function* lists(): Generator<ItemList> {
    for (const { text: content, line } of filledLines(text)) {
      if (isComment(content)) continue;
      const entry = colibriEntry(content);
      if (!entry)
        throw inputError(`expected "object: attribute attribute;", found ${quoted(content)}`, {
          line,
        });
      yield { ...entry, line };
    }
  }
  return readItemLists(lists(), options, reader);
}

/** Parts a text at a mark that is neither in quotes nor behind a backslash. */
function split(text: string, mark: string): string[] {
  if (!/["\\]/.test(text)) return text.split(mark);
  const parts = [''];
  let isQuoted = false;
  for (let i = 0; i < text.length; i++) {
    if (text[i] === '"') isQuoted = !isQuoted;
    if (text[i] === mark && !isQuoted) parts.push('');
    else parts[parts.length - 1] += text[i] === '\\' ? text.slice(i, ++i + 1) : (text[i] as string);
  }
  return parts;
}

const unquoted = (part: string): string => part.trim().replace(/\\(.)|"/g, '$1');

function oalEntry(text: string, separator: string): ItemList | undefined {
  const [object = '', ...rest] = split(text, ':');
  if (rest.length === 0) return undefined;
  return {
    object: unquoted(object),
    items: split(rest.join(':'), separator).map(unquoted).filter(Boolean),
  };
}

/** ToscanaJ reads semicolons, but writes commas. */
const separatorOf = (text: string): string => (text.includes(';') ? ';' : ',');

/** Times, addresses and settings have colons too, but no attributes that come again. */
export function looksLikeOal(text: string, { kindOf }: CellReader): boolean {
  const lines = sampleLines(text);
  if (!lines.every((line) => /^\s*[^\s:,;|#{<-][^:,;\t|]*:(?!\/\/)[^:{}]*$/.test(line)))
    return false;
  const separator = separatorOf(lines.join(''));
  const entries = lines.map((line) => oalEntry(line, separator) as ItemList);
  const lists = entries.map((entry) => entry?.items.filter((item) => item !== '') ?? []);
  const items = lists.flat();
  const isEven = new Set(lists.map(({ length }) => length)).size === 1;
  const areWords = items.filter((item) => kindOf(item) === 'word').length > 0.6 * items.length;
  const isTight = lines.every((line) => !line.includes(': '));
  const hasLists = lists.filter(({ length }) => length > 1).length >= lists.length / 2;
  return (
    allDistinct(
      lines.map((line) => line.split(':', 1)[0] as string).filter((name) => name !== '""'),
    ) &&
    lists.every(allDistinct) &&
    lines.every((line) => !/[;,]\s*[;,]/.test(line) && !/\d:\d\d\D.*\d:/.test(line)) &&
    items.every((item) => item.split(' ').length < 7) &&
    (areWords || !isEven) &&
    ((!allDistinct(items) && (hasLists || isTight || new Set(items).size <= 0.7 * items.length)) ||
      (hasLists && (isTight || separator === ';') && areWords))
  );
}

export function readOal(text: string, options: TableOptions, reader: CellReader): Found {
  const separator = options.delimiter ?? separatorOf(text);
  function* lists(): Generator<ItemList> {
    for (const { text: content, line } of filledLines(text)) {
      const entry = oalEntry(content, separator);
      if (!entry)
        throw inputError(`expected "object:attribute;attribute", found ${quoted(content)}`, {
          line,
        });
      yield { ...entry, line };
    }
  }
  return readItemLists(lists(), options, reader);
}
