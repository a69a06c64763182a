// The names that somebody may have meant.

import { quoted } from '../../model/wording.ts';
import { folded } from '../spellings.ts';

/** Longer texts are compared by their start, which keeps a search among 5,000 names instant. */
const LONGEST = 40;

/** The fewest letters to add, drop or change. */
function distance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const changed = (above[j] as number) + (a[i] === b[j] ? 0 : 1);
      row.push(Math.min(changed, (above[j + 1] as number) + 1, (row[j] as number) + 1));
    }
    above = row;
  }
  return above[b.length] as number;
}

/** Up to three names, the nearest first. One that holds the text, or stands in it, is near. */
export function nearest(text: string, names: Iterable<string>): string[] {
  const typed = folded(text).slice(0, LONGEST);
  const ranked = Array.from(names, (name) => {
    const other = folded(name).slice(0, LONGEST);
    const apart = distance(typed, other) / Math.max(typed.length, other.length, 1);
    const overlaps = other.includes(typed) || ` ${typed} `.includes(` ${other} `);
    return { name, apart: overlaps ? apart / 3 : apart };
  }).sort((a, b) => a.apart - b.apart);
  const best = ranked[0]?.apart ?? 0;
  return ranked
    .filter(({ apart }) => apart <= best + 0.2)
    .slice(0, 3)
    .map(({ name }) => name);
}

/** The end of a message. */
export function suggesting(names: readonly string[]): string {
  if (names.length === 0) return '';
  return `; the nearest ${names.length > 1 ? 'are' : 'is'} ${names.map(quoted).join(', ')}`;
}
