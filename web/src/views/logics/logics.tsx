import './logics.css';
import type { JSX } from 'preact';
import { SubjectStatus } from '../../components/document/subject.tsx';
import { Choice } from '../../components/index.ts';
import { fault } from '../../store/fault.ts';
import { useSaved } from '../../store/saved-state.ts';
import { Compare } from './compare.tsx';
import { Hedges } from './hedges.tsx';
import { latticeInUse } from './lattice-in-use.ts';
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
      {part === 'hedges' && latticeInUse.value && <Hedges lattice={latticeInUse.value} />}
      {part === 'compare' && (
        <Compare compared={compared} onChange={(next) => update({ compared: next })} />
      )}
      {part === 'own' && <OwnLattice draft={draft} onChange={(next) => update({ draft: next })} />}
    </>
  );
}
