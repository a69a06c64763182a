import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import {
  confidenceText,
  counted,
  type Entailment,
  grouped,
  type Rule,
  type Table,
  type Theory,
  type Truth,
} from '../../../../wasm/src/internal.ts';
import { useFirst } from '../../components/controls.tsx';
import {
  Breach,
  CountermodelTerm,
  Derivation,
  Notation,
  Verdict,
} from '../../components/evidence/figures.tsx';
import {
  DegreeCell,
  DegreeChip,
  RuleEditor,
  RuleView,
  Scroller,
  Term,
  useShading,
} from '../../components/index.ts';
import { WorkStatus } from '../../components/status.tsx';
import { forReading } from '../../store/own-words.ts';
import { useJob } from '../../worker/use-job.ts';
import { Proof } from './proof.tsx';
import { numbering, type QuestionProps, Suggestion, theoryName } from './question.tsx';

/** How many objects obey a rule, and its confidence among those that have its if-part in full. */
function Obedience({ truth }: { readonly truth: Truth }): JSX.Element {
  const { top } = useShading();
  const { evaluations } = truth;
  const obeying = evaluations.filter((found) => found.truth === top).length;
  const meeting = evaluations.filter((found) => found.antecedent === top);
  const [meet, hold] = [meeting.length, meeting.filter((found) => found.consequent === top).length];
  return (
    <p>
      {grouped(obeying)} of {counted(evaluations.length, 'object')}{' '}
      {obeying === 1 ? 'obeys' : 'obey'} it.{' '}
      {meet === 0
        ? 'None has the if-part in full.'
        : `The if-part holds in full for ${grouped(meet)}, and both parts for ${grouped(hold)}: a confidence of ${confidenceText({ meet, hold })}.`}
    </p>
  );
}

function InTable({ table, truth }: { table: Table; truth: Truth }): JSX.Element {
  const { level, top, bottom } = useShading();
  const holds = truth.degree === top;
  // Those that break it the most, or else those to which it applies the most.
  const objects = useMemo(
    () =>
      [...truth.evaluations.entries()]
        .filter(([, found]) => (holds ? found.firing !== bottom : found.truth !== top))
        .map(([object, found]) => ({
          ...found,
          object,
          rank: holds ? -(level(found.firing) ?? 0) : (level(found.truth) ?? 0),
        }))
        .sort((a, b) => a.rank - b.rank),
    [truth],
  );
  const [shown, more] = useFirst(objects, 'object');
  const some = counted(objects.length, 'object');
  return (
    <section class="paper-section" aria-label="In the table">
      <h2>In the table</h2>
      <div role="status">
        <Verdict yes={holds}>
          <strong>
            True {!holds && 'only '}to degree <DegreeChip degree={truth.degree} />.
          </strong>{' '}
          {holds ? `No object breaks it; it applies to ${some}.` : `It is broken by ${some}.`}
        </Verdict>
      </div>
      <Obedience truth={truth} />
      {objects.length > 0 && (
        <Scroller label="Objects">
          <table class="data ask-objects">
            <thead>
              <tr>
                <th scope="col">
                  Object <Notation>M</Notation>
                </th>
                <th scope="col">
                  rule applies <Notation>S(A,M)*</Notation>
                </th>
                <th scope="col">
                  then-part met <Notation>S(B,M)</Notation>
                </th>
                <th scope="col">
                  rule holds <Notation>‖A ⇒ B‖</Notation>
                </th>
              </tr>
            </thead>
            <tbody>
              {shown.map(({ object, firing, consequent, truth: degree }) => (
                <tr key={object}>
                  <th scope="row">{table.objects[object] || `Row ${object + 1}`}</th>
                  <DegreeCell degree={firing} />
                  <DegreeCell degree={consequent} />
                  <DegreeCell degree={degree} marked={!holds} />
                </tr>
              ))}
            </tbody>
          </table>
        </Scroller>
      )}
      {more}
    </section>
  );
}

function FromTheory(props: { rule: Rule; theory: Theory; found: Entailment }): JSX.Element {
  const { rule, theory, found } = props;
  const { degree, follows, chain, countermodel, attributes } = found;
  return (
    <section class="paper-section" aria-label={`From ${theoryName.value}`}>
      <h2>From {theoryName.value}</h2>
      <div role="status">
        <Verdict yes={follows}>
          <strong>
            Follows {!follows && 'only '}to degree <DegreeChip degree={degree} />.
          </strong>{' '}
          This degree of <Term name="entailment" /> is how much of the then-part the rules derive
          from the if-part: <Notation>S(B,[A])</Notation>.
        </Verdict>
      </div>
      {follows && chain.length === 0 && (
        <p>No rule is needed: the if-part includes the then-part.</p>
      )}
      {countermodel && (
        <>
          <p>
            This <CountermodelTerm /> obeys every rule of {theoryName.value}, but not yours.
          </p>
          <Breach words="Countermodel" model={countermodel} rule={rule} attributes={attributes} />
        </>
      )}
      {chain.length > 0 && (
        <>
          <h3>{follows ? 'How it follows' : 'How that much follows'}</h3>
          <Derivation chain={chain} theory={{ ...theory, attributes }} number={numbering.value} />
        </>
      )}
    </section>
  );
}

export function RuleQuestion({ subject, state, update }: QuestionProps): JSX.Element {
  const { table, theory, semantics, attributes = [] } = subject ?? {};
  const reading = useJob(
    semantics && state.rule.trim()
      ? ({ tasks }) => tasks.typedRule(state.rule, semantics, table?.attributes, forReading())
      : undefined,
    [state.rule, semantics, table],
  );
  const rule = reading.value;
  const truth = useJob(
    rule && table && (({ gradus }) => gradus.truthInTable(table, rule, semantics)),
    [rule],
  );
  const entailment = useJob(
    rule &&
      theory &&
      (({ gradus, onProgress }) =>
        gradus.entails(theory, rule, { ...semantics, proof: true, onProgress })),
    [rule, theory],
  );
  const setRule = (text: string): void => update({ rule: text });
  return (
    <>
      <div class="paper-column">
        <RuleEditor
          label="Your rule"
          rows={1}
          value={state.rule}
          error={reading.error}
          hint={rule ? undefined : <Suggestion of="rule" onTake={setRule} />}
          onInput={setRule}
        />
      </div>
      {rule && (
        <p class="named-rule">
          <span class="hint">In words</span>{' '}
          <RuleView rule={rule} attributes={attributes} as="words" />
        </p>
      )}
      <WorkStatus job={truth} />
      <WorkStatus job={entailment} />
      <div class="columns">
        {table && truth.value && <InTable table={table} truth={truth.value} />}
        {rule && theory && entailment.value && (
          <FromTheory rule={rule} theory={theory} found={entailment.value} />
        )}
      </div>
      {entailment.value && entailment.value.degree !== entailment.value.degrees[0] && (
        <Proof found={entailment.value} />
      )}
    </>
  );
}
