import type { Saved } from '../../store/saved-state.ts';
import { isText, oneOf } from '../../store/shapes.ts';

export const QUESTIONS = [
  ['rule', 'Is a rule true?'],
  ['set', 'What follows from a set?'],
  ['theories', 'Do two theories agree?'],
] as const;

export interface AskState {
  readonly question: (typeof QUESTIONS)[number][0];
  readonly rule: string;
  readonly set: string;
  /** Empty for the document's own rules. */
  readonly first: string;
  readonly second: string;
}

export const ASK: Saved<AskState> = {
  id: 'ask',
  initial: { question: 'rule', rule: '', set: '', first: '', second: '' },
  tests: {
    question: oneOf(QUESTIONS.map(([question]) => question)),
    rule: isText,
    set: isText,
    first: isText,
    second: isText,
  },
};
