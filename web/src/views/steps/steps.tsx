import './steps.css';
import type { JSX } from 'preact';
import { useStartingTheory } from '../../components/document/starting-theory.tsx';
import { currentSubject, PaperExample, SubjectStatus } from '../../components/document/subject.tsx';
import { Checkbox, JobStatus } from '../../components/index.ts';
import { currentView, turnTo } from '../../store/navigation.ts';
import { OlderMethod } from './older-method.tsx';
import { Replay } from './replay.tsx';

export function Steps(): JSX.Element {
  const isOlder = currentView.value === 'older-method';
  const subject = currentSubject();
  const starting = useStartingTheory(subject);
  const Method = isOlder ? OlderMethod : Replay;
  return (
    <>
      <div class="row steps-switch no-print">
        <p class="hint edits">
          The paper’s <PaperExample number={2} /> takes six steps. Its <PaperExample number={1} />{' '}
          takes one, and the older method fails on it.
        </p>
        <Checkbox checked={isOlder} onChange={(on) => turnTo(on ? 'older-method' : 'steps')}>
          The older method
        </Checkbox>
      </div>
      <SubjectStatus needsBase />
      <JobStatus job={starting} />
      <Method start={starting.value} semantics={subject?.semantics} />
    </>
  );
}
