import '../common/common.css';
import './exercises.css';
import type { JSX } from 'preact';
import { DocumentLogic } from '../../base/document-logic.tsx';
import { TableEditor } from '../../components/index.ts';
import { description, table, title } from '../../store/document.ts';
import { useViewState } from '../../store/view-state.ts';
import { useFocusCatcher } from '../common/focus.ts';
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
