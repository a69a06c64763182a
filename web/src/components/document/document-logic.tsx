import type { JSX } from 'preact';
import { locked, semantics } from '../../store/document.ts';
import { vocabulary } from '../../store/result.ts';
import { LogicControls } from './logic-controls.tsx';
import { SemanticsNote } from './semantics-note.tsx';

/** The document's logic: to choose, or during an exercise only to read. */
export function DocumentLogic(): JSX.Element {
  if (!locked.value) return <LogicControls />;
  return <SemanticsNote semantics={semantics.value} degrees={vocabulary.value?.degrees} />;
}
