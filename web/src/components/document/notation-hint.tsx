import type { JSX } from 'preact';
import {
  formatRule,
  formatSentence,
  gradedSet,
  type Rule,
  type Vocabulary,
} from '../../../../wasm/src/internal.ts';
import { vocabulary } from '../../store/result.ts';
import { writingTerms } from '../writing/terms.ts';

/** Shows the notation in the document's own names and degrees. It is not meant to be true. */
export function sampleRule({ attributes, degrees }: Vocabulary): Rule | undefined {
  const [first, second = first] = attributes;
  if (first === undefined || second === undefined) return undefined;
  return {
    antecedent: gradedSet([[first, degrees.at(-1) ?? '1']]),
    consequent: gradedSet([[second, degrees[degrees.length >> 1] ?? '1']]),
  };
}

/** Stands under a box in which rules about the document are typed. */
export function NotationHint({ many }: { readonly many?: boolean }): JSX.Element | null {
  const terms = vocabulary.value;
  const rule = terms && sampleRule(terms);
  if (!rule) return null;
  return (
    <>
      {many ? 'One rule a line, written' : 'Written'} like{' '}
      <code>{formatSentence(rule, writingTerms.value)}</code> or{' '}
      <code class="sample">{formatRule(rule, terms)}</code>.
      {terms.attributes.some((name) => /\s/.test(name)) &&
        ' In braces, put a name of several words in quotes.'}
    </>
  );
}
