import type { JSX } from 'preact';
import { type Degree, listed, type Semantics } from '../../../../wasm/src/internal.ts';
import { Term } from '../index.ts';
import { LOGICS } from './logic-controls.tsx';

interface Props {
  readonly semantics: Semantics;
  readonly degrees: readonly Degree[] | undefined;
}

/** The logic of work in which it is given rather than chosen. */
export function SemanticsNote({ semantics, degrees }: Props): JSX.Element | null {
  const { logic = 'lukasiewicz', hedge = 'identity' } = semantics;
  if (!degrees) return null;
  if (degrees.length === 2) return <p class="hint">Two-valued: yes or no.</p>;
  return (
    <p class="hint">
      The <Term name="degrees" /> are {listed(degrees, 11)}. The <Term name="logic" /> is{' '}
      {typeof logic === 'string' ? LOGICS[logic]?.title : 'a lattice of its own'}, and the{' '}
      <Term name="hedge" /> {typeof hedge === 'string' ? 'is ' : `keeps ${listed(hedge)}`}
      {hedge === 'identity' && 'the '}
      {(hedge === 'identity' || hedge === 'globalization') && <Term name={hedge} />}.
    </p>
  );
}
