import './exercises.css';
import type { JSX } from 'preact';
import { DocumentLogic } from '../../components/document/document-logic.tsx';
import { useFocusCatcher } from '../../components/focus.ts';
import { TableEditor } from '../../editor/table-editor.tsx';
import { description, table, title } from '../../store/document.ts';
import { useViewState } from '../../store/view-state.ts';
import { Maker } from './maker.tsx';
import { Solver } from './solver.tsx';
import { EXERCISE, readExercise } from './state.ts';

export function Exercises(): JSX.Element {
  const [exercise, update] = useViewState(EXERCISE, readExercise);
  const frame = useFocusCatcher<HTMLDivElement>();
  return (
    <div ref={frame} class="catcher" tabIndex={-1}>
      {exercise ? (
        <div class="worksheet">
          <section class="stack" aria-label="The table">
            <h2>{title.value || 'Untitled'}</h2>
            {description.value && <p class="hint">{description.value}</p>}
            <TableEditor label="Table" table={table.value} />
            <DocumentLogic />
          </section>
          <Solver exercise={exercise} update={update} />
        </div>
      ) : (
        <Maker />
      )}
    </div>
  );
}
