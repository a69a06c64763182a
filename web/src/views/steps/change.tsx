// What happened in a frame, in words and worked out.
import type { JSX } from 'preact';
import {
  counted,
  type Rule,
  type Semantics,
  type Step,
  type Theory,
} from '../../../../wasm/src/internal.ts';
import { Absorption } from '../../components/evidence/absorption.tsx';
import {
  Derivation,
  inOrder,
  NamedRule,
  Notation,
  Premises,
} from '../../components/evidence/figures.tsx';
import { JobStatus, Term } from '../../components/index.ts';
import { useJob } from '../../worker/use-job.ts';
import type { Frame, Route, Trace } from './route.ts';

export interface Film {
  readonly start: Theory;
  readonly semantics: Semantics;
  readonly trace: Trace;
  readonly route: Route;
}

export function titleOf({ route }: Film, { stage, rule = 0, taken }: Frame): string {
  if (stage === 'start') return 'The start';
  if (stage === 'saturate') return `Saturate rule ${rule + 1}`;
  if (stage === 'drop') return `Drop rule ${rule + 1}`;
  const using = (route.steps[taken - 1] as Step).using + 1;
  return `Step ${taken} of ${route.steps.length}: rule ${rule + 1} absorbs from rule ${using}`;
}

function Plan({ start }: Film): JSX.Element {
  return (
    <>
      <p>
        Three stages turn this <Term name="theory" /> of {counted(start.rules.length, 'rule')} into
        an <Term name="equivalent" /> one that is <Term name="witnessed" />.
      </p>
      <ol class="steps-plan">
        <li>
          <Term name="saturated">Saturate</Term>: give each then-part all that follows from its
          if-part.
        </li>
        <li>
          Drop each rule that is <Term name="redundant" />.
        </li>
        <li>
          Reduce: let an if-part absorb what another rule concludes from it, until no such{' '}
          <Term explanation="An elementary step replaces the if-part A of one rule by A ∪ (S(C,A)* ⊗ D), where C ⇒ D is another rule.">
            elementary step
          </Term>{' '}
          changes anything.
        </li>
      </ol>
    </>
  );
}

function Saturation({ film, rule }: { film: Film; rule: number }): JSX.Element {
  const { start, semantics, trace } = film;
  const given = start.rules[rule] as Rule;
  const job = useJob(
    ({ gradus, onProgress }) =>
      gradus.leastModel(start, given.antecedent, { ...semantics, onProgress }),
    [start, given, semantics],
  );
  return (
    <>
      <NamedRule name="Before" rule={given} attributes={start.attributes} />
      <NamedRule name="After" rule={trace.saturated[rule] as Rule} attributes={start.attributes} />
      <p>
        The then-part becomes the <Term name="least model" /> <Notation>[A]</Notation> of the
        if-part A, under the starting rules.
      </p>
      <JobStatus job={job} />
      {job.value?.chain.length === 0 && <p>No rule adds anything, so that is A itself.</p>}
      {job.value && job.value.chain.length > 0 && (
        <Derivation chain={job.value.chain} theory={start} number={inOrder} />
      )}
    </>
  );
}

export function Change({ film, frame }: { film: Film; frame: Frame }): JSX.Element {
  const { stage, rule = 0, theory } = frame;
  if (stage === 'start') return <Plan {...film} />;
  if (stage === 'saturate') return <Saturation key={rule} film={film} rule={rule} />;
  if (stage === 'reduce') {
    return <Absorption step={film.route.steps[frame.taken - 1] as Step} theory={theory} />;
  }
  const because = film.trace.removals[frame.dropped - 1]?.because ?? [];
  return (
    <>
      <NamedRule
        name={`Rule ${rule + 1}`}
        rule={theory.rules[rule] as Rule}
        attributes={theory.attributes}
      />
      <Premises key={rule} because={because} theory={theory} />
      <p>
        So it is <Term name="redundant" />, and the theory says the same without it.
      </p>
    </>
  );
}
