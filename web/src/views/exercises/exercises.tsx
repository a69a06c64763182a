import './exercises.css';
import type { JSX } from 'preact';
import { EXERCISE } from '../../../../wasm/src/internal.ts';
import { DocumentLogic } from '../../components/document/document-logic.tsx';
import { useFocusCatcher } from '../../components/focus.ts';
import { Button, Choice } from '../../components/index.ts';
import { TableEditor } from '../../editor/table-editor.tsx';
import { description, table, title } from '../../store/document.ts';
import { printPage } from '../../store/print.ts';
import { useViewState } from '../../store/view-state.ts';
import { LESSONS } from './course.ts';
import { CourseList, lessonIndex } from './course-list.tsx';
import { Maker } from './maker.tsx';
import { Marker } from './marker.tsx';
import { NameLine } from './paper.tsx';
import { goTo, type Place, place } from './place.ts';
import { Solver } from './solver.tsx';
import { readExercise } from './state.ts';

function Worksheet(): JSX.Element | null {
  const [exercise, update] = useViewState(EXERCISE, readExercise);
  if (!exercise) return null;
  return (
    <div class="worksheet">
      <section class="stack" aria-label="The table">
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
        <TableEditor label="Table" table={table.value} />
        <DocumentLogic />
      </section>
      <Solver key={title.value} exercise={exercise} update={update} />
    </div>
  );
}

const PARTS = { course: CourseList, solve: Worksheet, make: Maker, mark: Marker };

export function Exercises(): JSX.Element {
  const frame = useFocusCatcher<HTMLDivElement>();
  const Part = PARTS[place.value];
  return (
    <div ref={frame} class="stack catcher" tabIndex={-1}>
      <div class="row exercise-bar no-print">
        <Choice<Place>
          label="What to do with exercises"
          options={[
            ['solve', 'Solve'],
            ['make', 'Make'],
            ['mark', 'Mark'],
          ]}
          value={place.value === 'course' ? 'solve' : place.value}
          onChange={goTo}
        />
        {place.value === 'solve' && (
          <div class="row">
            <Button kind="quiet" onClick={() => goTo('course')}>
              Course
            </Button>
            <Button kind="quiet" onClick={printPage}>
              Print
            </Button>
          </div>
        )}
      </div>
      <Part />
    </div>
  );
}
