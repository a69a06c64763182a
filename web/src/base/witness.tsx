import type { ComponentChildren, JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { counted } from '../../../wasm/src/degrees/wording.ts';
import { degreeIn } from '../../../wasm/src/model/graded-set.ts';
import type { Base, Evaluation } from '../../../wasm/src/model/results.ts';
import type { Rule } from '../../../wasm/src/model/values.ts';
import { Button } from '../components/button.tsx';
import { DegreeCell, DegreeChip } from '../components/degree.tsx';
import { RuleView } from '../components/rule.tsx';
import { Scroller } from '../components/scroller.tsx';
import { useShading } from '../components/shading.ts';
import { Term } from '../components/term.tsx';
import { type Columns, columnsFor } from './columns.ts';
import { baseWording } from './wording.ts';

interface Props {
  readonly base: Base;
  readonly index: number;
  readonly numbers: ArrayLike<number>;
  /** Of every rule of the base, in the antecedent of this one. */
  readonly evaluations: readonly Evaluation[];
}

/** Rows of evidence shown at first, and added by each "Show more". */
export const BATCH = 8;

export function ShowMore(props: {
  left: number;
  noun: string;
  onClick(): void;
}): JSX.Element | null {
  if (props.left <= 0) return null;
  return (
    <p class="hint">
      {counted(props.left, `more ${props.noun}`)}.{' '}
      <Button kind="link" class="no-print" onClick={props.onClick}>
        Show more
      </Button>
    </p>
  );
}

function Portrait({ rule, columns }: { rule: Rule; columns: Columns }): JSX.Element {
  const { shown, added } = columns;
  return (
    <Scroller label="The imagined object">
      <table class="data portrait">
        <thead>
          <tr>
            <td />
            {shown.map((name) => (
              <th key={name} scope="col" class={added.has(name) ? 'added' : undefined}>
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          <tr class="demanded">
            <th scope="row">
              The rule demands <span class="math">B</span>
            </th>
            {shown.map((name) => (
              <DegreeCell key={name} degree={degreeIn(rule.consequent, name)} />
            ))}
          </tr>
          <tr class="imagined">
            <th scope="row">
              The object has <span class="math">A</span>
            </th>
            {shown.map((name) => (
              <DegreeCell
                key={name}
                degree={degreeIn(rule.antecedent, name)}
                marked={added.has(name)}
              />
            ))}
          </tr>
          <tr class="shortfall">
            <td />
            {shown.map((name) => (
              <td key={name}>{added.has(name) && 'too little'}</td>
            ))}
          </tr>
        </tbody>
      </table>
    </Scroller>
  );
}

function Verdict(props: { obeys: boolean; children: ComponentChildren }): JSX.Element {
  return (
    <li class={props.obeys ? 'obeys' : 'breaks'}>
      <span class="verdict-sign" aria-hidden="true">
        {props.obeys ? '✓' : '✗'}
      </span>
      <div>{props.children}</div>
    </li>
  );
}

function OtherRules({ base, index, numbers, evaluations }: Props): JSX.Element {
  const [count, setCount] = useState(BATCH);
  const { level, top } = useShading();
  // Any that it breaks come first, then those that ask the most of it.
  const others = useMemo(() => {
    const weights = evaluations.map(
      ({ truth, firing }) => (truth === top ? 0 : 2) + (level(firing) ?? 0),
    );
    return [...weights.keys()]
      .filter((other) => other !== index)
      .sort(
        (a, b) => (weights[b] ?? 0) - (weights[a] ?? 0) || (numbers[a] ?? 0) - (numbers[b] ?? 0),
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
                applies <span class="math">S(C,A)*</span>
              </th>
              <th scope="col">
                is met <span class="math">S(D,A)</span>
              </th>
              <th scope="col">holds</th>
            </tr>
          </thead>
          <tbody>
            {others.slice(0, count).map((other) => (
              <tr key={other}>
                <th scope="row">
                  <span class="rule-number">{numbers[other]}</span>{' '}
                  <RuleView
                    rule={base.rules[other] as Rule}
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
      <ShowMore left={others.length - count} noun="rule" onClick={() => setCount(4 * count)} />
      <p class="hint">A rule holds fully when it is met at least as far as it applies.</p>
    </>
  );
}

/** A rule's antecedent as an imagined object. The verdicts are computed, never assumed. */
export function Witness(props: Props): JSX.Element {
  const { base, index, evaluations } = props;
  const shading = useShading();
  const [checking, setChecking] = useState(false);
  const rule = base.rules[index] as Rule;
  const own = evaluations[index] as Evaluation;
  const columns = columnsFor(rule, base.attributes, shading);
  const others = evaluations.length - 1;
  const broken = evaluations.filter(
    ({ truth }, at) => at !== index && truth !== shading.top,
  ).length;
  const breaks = own.truth !== shading.top;
  const witnessed = breaks && broken === 0;
  const allOthers = others === 1 ? 'the other rule' : `all ${counted(others, 'other rule')}`;

  return (
    <div class="witness">
      <h3>
        {witnessed && base.complete ? 'Why this rule cannot be left out' : 'Is this rule needed?'}
      </h3>
      <p>Imagine an object that has exactly the rule’s if-part, and nothing more.</p>
      <Portrait rule={rule} columns={columns} />
      {columns.omitted > 0 && (
        <p class="hint">The rule names {counted(columns.omitted, 'more attribute')}.</p>
      )}
      <ul class="verdicts">
        <Verdict obeys={broken === 0}>
          {others === 0 ? (
            <strong>There is no other rule for it to obey.</strong>
          ) : (
            <>
              <strong>
                {broken === 0
                  ? `It obeys ${allOthers}`
                  : `It breaks ${counted(broken, 'other rule')}`}
              </strong>
              {broken === 0 && (
                <>
                  , to degree <DegreeChip degree={shading.top} />
                </>
              )}
              .{' '}
              <Button
                kind="link"
                class="no-print"
                aria-expanded={checking}
                onClick={() => setChecking(!checking)}
              >
                {checking ? 'Hide the check' : 'Show the check'}
              </Button>
            </>
          )}
        </Verdict>
        {checking && (
          <li class="check">
            <OtherRules {...props} />
          </li>
        )}
        <Verdict obeys={!breaks}>
          <strong>It {breaks ? 'breaks' : 'obeys'} this rule</strong>, which holds for it{' '}
          {breaks && 'only '}to degree <DegreeChip degree={own.truth} />.
          <p class="hint">
            It meets the if-part fully, and the then-part to degree {own.consequent}:{' '}
            <span class="math formula">
              S(A,A)* → S(B,A) = {own.firing} → {own.consequent} = {own.truth}
            </span>
          </p>
        </Verdict>
      </ul>
      <p class="conclusion">
        {witnessed ? (
          <>
            So {base.complete ? 'the other rules' : 'the other rules found so far'} would let this
            object pass, and only this one rules it out. The object is the rule’s{' '}
            <Term name="witness" />.
          </>
        ) : (
          <>
            So this object is no <Term name="witness" />, and the rule may follow from the others.
          </>
        )}
      </p>
    </div>
  );
}
