import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { counted, GradusError, listed } from '../../../../wasm/src/internal.ts';
import { Button } from '../../components/button.tsx';
import { Choice } from '../../components/choice.tsx';
import { Dialog } from '../../components/dialog.tsx';
import { ErrorMessage, Message, sentence } from '../../components/message.tsx';
import { JobStatus } from '../../components/progress.tsx';
import { useJob } from '../../worker/use-job.ts';
import { useLatest } from '../../worker/use-latest.ts';
import { closeDialog } from '../dialogs.tsx';
import type { Treatment } from '../scaling/tasks.ts';
import { ROUNDING, TreatmentEditor, useTreatment } from '../scaling/treatment.tsx';
import { TablePreview } from '../table-preview.tsx';
import { FileExcerpt } from './file-excerpt.tsx';
import { GuessControls } from './guess-controls.tsx';
import { accept, type Import, nameOf, openImported, semanticsUnder, sizeOf } from './importing.ts';
import type { Contents, Corrections, Obstacle, TableContents } from './tasks.ts';

const TREATMENTS: Record<Treatment['method'], Treatment> = {
  keep: { method: 'keep' },
  round: ROUNDING,
  scale: { method: 'scale', scaling: {} },
};

const REMEDIES = {
  'many-valued': 'scale',
  'too-fine': 'round',
  slips: 'keep',
} as const satisfies Record<Obstacle['cause'], Treatment['method']>;

const RULE_LINES = 8;

function adviceOn({ cause, cells }: Obstacle): string {
  if (cause !== 'slips')
    return cause === 'too-fine' ? '' : 'Scaling turns such values into degrees.';
  const others = cells > 1 ? `The same goes for ${counted(cells - 1, 'other cell')}. ` : '';
  return `${others}Open the table to put that right, or scale its columns.`;
}

function describe(contents: Contents, isScaled: boolean): string {
  if (contents.kind === 'logic') return `A logic on the degrees ${listed(contents.logic.degrees)}.`;
  if (contents.kind === 'project') return `The project “${contents.project.title}”.`;
  if (contents.kind !== 'table' || !isScaled) return `Understood as ${sizeOf(contents)}.`;
  const { objects, attributes } = contents.table;
  return `${counted(objects.length, 'object')} and ${counted(attributes.length, 'column')}. Each column becomes degrees, as shown below.`;
}

function Understood({ contents }: { readonly contents: Contents }): JSX.Element {
  const lines = contents.kind === 'rules' && contents.text.trimEnd().split('\n', RULE_LINES);
  return (
    <>
      {lines && <FileExcerpt lines={lines.map((text, i) => [i + 1, text.slice(0, 200)])} />}
      {contents.kind === 'table' && (
        <TablePreview
          label="The table as it was read"
          table={contents.table}
          logic={contents.semantics.logic}
          plain={contents.obstacle?.cause === 'many-valued'}
        />
      )}
    </>
  );
}

/** What the reader has to say. A guess in doubt comes with a button for each other reading. */
function Remarks(props: {
  readonly contents: Contents;
  onChoose(options: Corrections): void;
}): JSX.Element {
  const { contents, onChoose } = props;
  const doubts = (contents.kind === 'table' && contents.doubts) || [];
  return (
    <>
      {'notices' in contents &&
        contents.notices.map((notice) => (
          <Message key={notice}>
            <span>{notice}</span>
            {doubts
              .find((doubt) => doubt.notice === notice)
              ?.others.map(({ label, options }) => (
                <Button key={label} onClick={() => onChoose(options)}>
                  {label}
                </Button>
              ))}
          </Message>
        ))}
    </>
  );
}

