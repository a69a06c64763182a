import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { EXERCISE, exerciseFields } from '../../../../wasm/src/internal.ts';
import { Button } from '../../components/index.ts';
import { lastAttempt, openOverWork, savedWork } from '../../files/saving/resuming.ts';
import { currentDocument, title } from '../../store/document.ts';
import { useJob } from '../../worker/use-job.ts';
import { COURSE, LESSONS, type Lesson, lessonProject } from './course.ts';
import { goTo } from './place.ts';
import { readExercise } from './state.ts';

/** The place in the course of the exercise on the page, or -1. */
export const lessonIndex = computed(() => {
  const note = readExercise(currentDocument.value.views[EXERCISE])?.note;
  return LESSONS.findIndex((lesson) => lesson.title === title.value && lesson.note === note);
});

export async function openLesson(lesson: Lesson): Promise<void> {
  const at = lessonIndex.peek();
  // Within the course, the list itself shows where each answer is.
  if (lesson !== LESSONS[at]) await openOverWork(lessonProject(lesson), 'example', at >= 0);
  // An answer that is resumed may have been left on this list.
  goTo('solve');
}

type Standing = 'Solved' | 'Begun' | undefined;

async function standings(): Promise<Standing[]> {
  const entries = await savedWork();
  const found: Standing[] = [];
  for (const lesson of LESSONS) {
    const attempt = await lastAttempt(lessonProject(lesson), entries);
    found.push(attempt && (exerciseFields(attempt.project)?.solved === true ? 'Solved' : 'Begun'));
  }
  return found;
}

/** The exercises that come with Gradus, and how far this browser's user has got. */
export function CourseList(): JSX.Element {
  const { value: standing = [], status } = useJob(standings, []);
  const solved = standing.filter((one) => one === 'Solved').length;
  const next = LESSONS.find((_, at) => standing[at] !== 'Solved');
  return (
    <section class="stack" aria-label="The course" aria-busy={status === 'running'}>
      <div class="row">
        {next && (
          <Button kind="primary" onClick={() => openLesson(next)}>
            {standing.some(Boolean) ? `Go on with “${next.title}”` : 'Start the course'}
          </Button>
        )}
        <p class="hint">
          {solved} of {LESSONS.length} solved. The tables are invented.
        </p>
      </div>
      <div class="course">
        {COURSE.map(({ part, lessons }) => (
          <div key={part}>
            <h2>{part}</h2>
            <ol>
              {lessons.map((lesson) => {
                const at = LESSONS.indexOf(lesson);
                return (
                  <li key={lesson.title} data-standing={standing[at]}>
                    <button type="button" onClick={() => openLesson(lesson)}>
                      <span class="lesson-number">{at + 1}</span>{' '}
                      <span class="lesson-title">{lesson.title}</span>{' '}
                      <span class="lesson-standing">{standing[at]}</span>{' '}
                      <span class="hint">{lesson.topic}</span>
                    </button>
                  </li>
                );
              })}
            </ol>
          </div>
        ))}
      </div>
    </section>
  );
}
