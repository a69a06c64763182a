// The numbers or levels that a scale is made of.

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ColumnScale } from '../../../../wasm/src/internal.ts';
import { Button } from '../../components/button.tsx';
import { InputField } from '../../components/fields.tsx';

interface Props {
  readonly scale: ColumnScale;
  onChange(values: readonly string[]): void;
}

/** The fewest and the most numbers that a scale takes, and what each is called. */
const NUMBERS = {
  range: [2, 2, (i: number) => `Degree ${i} at`],
  cuts: [1, 24, (i: number) => `Cut ${i + 1}`],
  fuzzy: [2, 5, (i: number) => `Peak ${i + 1}`],
  thresholds: [1, 24, (i: number) => `Threshold ${i + 1}`],
} as const;

function Numbers({ scale, onChange }: Props): JSX.Element {
  const [fewest, most, labelOf] = NUMBERS[scale.kind as keyof typeof NUMBERS];
  const values = scale.values ?? Array<string>(fewest).fill('');
  const noun = scale.kind === 'fuzzy' ? 'peak' : scale.kind === 'cuts' ? 'cut' : 'threshold';
  const step = (sign: string, label: string, next: readonly string[]): JSX.Element => {
    const possible = next.length >= fewest && next.length <= most;
    return (
      <Button
        aria-label={label}
        title={label}
        aria-disabled={!possible}
        onClick={() => possible && onChange(next)}
      >
        {sign}
      </Button>
    );
  };
  return (
    <div class="row scale-numbers">
      {values.map((value, i) => (
        <InputField
          key={i}
          label={labelOf(i)}
          value={value}
          onInput={(text) => onChange(values.with(i, text))}
        />
      ))}
      {fewest < most && (
        <div class="row">
          {step('−', `Remove the last ${noun}`, values.slice(0, -1))}
          {step('+', `Add a ${noun}`, [...values, ''])}
        </div>
      )}
    </div>
  );
}

const levelsIn = (text: string): string[] => text.split('\n').flatMap((line) => line.trim() || []);

function Levels({ scale, onChange }: Props): JSX.Element {
  const { values = [], kind } = scale;
  // Blank lines and padding are no levels, but must stay while they are being typed.
  const [typed, setTyped] = useState('');
  const text = levelsIn(typed).join('\n') === values.join('\n') ? typed : values.join('\n');
  return (
    <label class="field">
      <span>
        {kind === 'nominal' || kind === 'choices' ? 'Values, one a line' : 'Levels, lowest first'}
      </span>
      <textarea
        rows={Math.max(2, Math.min(7, values.length))}
        spellcheck={false}
        value={text}
        onInput={({ currentTarget: { value } }) => {
          setTyped(value);
          onChange(levelsIn(value));
        }}
      />
    </label>
  );
}

export function ScaleValues(props: Props): JSX.Element | null {
  const { kind } = props.scale;
  if (['as-is', 'skip', 'opposite', 'names'].includes(kind)) return null;
  return kind in NUMBERS ? <Numbers {...props} /> : <Levels {...props} />;
}
