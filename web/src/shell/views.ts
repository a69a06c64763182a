import type { ComponentType } from 'preact';
import { ruleActions, type ViewId } from '../store/navigation.ts';
import { Ask, AskAboutRule } from '../views/ask/ask.tsx';
import { BaseOfInput } from '../views/base/workbench.tsx';
import { Concepts } from '../views/concepts/concepts.tsx';
import { ShowInDiagram } from '../views/concepts/rule-choice.tsx';
import { Exercises } from '../views/exercises/exercises.tsx';
import { Experiments } from '../views/experiments/experiments.tsx';
import { Explain } from '../views/explain/explain.tsx';
import { Exploration } from '../views/exploration/exploration.tsx';
import { Logics } from '../views/logics/logics.tsx';
import { PseudoIntents } from '../views/pseudo-intents/pseudo-intents.tsx';
import { Similarity } from '../views/similarity/similarity.tsx';
import { Steps } from '../views/steps/steps.tsx';

export interface View {
  /** Views of one title are one place to the user. Without it, the view stands beside the table. */
  readonly title?: string;
  /** One sentence, under the heading. */
  readonly summary?: string;
  readonly component: ComponentType;
  /** It gives nothing of a hidden base away, so it stays open during an exercise. */
  readonly isDiscreet?: boolean;
}

const ask = {
  title: 'Ask',
  summary: 'How true is a rule, what follows from what you know, and are your rules a base?',
};
const steps = {
  title: 'Steps',
  summary: 'How any theory becomes a witnessed one, a change at a time.',
};

export const VIEWS: Record<ViewId, View> = {
  base: { component: BaseOfInput },
  explain: { component: Explain },
  similarity: {
    title: 'Similarity',
    summary: 'Rules in ordinary data: rows that are similar in some columns are similar in others.',
    component: Similarity,
    isDiscreet: true,
  },
  concepts: {
    title: 'Concepts',
    summary: 'Groups of objects with all that they share, from general to special.',
    component: Concepts,
  },
  ask: { ...ask, component: Ask },
  check: { ...ask, component: Ask },
  cases: { ...ask, component: Ask },
  steps: { ...steps, component: Steps },
  'older-method': { ...steps, component: Steps },
  'pseudo-intents': {
    title: 'Pseudo-intents',
    summary: 'The system of sets behind the base, and all the others that the table has.',
    component: PseudoIntents,
  },
  logics: {
    title: 'Logics',
    summary: 'The tables behind “and”, “if … then” and “very true”, and what they do to the base.',
    component: Logics,
    isDiscreet: true,
  },
  experiments: {
    title: 'Experiments',
    summary: 'The paper’s figures: how large are the bases of random tables, under each logic?',
    component: Experiments,
    isDiscreet: true,
  },
  exercises: {
    title: 'Exercises',
    summary: 'A table with its base hidden: find the rules, with hints from the checker.',
    component: Exercises,
    isDiscreet: true,
  },
  exploration: {
    title: 'Exploration',
    summary: 'Find the rules of a whole field, by answering questions about it.',
    component: Exploration,
  },
};

ruleActions.push(AskAboutRule, ShowInDiagram);
