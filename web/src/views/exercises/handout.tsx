import type { JSX } from 'preact';
import { Button, download, fileName, JobStatus } from '../../components/index.ts';
import { CopyButton } from '../../files/exporting/copy-button.tsx';
import {
  AddressField,
  LengthWarning,
  LinkText,
  linkTo,
  usable,
} from '../../files/exporting/link.tsx';
import { PROJECT_ENDING } from '../../files/exporting/save-project.ts';
import { projectOf } from '../../files/project.ts';
import type { Document } from '../../store/document.ts';
import { EXERCISES } from '../../store/navigation.ts';
import { useJob } from '../../worker/use-job.ts';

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
        const file = await tasks.writeFile({ project });
        return { file, fragment: await tasks.writeLink(project) };
      }),
    [exercise],
  );
  const whole = job.value && linkTo(job.value.fragment);
  const link = usable(whole);
  const save = (): void => {
    if (job.value) download(fileName(exercise?.title ?? '', PROJECT_ENDING), job.value.file);
  };
  return (
    <section class="stack no-print" aria-label="Hand it out">
      <h2>Hand it out</h2>
      <LinkText label="Link to the exercise" text={link ?? ''} />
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
      {whole && (
        <LengthWarning length={whole.length}>
          <Button onClick={save}>Save the file instead</Button>
        </LengthWarning>
      )}
      <AddressField />
      <p class="hint">
        Keep the link or the file: you need it for marking. Nothing reaches a server. Students can
        reveal the solution, so this is for practice rather than for exams. For a worksheet on
        paper, use Export ▸ Print the screen.
      </p>
    </section>
  );
}
