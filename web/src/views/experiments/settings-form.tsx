import type { ComponentChildren, JSX } from 'preact';
import { GradusError } from '../../../../wasm/src/internal.ts';
import { Checkbox, InputField, SelectField } from '../../components/fields.tsx';
import { ErrorMessage, Term } from '../../components/index.ts';
import { PRESETS, type Settings, sameSettings, type Typed } from './state.ts';

const GENERATORS = {
  uniform:
    'Uniform: each cell is drawn by itself, degree k with weight rᵏ for the r that gives the density. At 50% all degrees are equally likely.',
  binomial:
    'Binomial: each cell counts the successes in as many trials as the chain has steps, so cells gather around the density.',
};

interface Props {
  readonly settings: Settings;
  readonly error?: Error;
  onChange(settings: Settings): void;
}

export function SettingsForm({ settings, error, onChange }: Props): JSX.Element {
  const faulty = error instanceof GradusError ? error.place.option : undefined;
  const field = (name: Typed, label: string, term?: ComponentChildren): JSX.Element => {
    const isDensity = name === 'from' || name === 'to';
    const invalid = faulty === (isDensity ? 'density' : name);
    return (
      <InputField
        label={label}
        name={term}
        inputMode={isDensity ? 'decimal' : 'numeric'}
        invalid={invalid}
        aria-describedby={invalid ? 'experiment-error' : undefined}
        value={settings[name]}
        onInput={(text) => onChange({ ...settings, [name]: text })}
      />
    );
  };
  const preset = PRESETS.find(([, each]) =>
    sameSettings(each, { ...settings, minimal: false }),
  )?.[1];
  return (
    <>
      <SelectField<Settings | undefined>
        label="Preset"
        options={[
          ...PRESETS.map(([title, each]) => [each, title] as const),
          ...(preset ? [] : [[undefined, 'Your own'] as const]),
        ]}
        value={preset}
        onChange={(chosen) => chosen && onChange({ ...chosen, minimal: settings.minimal })}
      />
      <div class="experiment-fields">
        {field('objects', 'Objects')}
        {field('attributes', 'Attributes')}
        {field('degrees', 'Degrees')}
        {field(
          'from',
          'Density from, in percent',
          <Term explanation="The density of a table is the mean of its cells, in percent; each table draws its expected density evenly from this range.">
            Density %
          </Term>,
        )}
        {field('to', 'Density up to, in percent', 'up to')}
        {field(
          'bins',
          'Bins',
          <Term explanation="The densities from 0 to 100% are cut into this many equal bins, and the tables in a bin make one point.">
            Bins
          </Term>,
        )}
        {field('tables', 'Tables')}
        {field(
          'seed',
          'Seed',
          <Term explanation="The same seed gives the same tables, here and on the command line.">
            Seed
          </Term>,
        )}
      </div>
      {error && <ErrorMessage id="experiment-error" error={error} />}
      <SelectField<Settings['generator']>
        label="Generator"
        options={[
          ['uniform', 'Uniform'],
          ['binomial', 'Binomial'],
        ]}
        value={settings.generator}
        onChange={(generator) => onChange({ ...settings, generator })}
      />
      <p class="hint">{GENERATORS[settings.generator]}</p>
      <Checkbox
        checked={settings.minimal}
        onChange={(minimal) => onChange({ ...settings, minimal })}
      >
        Also find the smallest bases (slower)
      </Checkbox>
    </>
  );
}
