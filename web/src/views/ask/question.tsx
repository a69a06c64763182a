// What the three questions have in common.
import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { formatRule, formatSentence, formatSet } from '../../../../wasm/src/internal.ts';
import { sampleRule } from '../../components/document/notation-hint.tsx';
import type { Subject } from '../../components/document/subject.tsx';
import { inOrder, type Numbering } from '../../components/evidence/figures.tsx';
import { Button } from '../../components/index.ts';
import { writingTerms } from '../../components/writing/terms.ts';
import { input } from '../../store/document.ts';
import { baseOrder } from '../../store/listing.ts';
import { vocabulary } from '../../store/result.ts';
import type { Update } from '../../store/saved-state.ts';
import type { AskState } from './state.ts';

export interface QuestionProps {
  readonly subject: Subject | undefined;
  readonly state: AskState;
  readonly update: Update<AskState>;
}

/** A base's rules are numbered as on the first screen, and a theory's as they were typed. */
export const numbering = computed((): Numbering => {
  const numbers = baseOrder.value?.numbers;
  if (input.value === 'theory' || !numbers) return inOrder;
  return (index) => numbers[index] ?? index + 1;
});

export const theoryName = computed(() => (input.value === 'table' ? 'the base' : 'the theory'));

/** Shows the notation by a question in the document's own words. */
export function Suggestion(props: {
  of: 'rule' | 'set';
  onTake(text: string): void;
}): JSX.Element | null {
  const terms = vocabulary.value;
  const rule = terms && sampleRule(terms);
  if (!rule) return null;
  const text = props.of === 'rule' ? formatRule(rule, terms) : formatSet(rule.antecedent, terms);
  const inWords = formatSentence(rule, writingTerms.value);
  return (
    <span class="no-print">
      A degree stands before the slash, and a bare name means fully. Try{' '}
      <Button kind="link" onClick={() => props.onTake(text)}>
        <code>{text}</code>
      </Button>
      {props.of === 'rule' && (
        <>
          {' '}
          or{' '}
          <Button kind="link" onClick={() => props.onTake(inWords)}>
            {inWords}
          </Button>
        </>
      )}
    </span>
  );
}
