// One rule: how true it is, and how far it follows. Both verdicts come before any evidence.
import type { JSX, RenderableProps } from 'preact';
import { useMemo } from 'preact/hooks';
import {
  confidenceText,
  counted,
  grouped,
  type Rule,
  type Table,
  type Truth,
} from '../../../../wasm/src/internal.ts';
import type { Subject } from '../../components/document/subject.tsx';
import { Derivation, Notation, Verdict } from '../../components/evidence/figures.tsx';
import { objectName } from '../../components/evidence/object-table.tsx';
import { DocumentObjects } from '../../components/evidence/real-objects.tsx';
import { DegreeChip, JobStatus, Term, useShading } from '../../components/index.ts';
import { useJob } from '../../worker/use-job.ts';
import { InWords, numbering, Section, theoryName } from './answers.tsx';
import { Unproved } from './faults.tsx';
import { Proof, provesNothing } from './proof.tsx';

/** Those that break a rule the most, or else those to which it applies the most. */
function useTelling(truth: Truth | undefined): number[] {
  const { level, top, bottom } = useShading();
  return useMemo(() => {
    const ranks =
      truth?.evaluations.map((found) => {
        if (truth.degree !== top) return found.truth === top ? undefined : level(found.truth);
        return found.firing === bottom ? undefined : -(level(found.firing) ?? 0);
      }) ?? [];
    const objects = [...ranks.keys()].filter((at) => ranks[at] !== undefined);
    return objects.sort((a, b) => (ranks[a] ?? 0) - (ranks[b] ?? 0));
  }, [truth]);
}

/** Confidence and truth count different objects, so the one can be full while the other is low. */
function obedience(
  table: Table,
  { evaluations, degree }: Truth,
  worst: number,
  top: string,
): string {
  const obeying = evaluations.filter((found) => found.truth === top).length;
  const meeting = evaluations.filter((found) => found.antecedent === top);
  const [meet, hold] = [meeting.length, meeting.filter((found) => found.consequent === top).length];
  const { antecedent, consequent } = evaluations[worst] ?? {};
  const counts = `${grouped(obeying)} of ${counted(evaluations.length, 'object')} ${obeying === 1 ? 'obeys' : 'obey'} it. ${
    meet === 0
      ? 'None has the if-part in full.'
      : `The if-part holds in full for ${grouped(meet)}, and both parts for ${grouped(hold)}: a confidence of ${confidenceText({ meet, hold })}.`
  }`;
  if (degree === top) return counts;
  if (antecedent === top)
    return `${counts} But a rule is only as true as its worst object makes it.`;
  return `${counts} Truth also counts the objects that have the if-part only in part, and the worst decides: ${objectName(table, worst)} has the if-part to ${antecedent}, and the then-part only to ${consequent}.`;
}

function Degree(
  props: RenderableProps<{ yes: boolean; verb: string; degree: string }>,
): JSX.Element {
  return (
    <div role="status">
      <Verdict yes={props.yes}>
        <strong>
          {props.verb} {!props.yes && 'only '}to degree <DegreeChip degree={props.degree} />.
        </strong>{' '}
        {props.children}
      </Verdict>
    </div>
  );
}

export function RuleAnswer({ subject, rule }: { subject: Subject; rule: Rule }): JSX.Element {
  const { table, theory, semantics } = subject;
  const truthJob = useJob(table && (({ gradus }) => gradus.truthInTable(table, rule, semantics)), [
    rule,
    table,
  ]);
  const entailment = useJob(
    theory &&
      (({ gradus, onProgress }) =>
        gradus.entails(theory, rule, { ...semantics, proof: true, onProgress })),
    [rule, theory],
  );
  const [truth, found] = [truthJob.value, entailment.value];
  const telling = useTelling(truth);
  const { top } = useShading();
  const [holds, some] = [truth?.degree === top, counted(telling.length, 'object')];
  const named = [rule.antecedent, rule.consequent].flatMap(Object.keys);
  const attributes = [...new Set([...subject.attributes, ...named])];
  return (
    <>
      <p class="named-rule">
        <span class="hint">In words</span>{' '}
        <InWords
          rule={rule}
          attributes={attributes}
          as="words"
          idle="This rule adds nothing: its then-part asks for no more than its if-part gives."
        />
      </p>
      <JobStatus job={truthJob} />
      {table && truth && (
        <Section title="In the table">
          <Degree yes={holds} verb="True" degree={truth.degree}>
            {holds ? `No object breaks it; it applies to ${some}.` : `It is broken by ${some}.`}
          </Degree>
          <p>{obedience(table, truth, telling[0] ?? 0, top)}</p>
        </Section>
      )}
      <JobStatus job={entailment} />
      {found && (
        <Section title={`From ${theoryName.value}`}>
          <Degree yes={found.follows} verb="Follows" degree={found.degree}>
            This degree of <Term name="entailment" /> is how much of the then-part the rules derive
            from the if-part: <Notation>S(B,[A])</Notation>.
            {found.follows && found.chain.length === 0 && ' No rule is needed for that.'}
          </Degree>
        </Section>
      )}
      {truth && telling.length > 0 && (
        <Section title={holds ? 'The objects that it applies to' : 'The objects that break it'}>
          <DocumentObjects
            label="Objects"
            objects={telling}
            rule={rule}
            measures={[
              { heading: 'rule applies', of: (at) => truth.evaluations[at]?.firing },
              { heading: 'then-part met', of: (at) => truth.evaluations[at]?.consequent },
              { heading: 'rule holds', of: (at) => truth.evaluations[at]?.truth, marked: !holds },
            ]}
          />
        </Section>
      )}
      {found?.countermodel && (
        <Section title="Why it does not follow in full">
          <Unproved
            rule={rule}
            from={theoryName.value}
            model={found.countermodel}
            attributes={attributes}
          />
        </Section>
      )}
      {theory && found && found.chain.length > 0 && !provesNothing(found) && (
        <Section title={found.follows ? 'How it follows' : 'How that much follows'}>
          <Derivation
            chain={found.chain}
            theory={{ ...theory, attributes }}
            number={numbering.value}
          />
        </Section>
      )}
      <Proof found={found} />
    </>
  );
}
