// An exploration is its starting point and the answers given since. All else is computed from them.

import {
  checkedProject,
  type Degree,
  listAt,
  objectAt,
  type Rule,
  type Semantics,
  type Table,
  tableAt,
  textAt,
  textsAt,
  theoryAt,
  wrongShape,
} from '../../../../wasm/src/internal.ts';

export const EXPLORATION = 'exploration';

export interface Example {
  readonly name: string;
  /** One degree for each attribute. */
  readonly row: readonly Degree[];
}

export type Answer = { readonly accepted: Rule } | { readonly counterexample: Example };

/** A stored format: see docs/course.md. */
export interface ExplorationState {
  /** The first examples. They are a copy, so that editing the document cannot spoil the answers. */
  readonly table: Table;
  /** With its degrees spelled out. */
  readonly semantics: Semantics;
  /** Rules that were taken for granted from the start. */
  readonly background?: readonly Rule[];
  readonly answers: readonly Answer[];
  /** The counterexample that is being entered. */
  readonly draft?: Example;
}

function exampleAt(value: unknown, path: string, { attributes }: Table): Example {
  const fields = objectAt(value, path);
  const row = textsAt(fields.row, `${path}.row`);
  if (row.length !== attributes.length) {
    wrongShape(`${path}.row`, `${attributes.length} degrees`, row.length);
  }
  return { name: textAt(fields.name, `${path}.name`), row };
}

function answerAt(value: unknown, path: string, table: Table): Answer {
  const { accepted, counterexample } = objectAt(value, path);
  if (accepted === undefined) {
    return { counterexample: exampleAt(counterexample, `${path}.counterexample`, table) };
  }
  const { rules } = theoryAt({ attributes: table.attributes, rules: [accepted] }, `${path}.`);
  return { accepted: rules[0] as Rule };
}

/** Reads each stored value once: jobs recognise their inputs by identity. */
function once<Value extends object>(): (stored: unknown, read: () => Value) => Value {
  const known = new WeakMap<object, Value>();
  return (stored, read) => {
    const value = known.get(stored as object) ?? read();
    if (typeof stored === 'object' && stored !== null) known.set(stored, value);
    known.set(value, value);
    return value;
  };
}

const [tableOnce, semanticsOnce, backgroundOnce, answersOnce] = [
  once<Table>(),
  once<Semantics>(),
  once<readonly Rule[]>(),
  once<Answer[]>(),
];

/** Undefined if none has begun. Answers must not be skipped or guessed at, so damage throws. */
export function readExploration(stored: unknown): ExplorationState | undefined {
  if (stored === undefined || stored === null) return undefined;
  const fields = objectAt(stored, EXPLORATION);
  const table = tableOnce(fields.table, () => tableAt(fields.table, 'table.'));
  return {
    table,
    semantics: semanticsOnce(
      fields.semantics,
      () => checkedProject({ active: 'table', table, semantics: fields.semantics }).semantics,
    ),
    background:
      fields.background === undefined
        ? undefined
        : backgroundOnce(
            fields.background,
            () =>
              theoryAt({ attributes: table.attributes, rules: fields.background }, 'background.')
                .rules,
          ),
    answers: answersOnce(fields.answers, () =>
      listAt(fields.answers, 'answers').map((answer, at) =>
        answerAt(answer, `answers[${at}]`, table),
      ),
    ),
    draft: fields.draft === undefined ? undefined : exampleAt(fields.draft, 'draft', table),
  };
}

export const acceptedIn = (answers: readonly Answer[]): Rule[] =>
  answers.flatMap((answer) => ('accepted' in answer ? [answer.accepted] : []));

/** The first examples, then the counterexamples. */
export function examplesIn(table: Table, answers: readonly Answer[]): Table {
  const added = answers.flatMap((answer) => ('accepted' in answer ? [] : [answer.counterexample]));
  return {
    attributes: table.attributes,
    objects: [...table.objects, ...added.map(({ name }) => name)],
    rows: [...table.rows, ...added.map(({ row }) => row)],
  };
}

/** Takes the last answer back. A counterexample returns to the form, to be corrected. */
export function undone({ answers }: ExplorationState): Partial<ExplorationState> {
  const last = answers.at(-1);
  const draft = last && 'counterexample' in last ? last.counterexample : undefined;
  return { answers: answers.slice(0, -1), draft };
}
