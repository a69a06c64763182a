// What the answers have in common.
import { computed } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { degreeIn, type Rule } from '../../../../wasm/src/internal.ts';
import { inOrder, type Numbering } from '../../components/evidence/figures.tsx';
import { RuleView } from '../../components/index.ts';
import { chosenWording, type Wording } from '../../components/rule.tsx';
import { input } from '../../store/document.ts';
import { baseOrder } from '../../store/listing.ts';

/** A base's rules are numbered as in the Rules tab, and a theory's as they were typed. */
export const numbering = computed((): Numbering => {
  const numbers = baseOrder.value?.numbers;
  if (input.value === 'theory' || !numbers) return inOrder;
  return (index) => numbers[index] ?? index + 1;
});

export const theoryName = computed(() => (input.value === 'table' ? 'the base' : 'the theory'));

export const caseWording = computed(() => chosenWording.value ?? 'words');

export function Section(props: { title: string; children: ComponentChildren }): JSX.Element {
  return (
    <section class="paper-section" aria-label={props.title}>
      <h2>{props.title}</h2>
      {props.children}
    </section>
  );
}

/** A rule, or the sentence `idle` if its then-part adds nothing to its if-part. */
export function InWords(props: {
  readonly rule: Rule;
  readonly attributes: readonly string[];
  readonly idle: string;
  readonly as?: Wording;
  readonly whole?: boolean;
}): JSX.Element {
  const { antecedent, consequent } = props.rule;
  const adds = Object.entries(consequent).some(([name, to]) => degreeIn(antecedent, name) !== to);
  return adds ? <RuleView as={caseWording.value} {...props} /> : <span>{props.idle}</span>;
}
