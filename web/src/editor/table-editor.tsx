import './editor.css';
import type { ComponentChildren, JSX } from 'preact';
import { useId, useMemo, useState } from 'preact/hooks';
import { GradusError } from '../../../wasm/src/internal.ts';
import { Button } from '../components/button.tsx';
import type { WitnessRow } from '../components/evidence/witness-row.ts';
import { Menu, type MenuItem, MenuList } from '../components/menu.tsx';
import { Message, sentence } from '../components/message.tsx';
import type { Anchor } from '../components/popup.ts';
import { useShading } from '../components/shading.ts';
import { printing } from '../store/print.ts';
import { useClipboard } from './clipboard.ts';
import { commandsFor, WORDS } from './commands.ts';
import { Grid } from './grid.tsx';
import { PrintedTable } from './printed-table.tsx';
import type { Reducing } from './reducing.tsx';
import { NAMES } from './selection.ts';
import { Sheet, type Subject } from './sheet.ts';

interface Props extends Omit<Subject, 'shading' | 'onChange'> {
  /** For screen readers. */
  readonly label: string;
  /** Shown under the table; its cell is marked. */
  readonly error?: Error;
  /** Buttons that would put the error right. */
  readonly remedies?: ComponentChildren;
  /** One more row, below the others. */
  readonly witness?: WitnessRow;
  /** The tools stay away until this is true. Default: they are there. */
  readonly editing?: boolean;
  /** For the document's own table. */
  readonly reducing?: Reducing;
  /** Without it the table can only be read. */
  onChange?: Subject['onChange'];
}

/** More degrees than this are typed rather than picked. */
const MOST_PICKED = 11;

const PLAIN: Subject['shading'] = { bottom: '', top: '', level: () => -1 };

function Palette({ sheet, subject }: { sheet: Sheet; subject: Subject }): JSX.Element | null {
  const { degrees, shading } = subject;
  if (!degrees || degrees.length > MOST_PICKED) return null;
  return (
    <fieldset class="palette">
      <legend class="visually-hidden">Set the selected cells to</legend>
      <span aria-hidden="true">Set to</span>
      {degrees.map((degree) => (
        <button
          key={degree}
          type="button"
          class="degree"
          style={{ '--level': shading.level(degree) }}
          // The grid keeps the focus, and so its selection and its keys.
          onMouseDown={(event) => {
            event.preventDefault();
            sheet.focus();
          }}
          onClick={() => sheet.fill(degree)}
        >
          {degree}
        </button>
      ))}
    </fieldset>
  );
}

/** A spreadsheet of degrees. It keeps no table of its own: every edit goes to `onChange`. */
export function TableEditor(props: Props): JSX.Element {
  const { label, error, remedies, witness, editing = true, reducing, onChange, ...given } = props;
  const { plain } = given;
  const id = useId();
  const shading = useShading();
  const subject: Subject = {
    ...given,
    shading: plain ? PLAIN : shading,
    readOnly: given.readOnly || !onChange,
    onChange: onChange ?? (() => {}),
  };
  const sheet = useMemo(() => new Sheet(subject), []);
  sheet.subject = subject;
  useClipboard(sheet);
  const [menuAt, setMenuAt] = useState<Anchor>();
  const commands = commandsFor(sheet).map(
    (command): MenuItem => ({
      ...command,
      run() {
        sheet.focus();
        command.run();
      },
    }),
  );
  const place = error instanceof GradusError ? error.place : {};
  const faulty = { row: place.object ?? NAMES, column: place.attribute ?? NAMES };
  const goToFault = (): void => {
    sheet.select(faulty);
    sheet.element?.focus();
  };

  return (
    <div class="table-editor">
      {printing.value && <PrintedTable {...given} arrows={reducing?.arrows} witness={witness} />}
      <Grid
        sheet={sheet}
        // The sheet is one object for life, so this is what tells the grid of a change.
        subject={subject}
        label={label}
        fault={place}
        arrows={reducing?.arrows}
        witness={witness}
        describedBy={error ? `${id}-error` : `${id}-keys`}
        onMenu={setMenuAt}
      />
      {menuAt && commands.length > 0 && (
        <MenuList
          label="Rows and columns"
          items={commands}
          anchor={() => menuAt}
          onClose={(refocus) => {
            setMenuAt(undefined);
            if (refocus) sheet.focus();
          }}
        />
      )}
      {error && (
        <Message tone="error" id={`${id}-error`}>
          <span>{sentence(error.message)}</span>
          {Math.max(faulty.row, faulty.column) > NAMES && (
            <Button onClick={goToFault}>Go there</Button>
          )}
          {remedies}
        </Message>
      )}
      {!subject.readOnly && editing && (
        <div class="editor-tools no-print edits">
          <Palette sheet={sheet} subject={subject} />
          <div class="row">
            {(['object', 'attribute'] as const)
              .filter((axis) => !sheet.isFixed(axis))
              .map((axis) => (
                <Button key={axis} kind="quiet" class="add" onClick={() => sheet.insert(axis)}>
                  Add {plain ? WORDS[axis].line : axis}
                </Button>
              ))}
            {!(given.fixedObjects && given.fixedAttributes) && (
              <Menu label="Rows and columns" items={[...commands, ...(reducing?.commands ?? [])]} />
            )}
          </div>
        </div>
      )}
      {reducing?.note}
      <p id={`${id}-keys`} hidden>
        Arrow keys move.{' '}
        {!subject.readOnly && 'Type to replace a cell, or press Enter to edit it. '}
        Escape, then Tab, leaves the table.
      </p>
      <p class="visually-hidden" aria-live="polite">
        {sheet.announcement}
      </p>
    </div>
  );
}
