import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { counted, writeTable } from '../../../../wasm/src/internal.ts';
import { FileButton, useFileOpener } from '../../components/controls.tsx';
import { Button, Dialog, Message, RuleEditor } from '../../components/index.ts';
import { TableEditor } from '../../editor/table-editor.tsx';
import { isPastedLink } from '../../files/opening/links.ts';
import { input, title } from '../../store/document.ts';
import { originalData } from '../../store/original-data.ts';
import { replace } from '../../store/saved-state.ts';
import type { Client } from '../../worker/client.ts';
import { EXAMPLE } from './example.ts';
import { type ColumnSetting, type Data, SIMILARITY, withTable } from './state.ts';
import type { DataReading } from './tasks.ts';

interface Props {
  readonly data: Data;
  /** A fault in one of the cells. */
  readonly error?: Error;
  /** Undefined brings the example back. */
  onChange(data: Data | undefined): void;
}

const replaceData = (data: Data | undefined): void =>
  replace(SIMILARITY, { data }, 'Your data were');

const pasted = (text: string): File => new File([text], 'The pasted text');

function PasteDialog(props: { onTake(text: string): void; onClose(): void }): JSX.Element {
  const [text, setText] = useState('');
  return (
    <Dialog
      title="Paste a table"
      onClose={props.onClose}
      actions={
        <Button kind="primary" disabled={!text.trim()} onClick={() => props.onTake(text)}>
          Read it
        </Button>
      }
    >
      <RuleEditor
        label="Cells from a spreadsheet, or CSV, with the columns’ names first"
        rows={8}
        holds="cells"
        value={text}
        onInput={setText}
      />
    </Dialog>
  );
}

export function DataPanel({ data, error, onChange }: Props): JSX.Element {
  const [pasting, setPasting] = useState(false);
  const [last, setLast] = useState<DataReading & { readonly file: File }>();
  const read = async (file: File, { tasks }: Client, named?: boolean): Promise<void> => {
    const reading = await tasks.readDataFile(file, named);
    const { table, ranges } = reading;
    const columns = table.attributes.flatMap((name, at): ColumnSetting[] =>
      ranges[at] === undefined ? [] : [{ name, kind: 'closeness', range: ranges[at] }],
    );
    (named === undefined ? replaceData : onChange)({
      table,
      columns,
      logic: data.logic,
      hedge: data.hedge,
    });
    setLast({ ...reading, file });
  };
  const opener = useFileOpener(read);
  const rereader = useFileOpener((file, client) => read(file, client, !last?.named));
  const takeText = (text: string): void => {
    setPasting(false);
    void opener.open(pasted(text));
  };
  const takeDocument = (): Promise<void> =>
    opener.open(new File([writeTable(originalData.peek())], `“${title.peek()}”`));
  // Here a dropped or pasted table is this view's data. Projects and links still open as usual.
  useLayoutEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal };
    const take = (event: Event, file: File | undefined): void => {
      if (!file || file.name.endsWith('.json') || document.querySelector('dialog[open]')) return;
      event.preventDefault();
      event.stopPropagation();
      void opener.open(file);
    };
    document.addEventListener(
      'drop',
      (event) => take(event, event.dataTransfer?.files[0]),
      options,
    );
    document.addEventListener(
      'paste',
      (event) => {
        const typing = event.target instanceof Element && event.target.closest('input, textarea');
        const text = event.clipboardData?.getData('text/plain');
        if (text?.trim() && !typing && !isPastedLink(text)) take(event, pasted(text));
      },
      options,
    );
    return () => listening.abort();
  });
  const { objects, attributes } = data.table;
  return (
    <section class="paper-section" aria-label="Data">
      <h2>
        Data{' '}
        <span class="count">
          {counted(objects.length, 'row')}, {counted(attributes.length, 'column')}
        </span>
      </h2>
      {EXAMPLE.table.objects.some((name, at) => name === objects[at]) && (
        <p class="hint">
          Invented flats: area in m², age in years, price in thousands. Change any cell.
        </p>
      )}
      <TableEditor
        label="Data"
        plain
        table={data.table}
        error={error}
        onChange={(table) => onChange(withTable(data, table))}
        onPasteTable={takeText}
      />
      <div class="row no-print edits">
        {input.value === 'table' && (
          <Button onClick={takeDocument}>Use “{title.value || 'Untitled'}”</Button>
        )}
        <FileButton opener={opener} label="Open data…" />
        <Button aria-haspopup="dialog" onClick={() => setPasting(true)}>
          Paste data…
        </Button>
        {data !== EXAMPLE && (
          <Button onClick={() => replaceData(undefined)}>Show the example</Button>
        )}
      </div>
      {opener.refusal ?? rereader.refusal}
      {last?.table === data.table && (
        <Message>
          <span>
            {last.file.name} was read{last.named && ', with a column as the rows’ names'}.{' '}
            {last.notices.join(' ')}
          </span>
          {last.named !== undefined && (
            <Button onClick={() => rereader.open(last.file)}>
              {last.named ? 'That column is data' : 'The first column is names'}
            </Button>
          )}
        </Message>
      )}
      {pasting && <PasteDialog onTake={takeText} onClose={() => setPasting(false)} />}
    </section>
  );
}
