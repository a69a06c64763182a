import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { Button } from '../../components/button.tsx';
import { Choice } from '../../components/choice.tsx';
import { Dialog } from '../../components/dialog.tsx';
import { download, fileName } from '../../components/download.ts';
import { Checkbox } from '../../components/fields.tsx';
import { Message } from '../../components/message.tsx';
import { describeProgress, JobStatus } from '../../components/progress.tsx';
import { Scroller } from '../../components/scroller.tsx';
import { currentDocument, semantics, title } from '../../store/document.ts';
import { listed } from '../../store/listing.ts';
import { currentBase, currentTheory, settledSemantics } from '../../store/result.ts';
import { type JobContext, type Report, useJob } from '../../worker/use-job.ts';
import { closeDialog } from '../dialogs.tsx';
import { CopyButton } from './copy-button.tsx';
import { currentOffers, FORMATS, type Format, type Offer } from './offers.ts';
import { currentProject, writeProjectFile } from './save-project.ts';

/** The choices outlast the dialog: people export the same way again and again. */
const choices = signal<{ id: Offer['id']; format?: Format; fragment: boolean }>({
  id: 'shown',
  fragment: false,
});

function choose(change: Partial<typeof choices.value>): void {
  choices.value = { ...choices.peek(), ...change };
}

function sizeOf({ size }: Blob): string {
  return size < 1e6 ? `${Math.ceil(size / 1e3)} kB` : `${(size / 1e6).toFixed(1)} MB`;
}

export function ExportDialog(): JSX.Element {
  const { id, format: wanted, fragment } = choices.value;
  const offers = currentOffers();
  const offer = offers.find((other) => other.id === id) ?? offers[0];
  const format = wanted && offer.formats.includes(wanted) ? wanted : offer.formats[0];
  const { subject } = offer;

  const write = async (client: JobContext<Report>): ReturnType<typeof writeProjectFile> => {
    if (!subject) return writeProjectFile(client, currentProject());
    const terms = offer.id === 'theory' ? settledSemantics.peek() : semantics.peek();
    return client.tasks.writeFile(await subject(format, client), {
      ...offer.options,
      semantics: terms,
      fragment,
    });
  };
  const job = useJob(subject || offer.id === 'project' ? write : undefined, [
    offer.id,
    format,
    fragment,
    currentDocument.value,
    currentBase.value,
    listed.value?.base,
    listed.value?.support,
    currentTheory.value,
  ]);
  const written = job.value;
  const { ending, type } = FORMATS[format];
  const name = fileName(`${title.value} ${offer.suffix ?? ''}`, offer.ending ?? ending);
  const warning = offer.warning ?? written?.remark;

  return (
    <Dialog
      title="Export"
      onClose={closeDialog}
      actions={
        <>
          <CopyButton label="Copy" content={written?.file} />
          <Button
            kind="primary"
            disabled={!written}
            onClick={() => written && download(name, written.file, `${type};charset=utf-8`)}
          >
            Download
          </Button>
        </>
      }
    >
      <div class="row export-choices">
        <Choice
          label="What to export"
          options={offers.map((other) => [other.id, other.label] as const)}
          value={offer.id}
          onChange={(id) => choose({ id })}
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
        {format === 'latex' && (
          <Checkbox checked={fragment} onChange={(fragment) => choose({ fragment })}>
            Without the preamble, to paste into a document
          </Checkbox>
        )}
        <JobStatus job={job} describe={(at) => (at ? describeProgress(at) : 'Writing…')} />
        {written && (
          <figure class="file-text">
            <Scroller label="The start of the file">
              <pre>{written.start}</pre>
            </Scroller>
            <figcaption class="hint">
              {name} · {sizeOf(written.file)}
            </figcaption>
          </figure>
        )}
      </div>
    </Dialog>
  );
}
