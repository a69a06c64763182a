import type { JSX } from 'preact';
import { currentView, EXERCISES, HOME, showView } from '../../store/navigation.ts';
import { Button, Message } from '../index.ts';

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
