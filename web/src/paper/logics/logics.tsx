import './logics.css';
import type { JSX } from 'preact';
import { fault } from '../../base/fault.ts';
import { Choice } from '../../components/index.ts';
import { useSaved } from '../shared/saved-state.ts';
import { SubjectStatus } from '../shared/subject.tsx';
import { Compare } from './compare.tsx';
import { Hedges } from './hedges.tsx';
import { OwnLattice } from './own-lattice.tsx';
import { LOGICS, PARTS } from './state.ts';
import { Tables } from './tables.tsx';

export function Logics(): JSX.Element {
  const [{ part, draft, compared }, update] = useSaved(LOGICS);
  return (
    <>
      <Choice
        label="Show"
        options={PARTS}
        value={part}
        onChange={(next) => update({ part: next })}
      />
      {fault.value?.in === 'input' && <SubjectStatus />}
      {part === 'tables' && <Tables />}
      {part === 'hedges' && <Hedges />}
      {part === 'compare' && (
        <Compare compared={compared} onChange={(next) => update({ compared: next })} />
      )}
      {part === 'own' && <OwnLattice draft={draft} onChange={(next) => update({ draft: next })} />}
    </>
  );
}
