import type { JSX } from 'preact';
import { counted, listed } from '../../../../wasm/src/internal.ts';
import { DocumentLogic } from '../../components/document/document-logic.tsx';
import { InputFault } from '../../components/document/readiness.tsx';
import { Button, Term } from '../../components/index.ts';
import { input, setViewState, table, title } from '../../store/document.ts';
import { currentTheory, settledSemantics, vocabulary } from '../../store/result.ts';
import { Granted, useGranted } from './granted.tsx';
import { EXPLORATION, type ExplorationState } from './state.ts';

/** Begins an exploration of the document's attributes, in its logic. */
export function Start(): JSX.Element {
  const semantics = settledSemantics.value;
  const attributes = vocabulary.value?.attributes ?? [];
  const ready = semantics !== undefined && attributes.length > 0;
  const rules = currentTheory.value?.rules ?? [];
  const empty = { objects: [], attributes, rows: [] };
  const granted = useGranted();
  const isGranted = granted.status === 'idle' || granted.status === 'done';
  const background = granted.value?.length ? granted.value : undefined;
  const isTable = input.value === 'table';
  const begin = (from: Partial<ExplorationState>): void =>
    setViewState(EXPLORATION, { table: empty, semantics, answers: [], ...from });
  const known = {
    table: isTable ? table.value : empty,
    background,
    answers: rules.map((accepted) => ({ accepted })),
  };
  return (
    <div class="stack prose">
      <p>
        A table holds only some objects of its field, so a rule can be true in it by accident.
        Gradus asks you about such rules one by one. You accept a rule, or give a{' '}
        <Term explanation="A counterexample is an object that breaks the rule in question and obeys every rule that you have accepted.">
          counterexample
        </Term>
        . When no question is left, you have a <Term name="witnessed" /> <Term name="base" /> of the
        whole field.
      </p>
      <div class="card stack">
        <h2>{title.value || 'Untitled'}</h2>
        {ready && <p>The attributes are {listed(attributes)}.</p>}
        <DocumentLogic />
        <InputFault />
        {isTable && <Granted job={granted} />}
        <div class="row">
          <Button kind="primary" disabled={!ready || !isGranted} onClick={() => begin(known)}>
            {isTable
              ? `Start from its ${counted(table.value.objects.length, 'object')}`
              : `Start from its ${counted(rules.length, 'rule')}`}
            {background && ` and ${counted(background.length, 'known rule')}`}
          </Button>
          <Button disabled={!ready} onClick={() => begin({})}>
            Start from nothing
          </Button>
        </div>
        <p class="hint">
          The exploration works on a copy, and keeps these degrees, this logic and this hedge.
        </p>
      </div>
    </div>
  );
}
