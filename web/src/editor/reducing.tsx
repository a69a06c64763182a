// Clarifying and reducing the document's table, and the arrows that show what reducing will keep.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { type Arrows, keepingDegrees, leftOut, type Table } from '../../../wasm/src/internal.ts';
import { Button, JobStatus, Message } from '../components/index.ts';
import type { MenuItem } from '../components/menu.tsx';
import * as store from '../store/document.ts';
import { settledSemantics } from '../store/result.ts';
import { type Saved, useSaved } from '../store/saved-state.ts';
import { isFlag } from '../store/shapes.ts';
import { useJob } from '../worker/use-job.ts';

const EDITOR: Saved<{ readonly arrows: boolean }> = {
  id: 'editor',
  initial: { arrows: false },
  tests: { arrows: isFlag },
};

const DONE = { clarifyTable: 'clarified', reduceTable: 'reduced' } as const;
type Way = keyof typeof DONE;

/** What `TableEditor` needs for them. */
export interface Reducing {
  readonly commands: readonly MenuItem[];
  readonly arrows: Arrows['arrows'] | undefined;
  /** Stands under the table. */
  readonly note: JSX.Element;
}

export function useReducing(): Reducing {
  const [state, update] = useSaved(EDITOR);
  const [table, semantics] = [store.table.value, settledSemantics.value];
  const [asked, ask] = useState<{ way: Way; table: Table }>();
  const [outcome, report] = useState<{ text: string; table: Table }>();
  const work = useJob(
    semantics && asked?.table === table
      ? async ({ gradus, onProgress }) => {
          const result = await gradus[asked.way](table, { ...semantics, onProgress });
          ask(undefined);
          const sentences = leftOut(table, result);
          if (sentences.length > 0) {
            store.edit({
              table: result.table,
              semantics: keepingDegrees(store.semantics.peek(), result),
            });
          }
          const text =
            sentences.length > 0
              ? `${sentences.join(' ')} The lattice is the same.`
              : `The table is already ${DONE[asked.way]}.`;
          report({ text, table: store.table.peek() });
        }
      : undefined,
    [asked, table, semantics],
  );
  const arrows = useJob(
    semantics && state.arrows
      ? ({ gradus, onProgress }) => gradus.arrows(table, { ...semantics, onProgress })
      : undefined,
    [table, semantics],
  );
  const command = (way: Way, label: string, hint: string): MenuItem => ({
    label,
    hint,
    disabled: !semantics,
    run: () => ask({ way, table }),
  });
  const hide = (): void => update({ arrows: false });
  return {
    commands: [
      { ...command('clarifyTable', 'Clarify', 'Leave out repeated rows and columns'), apart: true },
      command('reduceTable', 'Reduce', 'Leave out all that the lattice does not need'),
      state.arrows
        ? { label: 'Hide arrows', run: hide }
        : {
            label: 'Show arrows',
            hint: 'For two-valued tables',
            run: () => update({ arrows: true }),
          },
    ],
    arrows: arrows.value?.arrows,
    note: (
      <>
        <JobStatus job={work} />
        {outcome?.table === table && <Message>{outcome.text}</Message>}
        <JobStatus job={arrows} />
        {state.arrows && (
          <p class="hint">
            ↙ Every row that has all of this row’s attributes, and more, has this attribute too. ↗
            Every column that has all of this column’s objects, and more, has this object too. ↕
            Both hold. Reducing leaves out repeats, and the rows and columns without a ↕.{' '}
            <Button kind="link" class="no-print" onClick={hide}>
              Hide arrows
            </Button>
          </p>
        )}
      </>
    ),
  };
}
