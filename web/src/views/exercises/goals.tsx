import type { JSX } from 'preact';
import type { Check } from '../../../../wasm/src/internal.ts';
import { Term } from '../../components/index.ts';
import { GOALS, type Goal } from './state.ts';

export const GOAL_TITLES: Record<Goal, string> = {
  complete: 'Any complete set of rules',
  base: 'A base',
  witnessed: 'A witnessed base',
};

interface Demand {
  readonly verdict: 'sound' | 'everyTrueRuleFollows' | 'nonRedundant' | 'saturated' | 'witnessed';
  /** The first goal that asks for it. */
  readonly from: Goal;
  readonly text: string;
  readonly term: 'sound' | 'complete' | 'redundant' | 'saturated' | 'witnessed';
  readonly termText?: string;
}

const DEMANDS: readonly Demand[] = [
  { verdict: 'sound', from: 'complete', text: 'Each rule is true in the table', term: 'sound' },
  {
    verdict: 'everyTrueRuleFollows',
    from: 'complete',
    text: 'Every true rule follows from them',
    term: 'complete',
  },
  {
    verdict: 'nonRedundant',
    from: 'base',
    text: 'None can be left out',
    term: 'redundant',
    termText: 'non-redundant',
  },
  {
    verdict: 'saturated',
    from: 'witnessed',
    text: 'Each then-part holds all that follows',
    term: 'saturated',
  },
  {
    verdict: 'witnessed',
    from: 'witnessed',
    text: 'Each if-part obeys the other rules and breaks its own',
    term: 'witnessed',
  },
];

export const demandsOf = (goal: Goal): Demand[] =>
  DEMANDS.filter(({ from }) => GOALS.indexOf(from) <= GOALS.indexOf(goal));

export const isSolved = (check: Check, goal: Goal): boolean =>
  demandsOf(goal).every(({ verdict }) => check[verdict]);

/** What the exercise asks for, and with `check` how far the answer has got. */
export function Checklist({ goal, check }: { goal: Goal; check?: Check }): JSX.Element {
  return (
    <ul class="checklist" aria-label="What is asked">
      {demandsOf(goal).map(({ verdict, text, term, termText }) => (
        <li key={verdict} data-met={check && String(check[verdict])}>
          <span class="tick" aria-hidden="true">
            {check && (check[verdict] ? '✓' : '✗')}
          </span>
          <span>
            {check && <span class="visually-hidden">{check[verdict] ? 'Yes: ' : 'Not yet: '}</span>}
            {text}{' '}
            <span class="unbroken">
              (<Term name={term}>{termText}</Term>)
            </span>
          </span>
        </li>
      ))}
    </ul>
  );
}
