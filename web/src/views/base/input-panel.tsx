import { computed, signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { useOpenWitness } from '../../components/base/open-witness.ts';
import { Button } from '../../components/button.tsx';
import { Choice } from '../../components/choice.tsx';
import type { WitnessRow } from '../../components/evidence/witness-row.ts';
import { RuleEditor } from '../../components/rule-editor.tsx';
import { useReducing } from '../../editor/reducing.tsx';
import { TableEditor } from '../../editor/table-editor.tsx';
import { DataMenu, importText } from '../../files/index.tsx';
import * as store from '../../store/document.ts';
import { fault } from '../../store/fault.ts';
import { knownDegrees } from '../../store/known-degrees.ts';
import { listed } from '../../store/listing.ts';
import { currentView, HOME } from '../../store/navigation.ts';
import { ownWords, shownCells, shownWords, wantedCells } from '../../store/own-words.ts';
import { presenting } from '../../store/presenting.ts';
import { printing } from '../../store/print.ts';
import { Remedies } from './remedies.tsx';
import { ValuesTable } from './values-table.tsx';

/** The document whose input the user has turned to. Its tools then stay, so that nothing jumps. */
const touched = signal<store.Opening | undefined>(undefined);
const isEditing = computed(
  () => touched.value === store.opening.value || store.opening.value.origin === 'new',
);

const error = computed(() => (fault.value?.in === 'input' ? fault.value.error : undefined));

const keys = new WeakMap<object, number>();
let documents = 0;

/** Another document gets another editor, scrolled to its start. */
function editorKey(): number {
  const opening = store.opening.value;
  if (!keys.has(opening)) keys.set(opening, documents++);
  return keys.get(opening) as number;
}

interface Props {
  readonly witness: WitnessRow | undefined;
}

function TableInput({ witness }: Props): JSX.Element {
  const reducing = useReducing();
  const scaling = shownWords.value && store.scaling.value;
  if (scaling) return <ValuesTable key={editorKey()} scaling={scaling} witness={witness} />;
  const isFixed = store.locked.value || presenting.value;
  return (
    <TableEditor
      key={editorKey()}
      label="Table"
      table={store.table.value}
      degrees={knownDegrees.value}
      remedies={<Remedies />}
      error={error.value}
      witness={witness}
      editing={isEditing.value}
      isNew={store.table.value === store.BLANK.table}
      onChange={isFixed ? undefined : (table) => store.edit({ table })}
      onPasteTable={importText}
      reducing={reducing}
    />
  );
}

function TheoryInput({ witness }: Props): JSX.Element {
  const attributes = listed.value?.base.attributes ?? [];
  const text = store.theoryText.value;
  return (
    <>
      <div class="no-print edits">
        <RuleEditor
          label="Theory"
          hideLabel
          rows={Math.min(8, Math.max(4, text.split('\n', 8).length))}
          value={text}
          error={error.value}
          placeholder="{0.5/rain} => {wet}"
          hint={
            <>
              One rule a line. <code>{'{0.5/p, q} => {r}'}</code> says: whatever has p to at least
              0.5, and q fully, has r fully.
            </>
          }
          onInput={(theory) => store.edit({ theory }, 'theory')}
        />
      </div>
      {(printing.value || presenting.value) && <pre>{text}</pre>}
      {witness && attributes.length > 0 && (
        <TableEditor
          label="The witness"
          table={{ objects: [], attributes, rows: [] }}
          witness={witness}
        />
      )}
    </>
  );
}

function Tools(): JSX.Element {
  const isTable = store.input.value === 'table';
  const isScaled = isTable && store.scaling.value !== undefined;
  const hasBoth = isTable ? store.theoryText.value !== '' : store.table.value !== store.BLANK.table;
  const [canUndo, canRedo] = [store.canUndo.value, store.canRedo.value];
  return (
    <div class="row no-print edits input-tools">
      {isTable && ownWords.value && (
        <Choice
          label="Show the table in"
          options={[
            ['values', 'Values'],
            ['degrees', 'Degrees'],
          ]}
          value={shownCells.value}
          onChange={(cells) => wantedCells.set(cells)}
        />
      )}
      {!store.locked.value && (isEditing.value || hasBoth) && (
        <Choice
          label="Start from"
          options={[
            ['table', 'Table'],
            ['theory', 'Theory'],
          ]}
          value={store.input.value}
          onChange={(input) => store.edit({ input })}
        />
      )}
      {!store.locked.value && isTable && (isEditing.value || isScaled) && <DataMenu />}
      {store.locked.value && <span class="hint">The table is fixed during the exercise.</span>}
      {isTable && !isScaled && !isEditing.value && !store.locked.value && (
        <span class="hint invitation">
          Choose a rule to see its witness, or a cell to change it.
        </span>
      )}
      {(isEditing.value || canUndo || canRedo) && (
        <div class="history">
          <Button kind="quiet" disabled={!canUndo} onClick={store.undo}>
            Undo
          </Button>
          {(isEditing.value || canRedo) && (
            <Button kind="quiet" disabled={!canRedo} onClick={store.redo}>
              Redo
            </Button>
          )}
        </div>
      )}
    </div>
  );
}

/** The document's table or theory, to edit, with the open rule's witness below it. */
export function InputPanel(): JSX.Element {
  const open = useOpenWitness();
  const witness = currentView.value === HOME ? open : undefined;
  const Input = store.input.value === 'table' ? TableInput : TheoryInput;
  // A new table or theory is there to be typed. The dialog that made it gives the focus back first.
  useLayoutEffect(() => {
    if (store.opening.value.origin !== 'new' || touched.value === store.opening.value) return;
    queueMicrotask(() =>
      document.querySelector<HTMLElement>('.input-panel :is(textarea, .grid)')?.focus(),
    );
  }, [store.opening.value]);
  const touch = (): void => {
    touched.value = store.opening.peek();
  };
  return (
    <section
      class={`stack close input-panel${isEditing.value ? ' editing' : ''}`}
      aria-label="Input"
    >
      <div class="stack close" onFocusIn={touch}>
        <Input witness={witness} />
      </div>
      <Tools />
    </section>
  );
}