/** What was understood of a file, and the controls to correct it. */
export function ImportDialog({ given }: { readonly given: Import }): JSX.Element {
  const { incoming } = given;
  const [corrections, setCorrections] = useState(given.corrections);
  const [chosen, choose] = useState(given.treatment);
  const job = useJob(
    ({ tasks }) => tasks.readIncoming(incoming, corrections, semanticsUnder(incoming)),
    [corrections],
  );
  const contents = useLatest(job);
  const [error, setError] = useState<Error>();
  if (job.status !== 'running' && job.error !== error) setError(job.error);
  const place = error instanceof GradusError ? error.place : {};
  const excerpt = useLatest(
    useJob(
      ({ tasks }) => tasks.readExcerpt(incoming, corrections.encoding, place.line),
      [corrections.encoding, place.line],
    ),
  );

  const read: TableContents | undefined = contents?.kind === 'table' ? contents : undefined;
  const obstacle = read?.obstacle;
  const treatment = chosen ?? TREATMENTS[obstacle ? REMEDIES[obstacle.cause] : 'keep'];
  const treating = useTreatment(read?.table, treatment, read?.semantics ?? {});

  const correct = (next: Corrections): void => {
    setCorrections(next);
    // Scales are tied to columns, and these may be others now.
    if (chosen?.method === 'scale') choose(TREATMENTS.scale);
  };
  const open = (): void => {
    const settled = { ...given, corrections, treatment: chosen };
    if (read && treatment.method !== 'keep') {
      treating.apply(({ parts, notices, settled: gaps }) => {
        closeDialog();
        const made = counted(parts.table.attributes.length, 'attribute');
        const outcome = parts.scaling ? ` Scaling gave ${made}. ${gaps ?? ''}`.trimEnd() : '';
        openImported(
          settled,
          parts,
          `Read ${sizeOf(read, parts.scaling && 'column')}.${outcome}`,
          notices,
        );
      });
    } else if (job.value) {
      accept(settled, job.value);
    }
  };
  const ready = job.status === 'done' && (!read || treatment.method === 'keep' || treating.ready);

  // The guesses stay folded unless one is wrong, or in doubt with no button to settle it, or there is
  // nothing else to decide.
  const [unfolded, unfold] = useState(false);
  const needsLook =
    !!error ||
    !!read?.doubts?.some(({ others }) => others.length === 0) ||
    (!!contents && !obstacle);
  useEffect(() => void (needsLook && unfold(true)), [needsLook, error]);

  // For ordinary data the columns come first, and the table as it was read is folded away.
  const isOrdinary = obstacle?.cause === 'many-valued';
  const preview = contents && (
    <>
      <Understood contents={contents} />
      {read && (
        <div class="row">
          <h3>Values</h3>
          <Choice
            label="Values"
            options={[
              ['keep', 'As they are'],
              ['round', 'Round'],
              ['scale', 'Scale'],
            ]}
            value={treatment.method}
            onChange={(method) => choose(TREATMENTS[method])}
          />
        </div>
      )}
    </>
  );

  return (
    <Dialog
      title={`Import ${nameOf(incoming)}`}
      wide
      onClose={closeDialog}
      actions={
        <>
          {read && treating.error && <ErrorMessage error={treating.error} />}
          <Button onClick={closeDialog}>Cancel</Button>
          <Button kind="primary" disabled={!ready} onClick={open}>
            Open
          </Button>
        </>
      }
    >
      {error && <ErrorMessage error={error} />}
      {obstacle && !(isOrdinary && treatment.method === 'scale') && (
        <Message tone={obstacle.cause === 'slips' ? 'warning' : 'note'}>
          {sentence(obstacle.message)} {adviceOn(obstacle)}
        </Message>
      )}
      <div class="stack close">
        {contents && <p role="status">{describe(contents, treatment.method === 'scale')}</p>}
        {contents && (
          <Remarks
            contents={contents}
            onChoose={(options) => correct({ ...corrections, ...options })}
          />
        )}
        <details
          class="fold"
          open={unfolded}
          onToggle={(event) => unfold(event.currentTarget.open)}
        >
          <summary>How the file is read</summary>
          <div class="stack">
            <GuessControls
              corrections={corrections}
              contents={contents}
              kind={corrections.kind ?? contents?.kind ?? excerpt?.kind}
              sheets={read?.sheets ?? excerpt?.sheets}
              isWorkbook={excerpt?.isWorkbook ?? false}
              isFile={typeof incoming !== 'string'}
              blamed={place.option}
              onChange={correct}
            />
            {isOrdinary && preview}
          </div>
        </details>
      </div>
      {job.status !== 'failed' && <JobStatus job={job} describe={() => 'Reading…'} />}
      {!isOrdinary && preview}
      {error && excerpt && excerpt.lines.length > 0 && (
        <FileExcerpt lines={excerpt.lines} faulty={place.line} />
      )}
      {read && <TreatmentEditor treating={treating} treatment={treatment} onChange={choose} />}
    </Dialog>
  );
}
