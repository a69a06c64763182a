import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { counted } from '../../../../wasm/src/internal.ts';
import { Button } from '../../components/button.tsx';
import { Choice } from '../../components/choice.tsx';
import { RuleEditor } from '../../components/rule-editor.tsx';
import { useReducing } from '../../editor/reducing.tsx';
import { TableEditor } from '../../editor/table-editor.tsx';
import { importText } from '../../files/index.tsx';
import * as store from '../../store/document.ts';
import { fault } from '../../store/fault.ts';
import { knownDegrees } from '../../store/known-degrees.ts';
import { printing } from '../../store/print.ts';
import { Remedies } from './remedies.tsx';

const error = computed(() => (fault.value?.in === 'input' ? fault.value.error : undefined));

const keys = new WeakMap<object, number>();
let documents = 0;

/** Another document gets another editor, scrolled to its start. */
function editorKey(): number {
  const opening = store.opening.value;
  if (!keys.has(opening)) keys.set(opening, documents++);
  return keys.get(opening) as number;
}

function TableInput(): JSX.Element {
  const reducing = useReducing();
  return (
    <TableEditor
      key={editorKey()}
      label="Table"
      table={store.table.value}
      degrees={knownDegrees.value}
      remedies={<Remedies />}
      error={error.value}
      onChange={store.locked.value ? undefined : (table) => store.edit({ table })}
      onPasteTable={importText}
      reducing={reducing}
    />
  );
}

function TheoryInput(): JSX.Element {
  return (
    <>
      <div class="no-print">
        <RuleEditor
          label="Theory"
          hideLabel
          value={store.theoryText.value}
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
      {printing.value && <pre class="print-only">{store.theoryText.value}</pre>}
    </>
  );
}

/** The document's table or theory, to edit. */
export function InputPanel(): JSX.Element {
  const { objects, attributes } = store.table.value;
  const isTable = store.input.value === 'table';
  return (
    <section class="input-panel" aria-label="Input" data-part="input">
      <div class="row no-print">
        {!store.locked.value && (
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
        <span class="hint input-size">
          {isTable &&
            `${counted(objects.length, 'object')}, ${counted(attributes.length, 'attribute')}`}
          {store.locked.value && ', fixed during the exercise'}
        </span>
        <div class="history">
          <Button kind="quiet" disabled={!store.canUndo.value} onClick={store.undo}>
            Undo
          </Button>
          <Button kind="quiet" disabled={!store.canRedo.value} onClick={store.redo}>
            Redo
          </Button>
        </div>
      </div>
      {isTable ? <TableInput /> : <TheoryInput />}
    </section>
  );
}
