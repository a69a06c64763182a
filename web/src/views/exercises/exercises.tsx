import './exercises.css';
import type { JSX } from 'preact';
import { EXERCISE } from '../../../../wasm/src/internal.ts';
import { BasePanel } from '../../components/base/base-panel.tsx';
import { useOpenWitness } from '../../components/base/open-witness.ts';
import { DocumentLogic } from '../../components/document/document-logic.tsx';
import { useFocusCatcher } from '../../components/focus.ts';
import { Button, Menu } from '../../components/index.ts';
import { TableEditor } from '../../editor/table-editor.tsx';
import { ShownRulesOffer } from '../../files/exporting/rule-offers.tsx';
import { description, locked, table, title } from '../../store/document.ts';
import { shownWords } from '../../store/own-words.ts';
import { useViewState } from '../../store/view-state.ts';
import { LESSONS } from './course.ts';
import { CourseList, lessonIndex } from './course-list.tsx';
import { Maker } from './maker.tsx';
import { Marker } from './marker.tsx';
import { NameLine } from './paper.tsx';
import { goTo, place } from './place.ts';
import { Solver } from './solver.tsx';
import { readExercise } from './state.ts';

function Worksheet(): JSX.Element | null {
  const [exercise, update] = useViewState(EXERCISE, readExercise);
  const open = useOpenWitness();
  if (!exercise) return null;
  const isRevealed = exercise.revealed && locked.value;
  // In the data's own values a witness would not fit this table of degrees.
  const witness = isRevealed && !shownWords.value ? open : undefined;
  return (
    <div class="worksheet">
      <section class="stack close" aria-label="The table">
        <NameLine name={exercise.student} />
        <h2>
          {title.value || 'Untitled'}{' '}
          {lessonIndex.value >= 0 && (
            <span class="lesson-place">
              {lessonIndex.value + 1} of {LESSONS.length}
            </span>
          )}
        </h2>
        {description.value && <p class="hint">{description.value}</p>}
        <TableEditor label="Table" table={table.value} witness={witness} />
        <DocumentLogic />
        {isRevealed && (
          <section class="stack close" aria-label="Solution">
            <ShownRulesOffer />
            <BasePanel />
            <p class="hint">This is one solution. Other sets of rules can be right too.</p>
          </section>
        )}
      </section>
      <Solver key={title.value} exercise={exercise} update={update} />
    </div>
  );
}

const PARTS = { course: CourseList, solve: Worksheet, make: Maker, mark: Marker };

const FOR_TEACHERS = [
  { label: 'Make an exercise', run: () => goTo('make') },
  { label: 'Mark hand-ins', run: () => goTo('mark') },
];

export function Exercises(): JSX.Element {
  const frame = useFocusCatcher<HTMLDivElement>();
  const Part = PARTS[place.value];
  return (
    <div ref={frame} class="stack close catcher" tabIndex={-1}>
      <div class="row exercise-bar no-print edits">
        {place.value !== 'course' && (
          <Button kind="quiet" onClick={() => goTo('course')}>
            Course
          </Button>
        )}
        {place.value !== 'solve' && locked.value && (
          <Button kind="quiet" onClick={() => goTo('solve')}>
            Back to “{title.value || 'Untitled'}”
          </Button>
        )}
        <Menu label="For teachers" items={FOR_TEACHERS} />
      </div>
      <Part />
    </div>
  );
}
