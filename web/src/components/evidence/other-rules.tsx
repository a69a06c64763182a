import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import {
  type Base,
  type BaseRule,
  type Rule,
  type Semantics,
  sameSet,
  type Theory,
} from '../../../../wasm/src/internal.ts';
import { useJob } from '../../worker/use-job.ts';
import { baseWording } from '../base-wording.ts';
import { useFirst } from '../controls.tsx';
import { DataTable } from '../data-table.tsx';
import { DegreeCell } from '../degree.tsx';
import { JobStatus } from '../progress.tsx';
import { RuleView } from '../rule.tsx';
import { useShading } from '../shading.ts';
import { Notation } from './figures.tsx';

/** One rule of a base. */
export interface Judged {
  readonly base: Base;
  readonly index: number;
  /** What each rule is called in the list. */
  readonly numbers: ArrayLike<number>;
  readonly semantics: Semantics;
}

/** All that a witness is held against: the base, and then its background. */
export function theoryOf({ attributes, rules, background = [] }: Base): Theory {
  return { attributes, rules: background.length > 0 ? [...rules, ...background] : rules };
}

/** A witness is the rule's antecedent A, unless the rule is short. Then it may be a larger set M. */
export function witnessLetter({ antecedent, witness = antecedent }: BaseRule): 'A' | 'M' {
  return sameSet(antecedent, witness) ? 'A' : 'M';
}

/** The proof that a witness obeys the other rules, rule by rule. */
export function OtherRules({ base, index, numbers, semantics }: Judged): JSX.Element {
  const rule = base.rules[index] as BaseRule;
  const letter = witnessLetter(rule);
  const settled = { ...semantics, degrees: base.degrees };
  const job = useJob(
    ({ gradus }) => gradus.truthInSet(theoryOf(base), rule.witness ?? rule.antecedent, settled),
    [base.rules, index],
  );
  const evaluations = job.value?.evaluations ?? [];
  const { level, top } = useShading();
  // Any that it breaks come first, then those that ask the most of it.
  const others = useMemo(() => {
    const weights = evaluations.map(
      ({ truth, firing }) => (truth === top ? 0 : 2) + (level(firing) ?? 0),
    );
    return [...weights.keys()]
      .filter((other) => other !== index)
      .sort(
        (a, b) =>
          (weights[b] ?? 0) - (weights[a] ?? 0) || (numbers[a] ?? a + 1) - (numbers[b] ?? b + 1),
      );
  }, [job.value, numbers]);
  const [shown, more] = useFirst(others, 'rule');
  const headings = [
    ['Rule', 'C ⇒ D'],
    ['applies', `S(C,${letter})*`],
    ['is met', `S(D,${letter})`],
    ['holds'],
  ].map(([words, symbol]) => [words, ' ', symbol && <Notation key={words}>{symbol}</Notation>]);
  if (!job.value) return <JobStatus job={job} />;
  return (
    <>
      <DataTable label="The other rules" class="other-rules" headings={headings}>
        {shown.map((other) => (
          <tr key={other}>
            <th scope="row">
              <span class="rule-number">{numbers[other] ?? 'known'}</span>{' '}
              <RuleView
                rule={(base.rules[other] ?? base.background?.[other - base.rules.length]) as Rule}
                attributes={base.attributes}
                as={baseWording.value}
              />
            </th>
            <DegreeCell degree={evaluations[other]?.firing} />
            <DegreeCell degree={evaluations[other]?.consequent} />
            <DegreeCell degree={evaluations[other]?.truth} />
          </tr>
        ))}
      </DataTable>
      {more}
      <p class="hint">
        A rule holds fully when its then-part is met at least as far as the rule applies.
      </p>
    </>
  );
}
