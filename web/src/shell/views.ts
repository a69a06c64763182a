import { EXERCISES, EXPLAIN, HOME, type View } from '../store/navigation.ts';
import { Ask, AskAboutRule } from '../views/ask/ask.tsx';
import { Workbench } from '../views/base/workbench.tsx';
import { Cases } from '../views/cases/cases.tsx';
import { Check } from '../views/check/check.tsx';
import { Concepts } from '../views/concepts/concepts.tsx';
import { ShowInDiagram } from '../views/concepts/rule-choice.tsx';
import { CONCEPTS } from '../views/concepts/state.ts';
import { Exercises } from '../views/exercises/exercises.tsx';
import { Experiments } from '../views/experiments/experiments.tsx';
import { Explain } from '../views/explain/explain.tsx';
import { Exploration } from '../views/exploration/exploration.tsx';
import { EXPLORATION } from '../views/exploration/state.ts';
import { Logics } from '../views/logics/logics.tsx';
import { OlderMethod } from '../views/older-method/older-method.tsx';
import { PseudoIntents } from '../views/pseudo-intents/pseudo-intents.tsx';
import { Similarity } from '../views/similarity/similarity.tsx';
import { Steps } from '../views/steps/steps.tsx';

export const home: View = {
  id: HOME,
  title: 'Base',
  group: 'Find rules',
  summary: 'The table, its logic and its rules.',
  component: Workbench,
};

export const views: readonly View[] = [
  home,
  {
    id: EXPLAIN,
    title: 'What leads to…',
    group: 'Find rules',
    summary: 'Pick an outcome, and get the rules that best predict it, exceptions included.',
    component: Explain,
    revealsBase: true,
    ignoresLogic: true,
  },
  {
    id: CONCEPTS,
    title: 'Concepts',
    group: 'Find rules',
    summary:
      'Groups of objects with all that they share, from the most general to the most special.',
    component: Concepts,
    ruleAction: ShowInDiagram,
    revealsBase: true,
  },
  {
    id: 'similarity',
    title: 'Similarity',
    group: 'Find rules',
    summary: 'Rules in ordinary data: rows that are similar in some columns are similar in others.',
    component: Similarity,
    standalone: true,
  },
  {
    id: 'cases',
    title: 'New cases',
    group: 'Use rules',
    summary: 'Say what you know of a new case, and see what the table adds and who is like it.',
    component: Cases,
    revealsBase: true,
  },
  {
    id: 'ask',
    title: 'Ask',
    group: 'Use rules',
    summary: 'How true is a rule, what follows from a set, and do two theories say the same?',
    component: Ask,
    ruleAction: AskAboutRule,
    revealsBase: true,
  },
  {
    id: 'check',
    title: 'Check',
    group: 'Use rules',
    summary: 'Are your rules a base of the table? Each “no” comes with its evidence.',
    component: Check,
    revealsBase: true,
  },
  {
    id: 'steps',
    title: 'Steps',
    group: 'Understand',
    summary: 'How any theory becomes a witnessed one, a change at a time.',
    component: Steps,
    revealsBase: true,
  },
  {
    id: 'older-method',
    title: 'Older method',
    group: 'Understand',
    summary: 'Why the if-parts must grow one step at a time, and not all at once.',
    component: OlderMethod,
    revealsBase: true,
  },
  {
    id: 'pseudo-intents',
    title: 'Pseudo-intents',
    group: 'Understand',
    summary: 'The system of sets behind the base, and all the others that the table has.',
    component: PseudoIntents,
    revealsBase: true,
  },
  {
    id: 'logics',
    title: 'Logics',
    group: 'Understand',
    summary: 'The tables behind “and”, “if … then” and “very true”, and what they do to the base.',
    component: Logics,
  },
  {
    id: 'experiments',
    title: 'Experiments',
    group: 'Understand',
    summary: 'How large are the bases of random tables, under each logic?',
    component: Experiments,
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
  {
    id: EXPLORATION,
    title: 'Exploration',
    group: 'Practise',
    summary: 'Find the rules of a whole field, by answering questions about it.',
    component: Exploration,
    revealsBase: true,
    standalone: true,
  },
];
