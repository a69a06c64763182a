import './exploration.css';
import type { JSX } from 'preact';
import { GradusError } from '../../../../wasm/src/internal.ts';
import { useFocusCatcher } from '../../components/focus.ts';
import { Button, Message, ShadingContext, sentence, shadingOf } from '../../components/index.ts';
import { RuleDegrees } from '../../components/rule.tsx';
import { putAway } from '../../store/offer-back.ts';
import { useViewState } from '../../store/view-state.ts';
import { Session } from './session.tsx';
import { Start } from './start.tsx';
import { EXPLORATION, type ExplorationState, readExploration } from './state.ts';

function readOrFault(stored: unknown): ExplorationState | GradusError | undefined {
  try {
    return readExploration(stored);
  } catch (error) {
    if (error instanceof GradusError) return error;
    throw error;
  }
}

export function Exploration(): JSX.Element {
  const [state, update] = useViewState(EXPLORATION, readOrFault);
  const frame = useFocusCatcher<HTMLDivElement>();
  if (state instanceof GradusError) {
    return (
      <Message tone="error">
        <span>{sentence(`the saved exploration is damaged: ${state.message}`)}</span>
        <Button onClick={() => putAway(EXPLORATION, 'The exploration was cleared.')}>
          Start over
        </Button>
      </Message>
    );
  }
  const { logic, degrees: given } = state?.semantics ?? {};
  const degrees = typeof logic === 'object' ? logic.degrees : given;
  return (
    <div ref={frame} class="catcher" tabIndex={-1}>
      {state ? (
        <ShadingContext.Provider value={shadingOf(state.semantics.logic)}>
          <RuleDegrees.Provider value={typeof degrees === 'object' ? degrees : undefined}>
            <Session state={state} update={update} />
          </RuleDegrees.Provider>
        </ShadingContext.Provider>
      ) : (
        <Start />
      )}
    </div>
  );
}
