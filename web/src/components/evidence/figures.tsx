// The figures in which the views show their evidence.
import './evidence.css';
import type { ComponentChildren, JSX } from 'preact';
import {
  type Countermodel,
  counted,
  degreeIn,
  type Evaluation,
  type GradedSet,
  type Inference,
  type Rule,
  type Theory,
} from '../../../../wasm/src/internal.ts';
import { useFirst } from '../controls.tsx';
import { DataTable } from '../data-table.tsx';
import { DegreeCell, DegreeChip, GradedSetView, RuleView, Term, useShading } from '../index.ts';
import { columnsFor } from './columns.ts';

/** What a rule is called, by its index. */
export type Numbering = (index: number) => number;
export const inOrder: Numbering = (index) => index + 1;

export function Notation({ children }: { readonly children: ComponentChildren }): JSX.Element {
  return <span class="math notation-beside">{children}</span>;
}

export function Verdict(props: { yes: boolean; children: ComponentChildren }): JSX.Element {
  return (
    <div class={`paper-verdict ${props.yes ? 'obeys' : 'breaks'}`}>
      <span class="verdict-sign" aria-hidden="true">
        {props.yes ? '✓' : '✗'}
      </span>
      <div>{props.children}</div>
    </div>
  );
}

/** A rule displayed on a line of its own, under its name. */
export function NamedRule(props: {
  readonly name: ComponentChildren;
  readonly rule: Rule;
  readonly attributes: readonly string[];
}): JSX.Element {
  return (
    <p class="named-rule">
      <span class="hint">{props.name}</span>{' '}
      <RuleView rule={props.rule} attributes={props.attributes} as="notation" />
    </p>
  );
}

export interface SetRow {
  readonly words: string;
  readonly symbol: string;
  readonly set: GradedSet;
  /** The last line of a sum: ruled off, with the columns that matter outlined. */
  readonly result?: boolean;
}

/** Graded sets under one another. The columns that matter are those that `change` adds to. */
export function SetTable(props: {
  readonly label: string;
  readonly rows: readonly SetRow[];
  readonly change: Rule;
  readonly attributes: readonly string[];
}): JSX.Element {
  const { shown, added, omitted } = columnsFor(props.change, props.attributes, useShading());
  return (
    <>
      <DataTable label={props.label} class="set-table" headings={['', ...shown]}>
        {props.rows.map(({ words, symbol, set, result }) => (
          <tr key={symbol} class={result ? 'result' : undefined}>
            <th scope="row">
              {words} <Notation>{symbol}</Notation>
            </th>
            {shown.map((name) => (
              <DegreeCell
                key={name}
                degree={degreeIn(set, name)}
                marked={result && added.has(name)}
              />
            ))}
          </tr>
        ))}
      </DataTable>
      {omitted > 0 && <p class="hint">And {counted(omitted, 'more attribute')}.</p>}
    </>
  );
}

/** How far a rule holds in a set M, worked out. */
export function Working({ evaluation }: { readonly evaluation: Evaluation }): JSX.Element {
  const { firing, consequent, truth } = evaluation;
  return (
    <p>
      The rule applies to degree <DegreeChip degree={firing} />, but its then-part is met only to{' '}
      <DegreeChip degree={consequent} />, so it holds to degree <DegreeChip degree={truth} />:{' '}
      <Notation>
        S(A,M)* → S(B,M) = {firing} → {consequent} = {truth}
      </Notation>
    </p>
  );
}

/** A graded set beside a rule that it breaks. */
export function Breach(props: {
  readonly words: string;
  readonly model: Countermodel;
  readonly rule: Rule;
  readonly attributes: readonly string[];
}): JSX.Element {
  const { words, model, rule, attributes } = props;
  return (
    <div class="breach">
      <SetTable
        label={words}
        attributes={attributes}
        change={{ antecedent: model.set, consequent: rule.consequent }}
        rows={[
          { words: 'If-part', symbol: 'A', set: rule.antecedent },
          { words: 'Then-part', symbol: 'B', set: rule.consequent },
          { words, symbol: 'M', set: model.set, result: true },
        ]}
      />
      <Working evaluation={model.evaluation} />
    </div>
  );
}

export function CountermodelTerm(): JSX.Element {
  return (
    <Term explanation="A countermodel is an imagined object that obeys some rules fully, yet breaks the rule in question.">
      countermodel
    </Term>
  );
}

/** A chain of rules, each of which adds to a graded set. */
export function Derivation(props: {
  readonly chain: readonly Inference[];
  readonly theory: Theory;
  readonly number: Numbering;
}): JSX.Element {
  const { chain, theory, number } = props;
  const { attributes } = theory;
  const [shown, more] = useFirst(chain, 'link', 12);
  return (
    <>
      <ol class="derivation" aria-label="Chain of rules">
        <li>
          <p>
            Start with <GradedSetView set={chain[0]?.before ?? {}} attributes={attributes} />.
          </p>
        </li>
        {shown.map(({ using, firing, absorbed, before, after }, at) => (
          <li key={at}>
            <NamedRule
              name={`Rule ${number(using)}`}
              rule={theory.rules[using] as Rule}
              attributes={attributes}
            />
            <p>
              applies to degree <DegreeChip degree={firing} /> and brings{' '}
              <GradedSetView set={absorbed} attributes={attributes} />, which makes{' '}
              <GradedSetView set={after} over={before} attributes={attributes} />.
            </p>
          </li>
        ))}
      </ol>
      {more}
    </>
  );
}

/** The rules that another follows from. */
export function Premises(props: {
  readonly because: readonly number[];
  readonly theory: Theory;
}): JSX.Element {
  const { because, theory } = props;
  const [shown, more] = useFirst(because, 'rule');
  if (because.length === 0) return <p>It holds in every graded set, so it says nothing.</p>;
  return (
    <>
      <p>It follows from {because.length === 1 ? 'this rule' : 'these rules'}:</p>
      {shown.map((index) => (
        <NamedRule
          key={index}
          name={`Rule ${index + 1}`}
          rule={theory.rules[index] as Rule}
          attributes={theory.attributes}
        />
      ))}
      {more}
    </>
  );
}
