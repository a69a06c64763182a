import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { counted, EXERCISE, helpTaken } from '../../../../wasm/src/internal.ts';
import { Button, download, fileName, InputField, sentence } from '../../components/index.ts';
import { PROJECT_ENDING } from '../../files/exporting/save-project.ts';
import { projectOf } from '../../files/project.ts';
import { BLANK, currentDocument } from '../../store/document.ts';
import { EXERCISES } from '../../store/navigation.ts';
import { notify } from '../../store/notices.ts';
import { asError, connect } from '../../worker/client.ts';
import type { Exercise } from './state.ts';

export interface ExerciseProps {
  readonly exercise: Exercise;
  update(change: Partial<Exercise>): void;
}

/** Saves the exercise with its answer and nothing else, and gives the file's name. */
async function saveHandIn(exercise: Exercise, student: string): Promise<string> {
  const { title, description, table, semantics } = currentDocument.peek();
  const views = { [EXERCISE]: { ...exercise, student } };
  const document = { ...BLANK, title, description, table, semantics, views };
  const project = projectOf(document, undefined, EXERCISES);
  const name = fileName(`${student} ${title}`, PROJECT_ENDING);
  download(name, await connect().tasks.writeFile({ project }), 'application/json');
  return name;
}

export function HandIn({ exercise, update }: ExerciseProps): JSX.Element {
  const [saved, setSaved] = useState<{ name: string; of: Exercise }>();
  const student = exercise.student?.trim() ?? '';
  const { hints, reveals } = helpTaken(exercise);
  const save = (): void =>
    void saveHandIn(exercise, student).then(
      (name) => setSaved({ name, of: exercise }),
      (error) => notify({ tone: 'error', text: sentence(asError(error).message) }),
    );
  return (
    <section class="stack close hand-in no-print edits" aria-label="Hand in">
      <div class="row fields">
        <InputField
          label="Your name, to hand it in"
          value={exercise.student ?? ''}
          onInput={(name) => update({ student: name })}
        />
        <Button disabled={!student} onClick={save}>
          Hand in
        </Button>
      </div>
      <p class="hint" role="status">
        {saved?.of === exercise
          ? `Saved as ${saved.name}. Now send that file to your lecturer.`
          : `You get a file to send to your lecturer. It holds your rules, and says that you took ${counted(hints, 'hint')} and ${counted(reveals, 'look')} at the solution.`}
      </p>
    </section>
  );
}
