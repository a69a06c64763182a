// A graded set. A table answers from its objects, which needs no base; rules answer by a chain.
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { GradedSet } from '../../../../wasm/src/internal.ts';
import { type Subject, SubjectStatus } from '../../components/document/subject.tsx';
import { Derivation, SetTable } from '../../components/evidence/figures.tsx';
import { Fold } from '../../components/fold.tsx';
import { GradedSetView, JobStatus, Term } from '../../components/index.ts';
import { look } from '../../store/look.ts';
import { isFlag } from '../../store/shapes.ts';
import { useJob } from '../../worker/use-job.ts';
import { numbering, Section, theoryName } from './answers.tsx';
import { useApplied, WhatFollows } from './case-answer.tsx';

interface Props {
  readonly subject: Subject;
  readonly set: GradedSet;
}

const showsChain = look('ask:least-model', isFlag, false);

function LeastModel({ subject: { theory, semantics }, set }: Props): JSX.Element {
  const job = useJob(
    theory &&
      (({ gradus, onProgress }) => gradus.leastModel(theory, set, { ...semantics, onProgress })),
    [set, theory],
  );
  const { leastModel, chain = [], attributes = [] } = job.value ?? {};
  return (
    <>
      <SubjectStatus needsBase />
      <JobStatus job={job} />
      {theory && leastModel && (
        <Section title="Least model">
          <p role="status">
            Under {theoryName.value}, the <Term name="least model" /> of your{' '}
            <Term name="graded set" /> is{' '}
            <GradedSetView set={leastModel} over={set} attributes={attributes} whole />.
            {chain.length === 0 && ' No rule adds anything: your set obeys them all already.'}
          </p>
          <SetTable
            label="The set and its least model"
            attributes={attributes}
            change={{ antecedent: set, consequent: leastModel }}
            rows={[
              { words: 'Your set', symbol: 'M', set },
              { words: 'Least model', symbol: '[M]', set: leastModel, result: true },
            ]}
          />
          {chain.length > 0 && (
            <Derivation chain={chain} theory={{ ...theory, attributes }} number={numbering.value} />
          )}
        </Section>
      )}
    </>
  );
}

export function SetAnswer(props: Props): JSX.Element {
  const { subject, set } = props;
  const cases = useMemo(
    () => ({ objects: ['1'], attributes: Object.keys(set), rows: [Object.values(set)] }),
    [set],
  );
  const job = useApplied(subject.table && cases);
  if (!subject.table) return <LeastModel {...props} />;
  return (
    <>
      <WhatFollows job={job} chosen={0} />
      <Fold summary="How the base derives it" open={showsChain}>
        <LeastModel {...props} />
      </Fold>
    </>
  );
}
