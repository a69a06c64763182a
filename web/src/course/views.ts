import { showView, type View } from '../shell/navigation.ts';
import { notify } from '../shell/notices.tsx';
import { lockDocuments } from '../store/document.ts';
import { hideBaseWhen } from '../store/result.ts';
import { Concepts } from './concepts/concepts.tsx';
import { ShowInDiagram } from './concepts/rule-choice.tsx';
import { CONCEPTS } from './concepts/state.ts';
import { Exercises } from './exercises/exercises.tsx';
import { EXERCISES, hidesBase, isExercise } from './exercises/state.ts';
import { Exploration } from './exploration/exploration.tsx';
import { EXPLORATION } from './exploration/state.ts';

export { TourButton, TourPanel } from './tour/tour.tsx';

// Before any document opens, so that an exercise's base is never shown, even for a moment.
hideBaseWhen(hidesBase);
lockDocuments({
  holds: isExercise,
  refuse: () =>
    notify({
      text: 'Nothing was changed: the table and its logic are fixed until you end the exercise.',
      action: { label: 'Show the exercise', run: () => showView(EXERCISES) },
    }),
});

export const views: readonly View[] = [
  {
    id: CONCEPTS,
    title: 'Concepts',
    group: 'Find',
    summary:
      'Groups of objects with all that they share, from the most general to the most special.',
    component: Concepts,
    ruleAction: ShowInDiagram,
    revealsBase: true,
  },
  {
    id: EXPLORATION,
    title: 'Exploration',
    group: 'Practise',
    summary: 'Find the rules of a whole field, by answering questions about it.',
    component: Exploration,
    revealsBase: true,
    standalone: true,
  },
  {
    id: EXERCISES,
    title: 'Exercises',
    group: 'Practise',
    summary: 'A table with its base hidden: find the rules, with hints from the checker.',
    component: Exercises,
    standalone: true,
  },
];
