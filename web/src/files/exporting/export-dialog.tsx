import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Button } from '../../components/button.tsx';
import { Choice } from '../../components/choice.tsx';
import { Dialog } from '../../components/dialog.tsx';
import { download, fileName } from '../../components/download.ts';
import { Checkbox } from '../../components/fields.tsx';
import { Message } from '../../components/message.tsx';
import { describeProgress, JobStatus } from '../../components/progress.tsx';
import { Scroller } from '../../components/scroller.tsx';
import { title } from '../../store/document.ts';
import { printPage } from '../../store/print.ts';
import { useJob } from '../../worker/use-job.ts';
import { closeDialog } from '../dialogs.tsx';
import { CopyButton } from './copy-button.tsx';
import { documentOffers } from './document-offers.ts';
import { FORMATS, type Format, type Offer, shownOffers } from './offers.ts';

/** The format outlasts the dialog: people export the same way again and again. */
const choices = signal<{ format?: Format; fragment: boolean }>({ fragment: false });

function choose(change: Partial<typeof choices.value>): void {
  choices.value = { ...choices.peek(), ...change };
}

function sizeOf({ size }: Blob): string {
  return size < 1e6 ? `${Math.ceil(size / 1e3)} kB` : `${(size / 1e6).toFixed(1)} MB`;
}

/** Bytes of a file that are shown, and characters of each line. */
const START = 12_000;
const LINE = 240;

async function startOf(file: Blob): Promise<string> {
  const lines = (await file.slice(0, START).text()).split('\n');
  if (file.size > START) lines.splice(Math.max(1, lines.length - 1), 1, '…');
  return lines.map((line) => (line.length > LINE ? `${line.slice(0, LINE)}…` : line)).join('\n');
}

function print(): void {
  closeDialog();
  printPage();
}

/** It opens on what the screen shows. */
export function ExportDialog(): JSX.Element {
  const { format: wanted, fragment } = choices.value;
  const [label, setLabel] = useState<string>();
  const offers = [...shownOffers.value, ...documentOffers.value];
  const offer = offers.find((other) => other.label === label) ?? (offers[0] as Offer);
  const format = wanted && offer.formats.includes(wanted) ? wanted : offer.formats[0];
  const { write, warning } = offer;
  const isText = format !== 'png';
  const job = useJob(
    write &&
      (async (client) => {
        const file = new Blob([await write(format, { ...client, fragment })]);
        return { file, start: isText ? await startOf(file) : undefined };
      }),
    // A view offers anew at each render. What the file would hold has changed only if its sentence has.
    [offer.label, offer.about, warning, format, fragment],
  );
  const written = job.value;
  const { ending, type } = FORMATS[format];
  const stem = offer.name ?? `${title.value} ${offer.label.toLowerCase()}`;
  const name = fileName(stem, offer.ending ?? ending);

  return (
    <Dialog
      title="Export"
      onClose={closeDialog}
      actions={
        <>
          <Button class="print-button" onClick={print}>
            Print the screen
          </Button>
          <CopyButton label="Copy" content={isText ? written?.file : undefined} />
          <Button
            kind="primary"
            disabled={!written}
            onClick={() =>
              written && download(name, written.file, isText ? `${type};charset=utf-8` : type)
            }
          >
            Download
          </Button>
        </>
      }
    >
      <div class="row export-choices">
        <Choice
          label="What to export"
          options={offers.map((other) => [other.label, other.label] as const)}
          value={offer.label}
          onChange={setLabel}
        />
        {offer.formats.length > 1 && (
          <Choice
            label="Format"
            options={offer.formats.map((other) => [other, FORMATS[other].label] as const)}
            value={format}
            onChange={(format) => choose({ format })}
          />
        )}
      </div>
      <div class="export-result stack close">
        <p>{offer.about}</p>
        {warning && <Message tone="warning">{warning}</Message>}
        {format === 'latex' && !offer.wholeLatex && (
          <Checkbox checked={fragment} onChange={(fragment) => choose({ fragment })}>
            Without the preamble, to paste into a document
          </Checkbox>
        )}
        <JobStatus job={job} describe={(at) => (at ? describeProgress(at) : 'Writing…')} />
        {written && (
          <figure class="file-text">
            {isText && (
              <Scroller label="The start of the file">
                <pre>{written.start}</pre>
              </Scroller>
            )}
            <figcaption class="hint">
              {name} · {sizeOf(written.file)}
            </figcaption>
          </figure>
        )}
      </div>
    </Dialog>
  );
}
