// Several rules: checked as a base of the table, or compared with other rules.
import type { ComponentChildren, JSX } from 'preact';
import { counted, type Difference, type Rule, type Table } from '../../../../wasm/src/internal.ts';
import { useFirst } from '../../components/controls.tsx';
import type { Subject } from '../../components/document/subject.tsx';
import { Verdict } from '../../components/evidence/figures.tsx';
import { GLOSSARY } from '../../components/glossary.ts';
import { JobStatus, Message, Term } from '../../components/index.ts';
import { Exportable, type Writing } from '../../files/exporting/offers.ts';
import { type Job, useJob } from '../../worker/use-job.ts';
import { numbering, theoryName } from './answers.tsx';
import { faultsOf, Unproved } from './faults.tsx';
import type { TypedRules } from './tasks.ts';

const CRITERIA = [
  ['sound', 'Sound', GLOSSARY.sound],
  ['complete', 'Complete', GLOSSARY.complete, 'Every true rule follows, but so do false ones.'],
  ['nonRedundant', 'Non-redundant', 'Rules are non-redundant when none follows from the others.'],
  ['saturated', 'Saturated', GLOSSARY.saturated],
  [
    'witnessed',
    'Witnessed',
    'Rules are witnessed when each if-part obeys all the other rules and breaks its own.',
    'A redundant rule can have no witness.',
  ],
] as const;
const MOST_FAULTS = 20;

interface Finding {
  readonly title: string;
  readonly yes: boolean;
  readonly meaning: string;
  readonly faults: readonly JSX.Element[];
  /** Explains a "no" that has no faults to show. */
  readonly otherwise?: string;
}

const headingOf = ({ title, yes }: Finding): string => `${title}: ${yes ? 'yes' : 'no'}`;

/** One fault at first: it is the one to mend next. */
function Criterion(finding: Finding): JSX.Element {
  const [shown, more] = useFirst(finding.faults, 'fault', 1);
  return (
    <section class="paper-section" aria-label={finding.title}>
      <Verdict yes={finding.yes}>
        <h2>{headingOf(finding)}</h2>
        <p class="hint">{finding.meaning}</p>
      </Verdict>
      {!finding.yes &&
        (shown.length > 0 ? shown : [finding.otherwise]).map((fault, at) => (
          <div key={at} class="paper-section ask-fault">
            {fault}
          </div>
        ))}
      {more}
      {shown.length === MOST_FAULTS && <p class="hint">No more than {MOST_FAULTS} are listed.</p>}
    </section>
  );
}

interface Props {
  readonly subject: Subject;
  readonly yours: TypedRules;
}

/** The exported file has the verdicts as comments, so it opens again as rules. */
function Report(
  props: Props & { job: Job<unknown>; findings?: Finding[]; children: ComponentChildren },
): JSX.Element {
  const { subject, yours, findings } = props;
  const about = 'The rules that were checked, with the verdicts but not their evidence.';
  const write = (format: 'text' | 'latex', { tasks, fragment }: Writing) => {
    const numbered = yours.rules.map((rule, at) => ({ ...rule, number: yours.numbers[at] }));
    const heading = [about, ...(findings ?? []).map(headingOf)];
    const options = { semantics: subject.semantics, heading, fragment };
    return tasks.writeFile({ rules: { ...yours, rules: numbered }, format }, options);
  };
  return (
    <>
      <Exportable
        label="Check"
        formats={['text', 'latex']}
        about={about}
        write={findings && write}
      />
      <JobStatus job={props.job} />
      {findings && props.children}
      {findings?.map((finding) => (
        <Criterion key={finding.title} {...finding} />
      ))}
    </>
  );
}

export function Check(props: Props & { readonly table: Table }): JSX.Element {
  const { table, subject, yours } = props;
  const job = useJob(
    ({ gradus, onProgress }) =>
      gradus.check(table, yours.rules, { ...subject.semantics, onProgress }),
    [yours, table],
  );
  const found = job.value;
  const faults = found && faultsOf(table, yours, found.evidence);
  const findings =
    faults &&
    CRITERIA.map(([name, title, meaning, otherwise]) => ({
      title,
      meaning,
      otherwise,
      yes: found[name],
      faults: faults[name],
    }));
  const isBase = found?.complete && found.nonRedundant;
  const lacking = findings?.filter(({ yes }) => !yes).map(({ title }) => title.toLowerCase()) ?? [];
  const faulty = `${isBase ? ', but' : ':'} not ${lacking.join(', not ')}`;
  return (
    <Report {...props} job={job} findings={findings}>
      <Message tone={isBase ? 'success' : 'warning'}>
        <span>
          Your {counted(yours.rules.length, 'rule')} {yours.rules.length === 1 ? 'is' : 'are'}{' '}
          {!isBase && 'not '}a <Term name="base" /> of the table
          {lacking.length > 0 ? faulty : ', saturated and witnessed'}.
        </span>
      </Message>
    </Report>
  );
}

/** Without `other`, the rules are compared with the document's own. */
export function Comparison(props: Props & { readonly other?: TypedRules }): JSX.Element {
  const { subject, yours, other } = props;
  const [theirs, name] = other ? [other, 'the other rules'] : [subject.theory, theoryName.value];
  const job = useJob(
    theirs &&
      (({ gradus, onProgress }) =>
        gradus.equivalence(yours, theirs, { ...subject.semantics, onProgress })),
    [yours, theirs],
  );
  const { equivalent, breaksFirst, breaksSecond, attributes = [] } = job.value ?? {};
  const way = (from: string, to: string, rules?: TypedRules, model?: Difference): Finding => {
    const title = `From ${from} to ${to}`;
    const meaning = `Does every rule of ${to} follow?`;
    if (!model) return { title, meaning, yes: true, faults: [] };
    const rule = (rules ?? theirs)?.rules[model.rule] as Rule;
    const name = `Rule ${rules?.numbers[model.rule] ?? numbering.value(model.rule)}`;
    return {
      title,
      meaning,
      yes: false,
      faults: [<Unproved key={to} {...{ name, rule, from, model, attributes }} />],
    };
  };
  const findings = job.value && [
    way(name, 'yours', yours, breaksFirst),
    way('your rules', name, other, breaksSecond),
  ];
  return (
    <Report {...props} job={job} findings={findings}>
      <Message tone={equivalent ? 'success' : 'warning'}>
        <span>
          <strong>{equivalent ? 'Equivalent.' : 'Not equivalent.'}</strong> Your rules and {name}{' '}
          {!equivalent && 'do not '}have the same <Term name="model">models</Term>.
        </span>
      </Message>
    </Report>
  );
}
