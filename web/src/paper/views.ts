import './shared/shared.css';
import type { View } from '../shell/navigation.ts';
import { Ask, AskAboutRule } from './ask/ask.tsx';
import { Check } from './check/check.tsx';
import { Experiments } from './experiments/experiments.tsx';
import { Logics } from './logics/logics.tsx';
import { OlderMethod } from './older-method/older-method.tsx';
import { PseudoIntents } from './pseudo-intents/pseudo-intents.tsx';
import { Similarity } from './similarity/similarity.tsx';
import { Steps } from './steps/steps.tsx';

export const views: readonly View[] = [
  {
    id: 'ask',
    title: 'Ask',
    group: 'Test',
    summary: 'How true is a rule, what follows from a set, and do two theories say the same?',
    component: Ask,
    ruleAction: AskAboutRule,
    revealsBase: true,
  },
  {
    id: 'check',
    title: 'Check',
    group: 'Test',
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
    id: 'similarity',
    title: 'Similarity',
    group: 'Apply',
    summary: 'Rules in ordinary data: rows that are similar in some columns are similar in others.',
    component: Similarity,
    standalone: true,
  },
  {
    id: 'experiments',
    title: 'Experiments',
    group: 'Apply',
    summary: 'How large are the bases of random tables, under each logic?',
    component: Experiments,
    standalone: true,
  },
];
