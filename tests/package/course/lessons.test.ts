import { expect, test } from 'vitest';
import { load } from '../../../wasm/src/index.ts';
import { assignmentOf, isSolved } from '../../../wasm/src/marking/index.ts';
import { LESSONS, lessonProject } from '../../../web/src/views/exercises/course.ts';
import { tasks } from '../../../web/src/views/exercises/tasks.ts';

const gradus = await load();

/** For each exercise: the answer that its note leads to, and the slip that it is about. */
const ANSWERS = {
  'A first rule': ['If wet, then cloudy', 'If cloudy, then wet'],
  'Rules in a chain': [
    'If fizzy, then cold; If cold, then sweet',
    'If fizzy, then cold; If cold, then sweet; If fizzy, then sweet',
  ],
  'Two conditions': ['If garden and garage, then large', 'If garden, then large'],
  Always: ['Always wheels; If covered, then engine', 'If covered, then engine and wheels'],
  'Never together': ['If hot and frozen, then sweet', ''],
  'Half true': ['If fully sunny, then at least 0.5 warm', 'If fully sunny, then fully warm'],
  'One rule, every degree': [
    'If ripe, then sweet',
    'If ripe, then sweet; If at least 0.5 ripe, then at least 0.5 sweet',
  ],
  'A hedge': [
    'If ripe, then sweet; If at least 0.5 ripe, then at least 0.5 sweet; If at least 0.5 ripe and fully sweet, then fully ripe',
    'If ripe, then sweet',
  ],
  'Another logic': [
    'If at least 0.5 sunny and at least 0.5 warm, then fully sunny',
    'If fully sunny, then at least 0.5 warm',
  ],
  'A witness': [
    'Always wheels; If covered and wheels, then engine',
    'Always wheels; If covered, then engine and wheels',
  ],
  'Witnesses with degrees': [
    'Always at least 0.5 tiring; If fully steep and at least 0.5 tiring, then fully tiring',
    'Always at least 0.5 tiring; If fully steep, then fully tiring',
  ],
};

function marked(lesson, answer) {
  const { table, semantics, goal } = assignmentOf(gradus, lessonProject(lesson));
  const marking = tasks.markAnswer(gradus, table, answer, semantics);
  return { ...marking, solved: isSolved(marking.check, goal) };
}

test.each(LESSONS)('$title can be solved, but not by its usual slip', (lesson) => {
  const [right, wrong] = ANSWERS[lesson.title];
  expect([marked(lesson, right).solved, marked(lesson, wrong).solved]).toEqual([true, false]);
  expect(lesson.about).toContain('invented');
});

test('progress counts what the true rules reach, and nothing for a false one', () => {
  const headway = (answer) => marked(LESSONS[1], answer).headway;
  expect(['', 'fizzy -> cold', 'fizzy -> cold, sweet', '{} -> sweet, cold'].map(headway)).toEqual(
    [0, 1, 2, 0].map((reached) => ({ reached, conclusions: 3 })),
  );
});
