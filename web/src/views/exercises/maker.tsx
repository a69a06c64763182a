import type { JSX } from 'preact';
import { counted, EXERCISE, GOALS } from '../../../../wasm/src/internal.ts';
import { DocumentLogic } from '../../components/document/document-logic.tsx';
import { LogicFields } from '../../components/document/logic-fields.tsx';
import { InputFault, NeedsTable } from '../../components/document/readiness.tsx';
import {
  Button,
  Choice,
  InputField,
  JobStatus,
  numbered,
  SelectField,
  ShadingContext,
  shadingOf,
} from '../../components/index.ts';
import { TableEditor } from '../../editor/table-editor.tsx';
import { projectOf } from '../../files/project.ts';
import { openOverWork } from '../../files/saving/resuming.ts';
import * as store from '../../store/document.ts';
import { EXERCISES } from '../../store/navigation.ts';
import { currentBase } from '../../store/result.ts';
import { isFocused } from '../../store/source.ts';
import { useJob } from '../../worker/use-job.ts';
import { Checklist, GOAL_TITLES } from './goals.tsx';
import { Handout } from './handout.tsx';
import { useMadeExercise } from './made.ts';
import { AnswerSpace, NameLine } from './paper.tsx';
import { goTo } from './place.ts';
import { type ExerciseForm, SIZES } from './state.ts';

interface FormProps {
  readonly form: ExerciseForm;
  update(change: Partial<ExerciseForm>): void;
}

function RecipeFields({ form, update, invalid }: FormProps & { invalid: boolean }): JSX.Element {
  const sizes = { objects: 'Objects', attributes: 'Attributes', degrees: 'Degrees' } as const;
  return (
    <div class="row fields no-print">
      <InputField
        label="Seed"
        inputMode="numeric"
        invalid={invalid}
        value={form.seed}
        onInput={(seed) => update({ seed })}
      />
      <Button onClick={() => update({ seed: String(Math.floor(Math.random() * 100_000)) })}>
        Another
      </Button>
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
      <p class="hint">The same seed and settings give the same random table on any device.</p>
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
      {form.note && <p class="exercise-note print-only">{form.note}</p>}
      <label class="field whole-line no-print">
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

/** Seconds that counting a base may take. */
const PATIENCE = 5;

/** The size of the document's whole base, whatever its focus. */
function useRuleCount(wanted: boolean): number | undefined {
  const [table, semantics] = [store.table.value, store.semantics.value];
  const job = useJob(
    wanted && isFocused.value
      ? ({ gradus }) => gradus.base(table, { ...semantics, timeLimit: PATIENCE })
      : undefined,
    [table, semantics],
  );
  const base = isFocused.value ? job.value : currentBase.value;
  return wanted && base?.complete ? base.rules.length : undefined;
}

/** The lecturer's side: a table, a task, and the link or file that holds them. */
export function Maker(): JSX.Element {
  const { form, update, job, exercise } = useMadeExercise();
  const { source, goal, note } = form;
  const seeded = source === 'seed';
  const isTable = store.input.value === 'table';
  const { title, table } = seeded ? { ...job.value } : store.currentDocument.value;
  const solve = async (): Promise<void> => {
    if (!exercise) return;
    // A focus would narrow the solution, and another exercise may hold an answer.
    if (seeded || store.focus.value || store.locked.value) {
      const views = { ...exercise.views, [EXERCISES]: form };
      await openOverWork(projectOf({ ...exercise, views }, undefined, EXERCISES), 'view');
    } else store.setViewState(EXERCISE, { goal, note });
    goTo('solve');
  };
  const counting = useRuleCount(!seeded && isTable);
  const rules = seeded ? job.value?.rules : counting;

  return (
    <div class="worksheet">
      <section class="stack" aria-label="The table">
        <NameLine />
        <h2 class="no-print">Make an exercise</h2>
        <h2 class="print-only">{title}</h2>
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
        {!seeded && <DocumentLogic />}
        <p class="hint no-print" role="status">
          {rules !== undefined &&
            `Its base has ${counted(rules, 'rule')}, which students do not see.`}
        </p>
      </section>
      <div class="stack">
        <TaskFields form={form} update={update} />
        <AnswerSpace />
        <Handout exercise={exercise} onTry={solve} />
      </div>
    </div>
  );
}
