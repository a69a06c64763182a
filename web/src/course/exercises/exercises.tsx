import '../common/common.css';
import './exercises.css';
import type { JSX } from 'preact';
import { Button, Message, TableEditor } from '../../components/index.ts';
import { currentView, HOME, showView } from '../../shell/navigation.ts';
import { description, semantics, table, title } from '../../store/document.ts';
import { vocabulary } from '../../store/result.ts';
import { useFocusCatcher } from '../common/focus.ts';
import { SemanticsNote } from '../common/semantics-note.tsx';
import { useStored } from '../common/use-stored.ts';
import { Maker } from './maker.tsx';
import { Solver } from './solver.tsx';
import { EXERCISE, EXERCISES, readExercise } from './state.ts';

export function Exercises(): JSX.Element {
  const [exercise, update] = useStored(EXERCISE, readExercise);
  const frame = useFocusCatcher<HTMLDivElement>();
  return (
    <div ref={frame} class="catcher" tabIndex={-1}>
      {exercise ? (
        <div class="worksheet">
          <section class="stack" aria-label="The table">
            <h2>{title.value || 'Untitled'}</h2>
            {description.value && <p class="hint">{description.value}</p>}
            <TableEditor label="Table" table={table.value} />
            <SemanticsNote semantics={semantics.value} degrees={vocabulary.value?.degrees} />
          </section>
          <Solver exercise={exercise} update={update} />
        </div>
      ) : (
        <Maker />
      )}
    </div>
  );
}

/** Stands in for the base, and for views that would reveal it, during an exercise. */
export function HiddenBase(): JSX.Element {
  return (
    <Message>
      <span>
        {currentView.value === HOME
          ? 'This table is an exercise, so its base is hidden'
          : 'This view would give the exercise away, so it is closed'}{' '}
        until you reveal the solution.
      </span>
      <Button kind="primary" onClick={() => showView(EXERCISES)}>
        Go to the exercise
      </Button>
    </Message>
  );
}
