import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import {
  type BaseRule,
  counted,
  degreeIn,
  type Evaluation,
} from '../../../../wasm/src/internal.ts';
import { Button } from '../button.tsx';
import { DegreeCell, DegreeChip } from '../degree.tsx';
import { Scroller } from '../scroller.tsx';
import { useShading } from '../shading.ts';
import { Term } from '../term.tsx';
import { ColumnNames } from './column-names.tsx';
import { type Columns, columnsFor } from './columns.ts';
import { type Evidence, OtherRules, witnessLetter } from './other-rules.tsx';
import { KnownFacts } from './own-values.tsx';

function Portrait(props: { rule: BaseRule; columns: Columns; graded: boolean }): JSX.Element {
  const { rule, columns, graded } = props;
  const { shown, added } = columns;
  return (
    <Scroller label="The imagined object">
      <table class="data portrait">
        <thead>
          <tr>
            <ColumnNames shown={shown} added={added} />
          </tr>
        </thead>
        <tbody>
          <tr class="demanded">
            <th scope="row">
              The rule demands&nbsp;<span class="math">B</span>
            </th>
            {shown.map((name) => (
              <DegreeCell key={name} degree={degreeIn(rule.consequent, name)} />
            ))}
          </tr>
          <tr class="imagined">
            <th scope="row">
              The object has&nbsp;<span class="math">{witnessLetter(rule)}</span>
            </th>
            {shown.map((name) => (
              <DegreeCell
                key={name}
                degree={degreeIn(rule.witness ?? rule.antecedent, name)}
                marked={added.has(name)}
              />
            ))}
          </tr>
          <tr class="shortfall">
            <td />
            {shown.map((name) => (
              <td key={name}>{added.has(name) && (graded ? 'too little' : 'missing')}</td>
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

function OwnDegree(props: { own: Evaluation; breaks: boolean; letter: string }): JSX.Element {
  const { own, breaks, letter } = props;
  return (
    <>
      , which holds for it {breaks && 'only '}to degree <DegreeChip degree={own.truth} />.
      <p class="hint">
        It meets the if-part fully, and the then-part to degree {own.consequent}:{' '}
        <span class="math formula">
          S(A,{letter})* → S(B,{letter}) = {own.firing} → {own.consequent} = {own.truth}
        </span>
      </p>
    </>
  );
}

/** A rule's witness as an imagined object. The verdicts are computed, never assumed. */
export function Witness(props: Evidence & { readonly inOwnWords?: boolean }): JSX.Element {
  const { base, index, evaluations } = props;
  const shading = useShading();
  const [checking, setChecking] = useState(false);
  const rule = base.rules[index] as BaseRule;
  const letter = witnessLetter(rule);
  const own = evaluations[index] as Evaluation;
  const columns = columnsFor(
    { ...rule, antecedent: rule.witness ?? rule.antecedent },
    base.attributes,
    shading,
  );
  const others = base.rules.length - 1;
  const hasBackground = evaluations.length > base.rules.length;
  const broken = evaluations.filter(
    ({ truth }, at) => at !== index && truth !== shading.top,
  ).length;
  const breaks = own.truth !== shading.top;
  const witnessed = breaks && broken === 0;
  const inOwnWords = props.inOwnWords === true;
  const graded = base.degrees.length > 2 && !inOwnWords;
  const helpers = `the other rules${hasBackground ? ' and the background' : ''}`;
  const allOthers = [
    ['', 'the other rule', 'both other rules'][others] ?? `all ${counted(others, 'other rule')}`,
    hasBackground && 'the background',
  ]
    .filter(Boolean)
    .join(' and ');

  return (
    <div class="witness">
      <h3>
        {witnessed && base.complete ? 'Why this rule cannot be left out' : 'Is this rule needed?'}
      </h3>
      {inOwnWords ? (
        <>
          <p>
            Imagine an object of which you know{' '}
            {letter === 'A'
              ? 'only the rule’s if-part'
              : `the rule’s if-part, and only what ${helpers} add to it`}
            .
          </p>
          <KnownFacts rule={rule} attributes={base.attributes} lacking={columns.added} />
        </>
      ) : (
        <>
          <p>
            {letter === 'A'
              ? 'Imagine an object that has exactly the rule’s if-part, and nothing more.'
              : `Imagine an object that has the rule’s if-part, and only what ${helpers} add to it.`}
          </p>
          <Portrait rule={rule} columns={columns} graded={graded} />
          {columns.omitted > 0 && (
            <p class="hint">The rule names {counted(columns.omitted, 'more attribute')}.</p>
          )}
        </>
      )}
      <ul class="verdicts">
        <Verdict obeys={broken === 0}>
          {others === 0 && !hasBackground ? (
            <strong>There is no other rule for it to obey.</strong>
          ) : (
            <>
              <strong>
                {broken === 0
                  ? `It obeys ${allOthers}`
                  : `It breaks ${counted(broken, 'other rule')}`}
              </strong>
              {broken === 0 && graded && (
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
          <strong>It {breaks ? 'breaks' : 'obeys'} this rule</strong>
          {graded ? (
            <OwnDegree own={own} breaks={breaks} letter={letter} />
          ) : (
            `: it has the if-part, ${breaks ? 'but not all' : 'and all'} of the then-part.`
          )}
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
