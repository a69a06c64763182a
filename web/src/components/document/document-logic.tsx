import './document.css';
import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { counted } from '../../../../wasm/src/internal.ts';
import { locked, semantics } from '../../store/document.ts';
import { fault } from '../../store/fault.ts';
import { knownDegrees } from '../../store/known-degrees.ts';
import { look } from '../../store/look.ts';
import { currentView, showView } from '../../store/navigation.ts';
import { isFlag } from '../../store/shapes.ts';
import { setViewFields } from '../../store/view-state.ts';
import { Button } from '../button.tsx';
import { LOGICS, LogicControls } from './logic-controls.tsx';
import { SemanticsNote } from './semantics-note.tsx';

const open = look('logic', isFlag, false);

function summary(): string {
  const { logic = 'lukasiewicz', hedge = 'identity' } = semantics.value;
  const size = knownDegrees.value?.length;
  if (size === 2) return '2 degrees · yes or no';
  const name = typeof logic === 'string' ? (LOGICS[logic]?.title ?? logic) : 'own lattice';
  const parts = [
    size && counted(size, 'degree'),
    name,
    typeof hedge === 'string' ? hedge : 'own hedge',
  ];
  return parts.filter(Boolean).join(' · ');
}

function showLogics(part: 'tables' | 'own'): void {
  setViewFields('logics', { part });
  open.set(false);
  showView('logics');
}

/** A chip that names the document's logic, and opens its settings. An exercise's can only be read. */
export function DocumentLogic(): JSX.Element {
  const isFaulty = fault.value?.in === 'logic';
  useLayoutEffect(() => {
    if (isFaulty) open.set(true);
  }, [isFaulty]);
  if (locked.value)
    return <SemanticsNote semantics={semantics.value} degrees={knownDegrees.value} />;
  const isOpen = open.value || isFaulty;
  return (
    <>
      <button
        type="button"
        class="logic-chip"
        title="Change the degrees, the logic or the hedge"
        aria-expanded={isOpen}
        onClick={() => open.set(!isOpen)}
      >
        <span class="caret">{summary()}</span>
      </button>
      {isOpen && (
        <div class="logic-panel no-print edits">
          <LogicControls />
          {currentView.value !== 'logics' && (
            <p class="hint">
              See{' '}
              <Button kind="link" onClick={() => showLogics('tables')}>
                their tables
              </Button>
              , or make{' '}
              <Button kind="link" onClick={() => showLogics('own')}>
                a lattice of your own
              </Button>
              .
            </p>
          )}
        </div>
      )}
    </>
  );
}
