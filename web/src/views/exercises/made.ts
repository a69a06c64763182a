import { useMemo } from 'preact/hooks';
import { EXERCISE } from '../../../../wasm/src/internal.ts';
import * as store from '../../store/document.ts';
import { EXERCISES } from '../../store/navigation.ts';
import { vocabulary } from '../../store/result.ts';
import { fieldsOf } from '../../store/shapes.ts';
import { useViewState } from '../../store/view-state.ts';
import { type Job, useJob } from '../../worker/use-job.ts';
import { type ExerciseForm, readExercise, readExerciseForm } from './state.ts';
import type { Generated } from './tasks.ts';

interface Made {
  readonly form: ExerciseForm;
  update(change: Partial<ExerciseForm>): void;
  /** Draws the table of a seed. */
  readonly job: Job<Generated>;
  /** Undefined while there is no sound table. */
  readonly exercise?: store.Document;
}

/** The lecturer's form, and the exercise that it describes. An open exercise fills it in at first. */
export function useMadeExercise(): Made {
  const [stored, update] = useViewState<Partial<ExerciseForm>>(EXERCISES, fieldsOf);
  const document = store.currentDocument.value;
  const form = readExerciseForm({ ...readExercise(document.views[EXERCISE]), ...stored });
  const { source, goal, note, ...recipe } = form;
  const seeded = source === 'seed';
  const job = useJob(seeded ? ({ tasks }) => tasks.generateExercise(recipe) : undefined, [
    JSON.stringify(recipe),
  ]);
  const isSound = document.input === 'table' && vocabulary.value;
  const { title, description, table, semantics } = seeded
    ? { description: undefined, ...job.value }
    : { ...document, semantics: isSound ? document.semantics : undefined };
  // Only the table goes out. A typed theory or a view's state could give the answer away, and a
  // focus would change what the solution is.
  const exercise = useMemo(() => {
    if (title === undefined || !table || !semantics) return undefined;
    const views = { [EXERCISE]: { goal, note } };
    return { ...store.BLANK, title, description, table, semantics, views };
  }, [title, description, table, semantics, goal, note]);
  return { form, update, job, exercise };
}
