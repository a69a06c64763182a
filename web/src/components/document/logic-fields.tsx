import type { JSX } from 'preact';
import type { LogicName } from '../../../../wasm/src/internal.ts';
import { SelectField, Term } from '../index.ts';
import { LOGICS } from './logic-controls.tsx';

export const NAMED_LOGICS = Object.entries(LOGICS).map(
  ([name, { title }]) => [name as LogicName, title] as const,
);

interface Chosen {
  readonly logic: LogicName;
  readonly hedge: 'identity' | 'globalization';
}

/** A named logic and hedge, for a view that keeps its own apart from the document's. */
export function LogicFields(props: {
  readonly value: Chosen;
  onChange(change: Partial<Chosen>): void;
}): JSX.Element {
  const { value, onChange } = props;
  return (
    <>
      <SelectField
        label="Logic"
        name={<Term name="logic">Logic</Term>}
        options={NAMED_LOGICS}
        value={value.logic}
        onChange={(logic) => onChange({ logic })}
      />
      <SelectField
        label="Hedge"
        name={<Term name="hedge">Hedge</Term>}
        options={[
          ['identity', 'Identity'],
          ['globalization', 'Globalization'],
        ]}
        value={value.hedge}
        onChange={(hedge) => onChange({ hedge })}
      />
    </>
  );
}
