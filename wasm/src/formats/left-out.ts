// What clarifying or reducing did to a table, in sentences.
import type { SmallerTable } from '../model/reduction.ts';
import type { Table } from '../model/values.ts';
import { counted, listed } from '../model/wording.ts';

const MOST_NAMED = 8;

export function leftOut(given: Table, { selection }: SmallerTable): string[] {
  return (['object', 'attribute'] as const).flatMap((noun) => {
    const [names, { repeated, reducible }] = [given[`${noun}s`], selection[`${noun}s`]];
    const lists = {
      repeated: repeated.map(([repeat, first]) => `${names[repeat]} (as ${names[first]})`),
      reducible: reducible.map((at) => String(names[at])),
    };
    return Object.entries(lists)
      .filter(([, list]) => list.length > 0)
      .map(
        ([kind, list]) =>
          `Left out ${counted(list.length, `${kind} ${noun}`)}: ${listed(list, MOST_NAMED)}.`,
      );
  });
}
