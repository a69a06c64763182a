import type { JSX } from 'preact';
import { type Check, type Demand, demandsOf, type Goal } from '../../../../wasm/src/internal.ts';
import { Term } from '../../components/index.ts';

export const GOAL_TITLES: Record<Goal, string> = {
  complete: 'Any complete set of rules',
  base: 'A base',
  witnessed: 'A witnessed base',
};

interface Wording {
  readonly text: string;
  readonly term: 'sound' | 'complete' | 'redundant' | 'saturated' | 'witnessed';
  readonly termText?: string;
}

const DEMANDS: Record<Demand, Wording> = {
  sound: { text: 'Each rule is true in the table', term: 'sound' },
  everyTrueRuleFollows: { text: 'Every true rule follows from them', term: 'complete' },
  nonRedundant: { text: 'None can be left out', term: 'redundant', termText: 'non-redundant' },
  saturated: { text: 'Each then-part holds all that follows', term: 'saturated' },
  witnessed: { text: 'Each if-part obeys the other rules and breaks its own', term: 'witnessed' },
};

/** What the exercise asks for, and with `check` how far the answer has got. */
export function Checklist({ goal, check }: { goal: Goal; check?: Check }): JSX.Element {
  return (
    <ul class="bare checklist" aria-label="What is asked">
      {demandsOf(goal).map((verdict) => (
        <li key={verdict} data-met={check && String(check[verdict])}>
          <span class="tick" aria-hidden="true">
            {check && (check[verdict] ? '✓' : '✗')}
          </span>
          <span>
            {check && <span class="visually-hidden">{check[verdict] ? 'Yes: ' : 'Not yet: '}</span>}
            {DEMANDS[verdict].text}{' '}
            <span class="unbroken">
              (<Term name={DEMANDS[verdict].term}>{DEMANDS[verdict].termText}</Term>)
            </span>
          </span>
        </li>
      ))}
    </ul>
  );
}
