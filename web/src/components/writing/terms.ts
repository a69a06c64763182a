// The names and degrees that the rule editor offers.
import { computed } from '@preact/signals';
import type { SentenceTerms } from '../../../../wasm/src/internal.ts';
import { input, opening, table } from '../../store/document.ts';
import { knownDegrees } from '../../store/known-degrees.ts';
import { ownWords, sentenceHedge } from '../../store/own-words.ts';
import { vocabulary } from '../../store/result.ts';

let last: { readonly of: object; readonly names: readonly string[] } | undefined;

/** A theory cannot be read in the middle of a rule, so these are the names that it last had. */
const theoryNames = computed(() => {
  const names = vocabulary.value?.attributes;
  const of = opening.value;
  if (names || last?.of !== of) last = { of, names: names ?? [] };
  return last.names;
});

export const writingTerms = computed<SentenceTerms & { readonly degrees: readonly string[] }>(
  () => {
    const isOwn = input.value === 'theory' && theoryNames.value.length > 0;
    return {
      attributes: isOwn ? theoryNames.value : table.value.attributes,
      degrees: knownDegrees.value ?? ['0', '1'],
      hedge: sentenceHedge.value,
      ownWords: ownWords.value,
    };
  },
);
