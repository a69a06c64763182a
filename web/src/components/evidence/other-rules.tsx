import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import {
  type Base,
  type BaseRule,
  type Evaluation,
  type Rule,
  sameSet,
} from '../../../../wasm/src/internal.ts';
import { baseWording } from '../base-wording.ts';
import { DegreeCell } from '../degree.tsx';
import { RuleView } from '../rule.tsx';
import { Scroller } from '../scroller.tsx';
import { useShading } from '../shading.ts';
import { FIRST_ROWS, ShowMore } from '../show-more.tsx';

export interface Evidence {
  readonly base: Base;
  readonly index: number;
  readonly numbers: ArrayLike<number>;
  /** Of every rule of the base, then of its background, in the witness of this one. */
  readonly evaluations: readonly Evaluation[];
}

/** A witness is the rule's antecedent A, unless the rule is short. Then it may be a larger set M. */
export function witnessLetter({ antecedent, witness = antecedent }: BaseRule): 'A' | 'M' {
  return sameSet(antecedent, witness) ? 'A' : 'M';
}

/** The proof that a witness obeys the other rules, rule by rule. */
export function OtherRules({ base, index, numbers, evaluations }: Evidence): JSX.Element {
  const [count, setCount] = useState(FIRST_ROWS);
  const letter = witnessLetter(base.rules[index] as BaseRule);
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
  }, [evaluations, numbers]);
  return (
    <>
      <Scroller label="The other rules">
        <table class="data other-rules">
          <thead>
            <tr>
              <th scope="col">
                Rule <span class="math">C ⇒ D</span>
              </th>
              <th scope="col">
                applies <span class="math">S(C,{letter})*</span>
              </th>
              <th scope="col">
                is met <span class="math">S(D,{letter})</span>
              </th>
              <th scope="col">holds</th>
            </tr>
          </thead>
          <tbody>
            {others.slice(0, count).map((other) => (
              <tr key={other}>
                <th scope="row">
                  <span class="rule-number">{numbers[other] ?? 'known'}</span>{' '}
                  <RuleView
                    rule={
                      (base.rules[other] ?? base.background?.[other - base.rules.length]) as Rule
                    }
                    attributes={base.attributes}
                    as={baseWording.value}
                  />
                </th>
                <DegreeCell degree={evaluations[other]?.firing} />
                <DegreeCell degree={evaluations[other]?.consequent} />
                <DegreeCell degree={evaluations[other]?.truth} />
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      <ShowMore noun="rule" total={others.length} shown={count} onShow={setCount} />
      <p class="hint">
        A rule holds fully when its then-part is met at least as far as the rule applies.
      </p>
    </>
  );
}
