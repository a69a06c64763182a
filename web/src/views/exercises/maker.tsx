import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { counted } from '../../../../wasm/src/internal.ts';
import { LogicControls } from '../../components/document/logic-controls.tsx';
import { LogicFields } from '../../components/document/logic-fields.tsx';
import { InputFault, NeedsTable } from '../../components/document/readiness.tsx';
import {
  Button,
  Choice,
  JobStatus,
  numbered,
  SelectField,
  ShadingContext,
  shadingOf,
  Term,
} from '../../components/index.ts';
import { TableEditor } from '../../editor/table-editor.tsx';
import * as store from '../../store/document.ts';
import { EXERCISES } from '../../store/navigation.ts';
import { notify } from '../../store/notices.ts';
import { currentBase, vocabulary } from '../../store/result.ts';
import { useViewState } from '../../store/view-state.ts';
import { useJob } from '../../worker/use-job.ts';
import { Checklist, GOAL_TITLES } from './goals.tsx';
import { Handout } from './handout.tsx';
import { EXERCISE, type ExerciseForm, GOALS, readExerciseForm, SIZES } from './state.ts';

interface FormProps {
  readonly form: ExerciseForm;
  update(change: Partial<ExerciseForm>): void;
}

function RecipeFields({ form, update, invalid }: FormProps & { invalid: boolean }): JSX.Element {
  const sizes = { objects: 'Objects', attributes: 'Attributes', degrees: 'Degrees' } as const;
  return (
    <div class="row fields no-print">
      <div class="field">
        <span>
          <Term explanation="The seed is a number that fixes the random table: the same seed and settings give the same table on any device.">
            Seed
          </Term>
        </span>
        <div class="row">
          <input
            type="text"
            inputMode="numeric"
            size={8}
            aria-label="Seed"
            aria-invalid={invalid}
            value={form.seed}
            onInput={({ currentTarget }) => update({ seed: currentTarget.value })}
          />
          <Button onClick={() => update({ seed: String(Math.floor(Math.random() * 100_000)) })}>
            Another
          </Button>
        </div>
      </div>
      {(['objects', 'attributes', 'degrees'] as const).map((size) => (
        <SelectField
          key={size}
          label={sizes[size]}
          options={numbered(SIZES[size])}
          value={form[size]}
          onChange={(value) => update({ [size]: value })}
        />
      ))}
      <LogicFields value={form} onChange={update} />
    </div>
  );
}

function TaskFields({ form, update }: FormProps): JSX.Element {
  return (
    <section class="stack" aria-label="The task">
      <h2>The task</h2>
      <SelectField
        label="Students must find"
        options={GOALS.map((goal) => [goal, GOAL_TITLES[goal]])}
        value={form.goal}
        onChange={(goal) => update({ goal })}
      />
      <Checklist goal={form.goal} />
      <label class="field whole-line">
        <span>A note for them, if you like</span>
        <textarea
          rows={2}
          value={form.note}
          onInput={({ currentTarget }) => update({ note: currentTarget.value })}
        />
      </label>
    </section>
  );
}

/** The lecturer's side: a table, a task, and the link or file that holds them. */
export function Maker(): JSX.Element {
  const [form, update] = useViewState(EXERCISES, readExerciseForm);
  const { source, goal, note, ...recipe } = form;
  const seeded = source === 'seed';
  const job = useJob(seeded ? ({ tasks }) => tasks.generateExercise(recipe) : undefined, [
    JSON.stringify(recipe),
  ]);
  const isTable = store.input.value === 'table';
  const { title, description, table, semantics } = seeded
    ? { description: undefined, ...job.value }
    : {
        ...store.currentDocument.value,
        semantics: isTable && vocabulary.value ? store.semantics.value : undefined,
      };
  // Only the table goes out: a typed theory or another view's state could give the answer away.
  const exercise = useMemo(() => {
    if (title === undefined || !table || !semantics) return undefined;
    const views = { [EXERCISE]: { goal, note } };
    return { ...store.BLANK, title, description, table, semantics, views };
  }, [title, description, table, semantics, goal, note]);
  const solve = (): void => {
    if (!exercise || !seeded) {
      store.setViewState(EXERCISE, { goal, note });
      return;
    }
    const left = store.title.value || 'Untitled';
    store.openDocument(
      { ...exercise, views: { ...exercise.views, [EXERCISES]: form } },
      { origin: 'view' },
    );
    notify({
      text: `The exercise has taken the place of “${left}”. Undo in Base brings that back.`,
    });
  };
  const base = currentBase.value;
  const rules = seeded
    ? job.value?.rules
    : base?.complete && isTable
      ? base.rules.length
      : undefined;

  return (
    <div class="worksheet">
      <section class="stack" aria-label="The table">
        <h2>The table</h2>
        <div class="no-print">
          <Choice
            label="Take the table from"
            options={[
              ['document', 'This project'],
              ['seed', 'A seed'],
            ]}
            value={source}
            onChange={(value) => update({ source: value })}
          />
        </div>
        {seeded && <RecipeFields form={form} update={update} invalid={Boolean(job.error)} />}
        <JobStatus job={job} />
        {!seeded && !isTable && <NeedsTable>An exercise needs a table.</NeedsTable>}
        {table && (seeded || isTable) && (
          <ShadingContext.Provider
            value={shadingOf(seeded ? form.logic : store.semantics.value.logic)}
          >
            <TableEditor label={title || 'Table'} table={table} />
          </ShadingContext.Provider>
        )}
        {!seeded && <InputFault />}
        {!seeded && <LogicControls />}
        <p class="hint no-print" role="status">
          {rules !== undefined &&
            `Its base has ${counted(rules, 'rule')}, which students do not see.`}
        </p>
      </section>
      <div class="stack exercise-task">
        <TaskFields form={form} update={update} />
        <Handout exercise={exercise} onTry={solve} />
      </div>
    </div>
  );
}
