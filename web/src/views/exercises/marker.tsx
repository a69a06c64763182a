import './marks.css';
import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import {
  counted,
  GOAL_NAMES,
  goalOf,
  grouped,
  type Mark,
  type Project,
} from '../../../../wasm/src/internal.ts';
import { Button, InputField, JobStatus, SelectField } from '../../components/index.ts';
import { projectOf } from '../../files/project.ts';
import { currentDocument, locked } from '../../store/document.ts';
import { look } from '../../store/look.ts';
import { isText, oneOf } from '../../store/shapes.ts';
import { type Job, type JobContext, useJob } from '../../worker/use-job.ts';
import { LESSONS, lessonProject } from './course.ts';
import { useMadeExercise } from './made.ts';
import { Marks, MarksOffer } from './marks.tsx';
import { addHandIns, pile } from './pile.ts';

/** Files for one call to the worker, after which progress is shown. */
const BATCH = 25;
const COURSE_PROJECTS = LESSONS.map(lessonProject);

/** The exercise on the page, one from a link or file, or one of the course by its place. */
const CHOICES = ['here', 'given', ...LESSONS.keys()] as const;
const against = look<(typeof CHOICES)[number]>('exercises:against', oneOf(CHOICES), 'here');
const givenLink = look('exercises:link', isText, '');
/** Like the hand-ins, it lasts for this visit. A link takes its place. */
const givenFile = signal<File | undefined>(undefined);

function FileButton(props: {
  readonly label: string;
  readonly multiple?: boolean;
  onFiles(files: File[]): void;
}): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  const { label, multiple, onFiles } = props;
  return (
    <>
      <Button kind={multiple ? 'primary' : 'plain'} onClick={() => picker.current?.click()}>
        {label}
      </Button>
      <input
        ref={picker}
        type="file"
        hidden
        multiple={multiple}
        aria-label={label}
        onChange={({ currentTarget }) => {
          onFiles([...(currentTarget.files ?? [])]);
          currentTarget.value = '';
        }}
      />
    </>
  );
}

function GivenFields({ job }: { readonly job: Job<Project> }): JSX.Element {
  const give = (file?: File): void => {
    givenFile.value = file;
    givenLink.set('');
  };
  return (
    <>
      <InputField
        label="The exercise’s link"
        inputMode="url"
        value={givenLink.value}
        invalid={job.error && givenLink.value !== ''}
        onInput={givenLink.set}
      />
      <FileButton label="Or choose its file" onFiles={([file]) => give(file)} />
    </>
  );
}

async function markAll(
  { tasks, onProgress }: JobContext<number>,
  exercise: Project,
  files: readonly File[],
): Promise<Mark[]> {
  const marks: Mark[] = [];
  while (marks.length < files.length) {
    const batch = files.slice(marks.length, marks.length + BATCH);
    marks.push(...(await tasks.markFiles(exercise, batch)));
    onProgress(marks.length);
  }
  return marks;
}

/** Marks a pile of hand-ins. It reads the document, and never changes it. */
export function Marker(): JSX.Element {
  const made = useMadeExercise().exercise;
  const own = locked.value ? currentDocument.value : made;
  const here = useMemo(() => own && projectOf(own), [own]);
  const [choice, source, files] = [against.value, givenLink.value || givenFile.value, pile.value];
  const reading = useJob(
    choice === 'given' && source ? ({ tasks }) => tasks.readHandout(source) : undefined,
    [source],
  );
  const exercise =
    typeof choice === 'number' ? COURSE_PROJECTS[choice] : { here, given: reading.value }[choice];
  const job = useJob<Mark[], number>(
    exercise && files.length > 0 ? (context) => markAll(context, exercise, files) : undefined,
    [exercise, files],
  );
  const clear = (): void => {
    pile.value = [];
  };

  return (
    <section class="stack" aria-label="Marking">
      <h2>Mark hand-ins</h2>
      <div class="row fields no-print">
        <SelectField<typeof choice>
          label="Mark against"
          options={[
            ['here', locked.value ? 'The open exercise' : 'The exercise that you are making'],
            ['given', 'A link or file that you handed out'],
            ...LESSONS.map(({ title }, at) => [at, `Course ${at + 1}: ${title}`] as const),
          ]}
          value={choice}
          onChange={against.set}
        />
        {choice === 'given' && <GivenFields job={reading} />}
        <FileButton multiple label="Add hand-ins" onFiles={addHandIns} />
        {files.length > 0 && <Button onClick={clear}>Clear {counted(files.length, 'file')}</Button>}
      </div>
      <JobStatus job={reading} />
      <p class="hint">
        {exercise
          ? `“${exercise.title || 'Untitled'}”: students must find ${GOAL_NAMES[goalOf(exercise)]}.`
          : 'Choose the exercise to mark against.'}
      </p>
      {files.length === 0 && (
        <p class="drop-here">
          Drop all the files that your students handed in, at once. They are marked on this device,
          and your own project stays as it is.
        </p>
      )}
      <JobStatus job={job} describe={(done = 0) => `Marked ${done} of ${grouped(files.length)}…`} />
      <MarksOffer title={exercise?.title} marks={job.value} />
      {job.value && <Marks marks={job.value} />}
    </section>
  );
}
