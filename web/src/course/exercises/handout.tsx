import type { JSX } from 'preact';
import { counted } from '../../../../wasm/src/degrees/wording.ts';
import { Button, download, fileName, JobStatus, Message } from '../../components/index.ts';
import { CopyButton } from '../../files/exporting/copy-button.tsx';
import { PROJECT_ENDING } from '../../files/exporting/save-project.ts';
import { projectOf } from '../../files/project.ts';
import type { Document } from '../../store/document.ts';
import { useJob } from '../../worker/use-job.ts';
import { EXERCISES } from './state.ts';

/** Characters: mail and chat programs may cut a longer link. */
const LONG = 2000;
const LONGEST = 20_000;
const OWN_COMPUTER = /^(?!http)|^https?:\/\/(localhost|127\.[\d.]+|\[::1\])[:/]/;

interface Props {
  /** Undefined while there is no sound table to hand out. */
  readonly exercise: Document | undefined;
  onTry(): void;
}

/** An exercise as a link and as a file. Neither holds the base. */
export function Handout({ exercise, onTry }: Props): JSX.Element {
  const job = useJob(
    exercise &&
      (async ({ tasks }) => {
        const project = projectOf(exercise, undefined, EXERCISES);
        const { file } = await tasks.writeFile({ project });
        return { file, fragment: await tasks.writeLink(project) };
      }),
    [exercise],
  );
  const whole = job.value && `${location.href.split('#')[0]}#${job.value.fragment}`;
  const link = whole && whole.length <= LONGEST ? whole : undefined;
  const save = (): void => {
    if (job.value) download(fileName(exercise?.title ?? '', PROJECT_ENDING), job.value.file);
  };
  return (
    <section class="stack no-print" aria-label="Hand it out">
      <h2>Hand it out</h2>
      <label class="field whole-line">
        <span>Link to the exercise</span>
        <input
          type="text"
          readOnly
          value={link ?? ''}
          onFocus={({ currentTarget }) => currentTarget.select()}
        />
      </label>
      <div class="row handout-actions">
        <CopyButton primary label="Copy link" content={link} />
        <Button disabled={!job.value} onClick={save}>
          Save as a file
        </Button>
        <Button disabled={!exercise} onClick={onTry}>
          Solve it here
        </Button>
      </div>
      <JobStatus job={job} describe={() => 'Writing the link…'} />
      {whole && whole.length > LONG && (
        <Message tone="warning">
          The link {link ? 'has' : 'would have'} {counted(whole.length, 'character')}, and could be
          cut short on its way. Hand out the file.
        </Message>
      )}
      <p class="hint">
        {OWN_COMPUTER.test(location.href) &&
          'This Gradus runs on your own computer, so students paste the link into their own copy, or open the file. '}
        Nothing reaches a server. Students can reveal the solution, so this is for practice rather
        than for exams.
      </p>
    </section>
  );
}
