import type { JSX } from 'preact';
import { counted, type Draft, listed } from '../../../../wasm/src/internal.ts';
import { Choice } from '../../components/choice.tsx';

interface Props {
  readonly gaps: NonNullable<Draft['gaps']>;
  readonly skips: boolean;
  onChange(missing: 'skip' | 'zero'): void;
}

export function MissingQuestion({ gaps, skips, onChange }: Props): JSX.Element {
  const { objects, columns } = gaps;
  const where = columns.length > 3 ? counted(columns.length, 'column') : listed(columns);
  return (
    <div class="missing-question">
      <p>
        {counted(objects, 'object')} {objects === 1 ? 'has' : 'have'} missing values, in {where}.{' '}
        <span class="hint">
          {skips
            ? 'The rules will speak of the other objects.'
            : 'A missing rating then counts as the lowest. Such cells are marked.'}
        </span>
      </p>
      <Choice
        label="Missing values"
        options={[
          ['skip', objects === 1 ? 'Leave it out' : 'Leave them out'],
          ['zero', 'Count as 0'],
        ]}
        value={skips ? 'skip' : 'zero'}
        onChange={onChange}
      />
    </div>
  );
}
