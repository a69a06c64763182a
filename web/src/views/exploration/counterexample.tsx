import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import {
  type CounterexampleCheck,
  type Degree,
  gradedSet,
  type Rule,
  type Semantics,
  type Theory,
} from '../../../../wasm/src/internal.ts';
import { Fares } from '../../components/evidence/evaluation.tsx';
import { Form } from '../../components/form.tsx';
import {
  Button,
  InputField,
  JobStatus,
  Message,
  RuleView,
  SelectField,
} from '../../components/index.ts';
import { useJob } from '../../worker/use-job.ts';
import type { Example } from './state.ts';

interface Props {
  readonly draft: Example;
  readonly question: Rule;
  /** The accepted rules, of which there are `withdrawable`, and then the background. */
  readonly accepted: Theory;
  readonly withdrawable: number;
  readonly semantics: Semantics;
  readonly degrees: readonly Degree[];
  /** For an object that is given no name. */
  readonly usualName: string;
  onChange(draft: Example | undefined): void;
  onAdd(example: Example): void;
  onWithdraw(rule: Rule): void;
}

function Verdict({ check, ...props }: Props & { check: CounterexampleCheck }): JSX.Element {
  const { accepted, onWithdraw } = props;
  return (
    <>
      <Message tone={check.valid ? 'success' : check.breaksQuestion ? 'note' : 'warning'}>
        <span>
          <strong>
            {check.valid && 'This is a counterexample.'}
            {!check.breaksQuestion && 'This object obeys the rule.'}
            {!check.valid && check.breaksQuestion && 'This object breaks the rule.'}
          </strong>{' '}
          It <Fares evaluation={check.question} />
        </span>
      </Message>
      {check.conflicts.map(({ rule: index, evaluation }) => {
        const rule = accepted.rules[index] as Rule;
        const isAnswer = index < props.withdrawable;
        return (
          <Message key={index} tone="warning">
            <span>
              <strong>
                It contradicts a rule that you {isAnswer ? 'accepted' : 'take for granted'}:
              </strong>{' '}
              <RuleView rule={rule} attributes={accepted.attributes} />. It{' '}
              <Fares evaluation={evaluation} />
            </span>
            {isAnswer && <Button onClick={() => onWithdraw(rule)}>Withdraw that rule</Button>}
          </Message>
        );
      })}
    </>
  );
}

/** The form for an object, checked as it is entered. */
export function Counterexample(props: Props): JSX.Element {
  const { draft, question, accepted, semantics, degrees, onChange } = props;
  const { attributes } = accepted;
  const job = useJob(
    ({ gradus }) => {
      const object = gradedSet(attributes.map((name, at) => [name, draft.row[at] as Degree]));
      return gradus.checkCounterexample(accepted, question, object, semantics);
    },
    [accepted, question, JSON.stringify(draft.row), semantics],
  );
  useLayoutEffect(() => {
    // It takes over from the button that opened it, but not when the view is merely resumed.
    const name = document.querySelector<HTMLElement>('.counterexample input');
    if (document.activeElement === document.body) name?.focus({ preventScroll: true });
  }, []);
  const add = (): void => {
    if (job.value?.valid) props.onAdd({ ...draft, name: draft.name.trim() || props.usualName });
  };
  return (
    <Form class="stack counterexample" aria-label="Counterexample" onSubmit={add}>
      <InputField
        label="Name of the counterexample"
        placeholder={props.usualName}
        value={draft.name}
        onInput={(name) => onChange({ ...draft, name })}
      />
      <div class="row fields">
        {attributes.map((attribute, at) => (
          <SelectField
            key={attribute}
            label={attribute}
            options={degrees.map((degree) => [degree, degree])}
            value={draft.row[at] as Degree}
            onChange={(degree) => onChange({ ...draft, row: draft.row.with(at, degree) })}
          />
        ))}
      </div>
      <div class="stack close counterexample-verdict" aria-live="polite">
        <JobStatus job={job} />
        {job.value && <Verdict {...props} check={job.value} />}
      </div>
      <div class="row">
        <Button kind="primary" type="submit" disabled={!job.value?.valid}>
          Add the counterexample
        </Button>
        <Button onClick={() => onChange(undefined)}>Back to the question</Button>
      </div>
    </Form>
  );
}
