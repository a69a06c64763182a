import type { JSX } from 'preact';
import { Button, Message } from '../../components/index.ts';
import { currentView, HOME, showView } from '../../shell/navigation.ts';
import { EXERCISES } from './state.ts';

/** Stands in for the base, and for views that would reveal it, during an exercise. */
export function HiddenBase(): JSX.Element {
  return (
    <Message>
      <span>
        {currentView.value === HOME
          ? 'This table is an exercise, so its base is hidden'
          : 'This view would give the exercise away, so it is closed'}{' '}
        until you reveal the solution.
      </span>
      <Button kind="primary" onClick={() => showView(EXERCISES)}>
        Go to the exercise
      </Button>
    </Message>
  );
}
