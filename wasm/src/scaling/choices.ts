// Cells that list several choices, as a survey writes the boxes that were ticked: `Tea;Cocoa`.

import { readNumeral } from '../degrees/numeral.ts';
import { valueKey } from './column.ts';

const SEPARATORS = /[;|\n,]/;

const piecesOf = (cell: string, separator: RegExp | string = SEPARATORS): string[] =>
  cell
    .split(separator)
    .map((piece) => piece.trim())
    .filter(Boolean);

/** Finds the indexes of the choices that a cell lists. A choice may itself hold a comma. */
export function choicesReader(
  choices: readonly string[],
): (cell: string) => { chosen: Set<number>; others: string[] } {
  const keys = choices.map((choice) => piecesOf(choice).map(valueKey));
  const indexes = new Map(keys.map((key, index) => [key.join(), index]));
  const longest = keys.reduce((most, key) => Math.max(most, key.length), 1);
  return (cell) => {
    const found = { chosen: new Set<number>(), others: [] as string[] };
    const pieces = piecesOf(cell);
    for (let at = 0, length = 1; at < pieces.length; at += length) {
      let index: number | undefined;
      for (length = Math.min(longest, pieces.length - at); ; length--) {
        const run = pieces.slice(at, at + length);
        index = indexes.get(run.map(valueKey).join());
        if (index !== undefined || length === 1) break;
      }
      if (index === undefined) found.others.push(pieces[at] as string);
      else found.chosen.add(index);
    }
    return found;
  };
}

/** Each cell's choices. A comma separates only where nothing else does, and not within brackets. */
function split(texts: readonly string[]): string[][] {
  const sign = [';', '|', '\n'].find((one) => texts.some((text) => text.includes(one)));
  return texts.map((text) => piecesOf(text, sign ?? /,(?![^(,]*(?:,[^(,]*){0,9}\))/));
}

/** Every choice that the cells list, in order of appearance. */
export function listedChoices(texts: readonly string[]): string[] {
  const byKey = new Map<string, string>();
  for (const choice of split(texts).flat()) {
    const key = piecesOf(choice).map(valueKey).join();
    if (key && !byKey.has(key)) byKey.set(key, choice);
  }
  return [...byKey.values()];
}

/** Do these different cells list choices? "Paris, France" and "Yes, often" only look like it. */
export function listsChoices(texts: readonly string[]): boolean {
  if (texts.every((text) => readNumeral(text))) return false;
  const lists = split(texts).map((list) => list.map(valueKey));
  const several = lists.filter((list) => list.length > 1);
  const all = lists.flat();
  const different = new Set(all).size;
  if (several.length === 0 || different > 0.75 * all.length) return false;
  if (texts.some((text) => /[;|]/.test(text))) return true;
  // With commas, some choice must stand first in one cell and later in another.
  const firsts = new Set(lists.map((list) => list[0]));
  return several.some((list) => list.slice(1).some((choice) => firsts.has(choice)));
}
