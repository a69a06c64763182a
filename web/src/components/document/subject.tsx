// What a view works on: the document once it has been read, and its base once that is found.
import type { JSX } from 'preact';
import type { Base, Semantics, Table, Theory } from '../../../../wasm/src/internal.ts';
import { EXAMPLES, openExample } from '../../examples/examples.ts';
import { input, table } from '../../store/document.ts';
import { fault } from '../../store/fault.ts';
import * as store from '../../store/result.ts';
import { isFocused, removeFocus } from '../../store/source.ts';
import { Button, Message, Progress } from '../index.ts';
import { describeProgress, useNoticeable } from '../progress.tsx';
import { FaultMessage } from './readiness.tsx';

export interface Subject {
  /** With its degrees spelled out. */
  readonly semantics: Semantics;
  readonly attributes: readonly string[];
  /** Present if the input is a table. */
  readonly table?: Table;
  /** Present if the input is a table, and its base is complete and not focused. */
  readonly base?: Base;
  /** The typed rules, or the table's complete base. */
  readonly theory?: Theory;
}

/** Undefined while the input is unread or faulty. */
export function currentSubject(): Subject | undefined {
  const [semantics, vocabulary] = [store.settledSemantics.value, store.vocabulary.value];
  if (!semantics || !vocabulary || fault.value?.in === 'logic') return undefined;
  const { attributes } = vocabulary;
  if (input.value === 'theory') return { semantics, attributes, theory: store.currentTheory.value };
  const isWhole = store.currentBase.value?.complete && !isFocused.value;
  const base = isWhole ? store.currentBase.value : undefined;
  return { semantics, attributes, table: table.value, base, theory: base };
}

/** Says why there is no subject, or with `needsBase` why it has no theory. */
export function SubjectStatus({ needsBase }: { readonly needsBase?: boolean }): JSX.Element | null {
  const subject = currentSubject();
  const result = store.result.value;
  const waiting = !subject || (Boolean(needsBase) && !subject.theory);
  const slow = useNoticeable(waiting && result.status === 'computing');
  if (!waiting) return null;
  if (fault.value?.in === 'logic') return <p class="hint">Correct the setting above to go on.</p>;
  if (fault.value) return <FaultMessage error={fault.value.error} />;
  if (subject && isFocused.value) {
    return (
      <Message>
        <span>The base is focused. Whatever needs the whole base is left out of this view.</span>
        <Button onClick={removeFocus}>Use the whole base</Button>
      </Message>
    );
  }
  if (result.status === 'done' && !result.base.complete) {
    return (
      <Message tone="warning">
        <span>This needs the whole base, and the search for it was cut short.</span>
        <Button onClick={store.recompute}>Search again</Button>
      </Message>
    );
  }
  if (!slow || result.status !== 'computing') return null;
  return (
    <Progress onCancel={store.cancel} fraction={result.progress?.fraction}>
      The base comes first. {describeProgress(result.progress)}
    </Progress>
  );
}

export function PaperExample({ number }: { readonly number: 1 | 2 }): JSX.Element {
  const example = EXAMPLES.find(({ id }) => id === `paper-${number}`);
  return (
    <Button kind="link" onClick={() => openExample({ ...example?.document })}>
      Example {number}
    </Button>
  );
}
