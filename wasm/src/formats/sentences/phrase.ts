// One condition of a sentence, in the parts that the page sets in different type.

import type { Degree } from '../../model/values.ts';

export type Member = readonly [attribute: string, degree: Degree];

/** A `name` is that of an attribute or a column, and a `value` is one of a column's. */
export type Part =
  | { readonly kind: 'link' | 'name' | 'value'; readonly text: string }
  | { readonly kind: 'degree'; readonly text: string; readonly degree: Degree };

/** The parts' texts, spaces included, make the phrase. */
export type Phrase = readonly Part[];

export const link = (text: string): Part => ({ kind: 'link', text });

export function phraseText(phrase: Phrase): string {
  return phrase.reduce((text, part) => text + part.text, '');
}
