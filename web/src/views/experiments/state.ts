import {
  type Experiment,
  FIGURES,
  isOutcome,
  type Outcome,
  readNumeral,
} from '../../../../wasm/src/internal.ts';
import type { Saved } from '../../store/saved-state.ts';
import { isFlag, isText, oneOf, shaped } from '../../store/shapes.ts';

const TYPED = ['objects', 'attributes', 'degrees', 'tables', 'seed', 'bins', 'from', 'to'] as const;
export type Typed = (typeof TYPED)[number];

/** As typed, faults included. `from` and `to` are the ends of the range of densities. */
export interface Settings extends Readonly<Record<Typed, string>> {
  readonly generator: 'uniform' | 'binomial';
  readonly minimal: boolean;
}

export interface ExperimentsState {
  /** Without them, those of the last run, or else the first preset. */
  readonly settings?: Settings;
  /** The last run, which has settings of its own. */
  readonly outcome?: Outcome;
}

export function settingsOf(experiment: Experiment): Settings {
  const { density = 50, bins = 50, generator = 'uniform', minimal = false } = experiment;
  const [from, to] = typeof density === 'number' ? [density, density] : density;
  const numbers = { ...experiment, bins, from, to };
  const typed = Object.fromEntries(TYPED.map((name) => [name, String(numbers[name])]));
  return { ...(typed as Record<Typed, string>), generator, minimal };
}

export function sameSettings(a: Settings, b: Settings): boolean {
  return [...TYPED, 'generator' as const, 'minimal' as const].every((name) => a[name] === b[name]);
}

/** A text that is no number is passed on as it is, for the API to refuse by name. */
export function experimentOf(settings: Settings): Experiment {
  const read = (name: Typed): number => {
    const isDensity = name === 'from' || name === 'to';
    const text = settings[name].trim().replace(isDensity ? /\s*%$/ : /[,\s](?=\d{3}\b)/g, '');
    const value = isDensity || /^\d+$/.test(text) ? readNumeral(text)?.value : undefined;
    const number = Number(value?.numerator) / Number(value?.denominator);
    return Number.isFinite(number) ? number : (settings[name] as never);
  };
  const [from, to] = [read('from'), read('to')];
  return {
    objects: read('objects'),
    attributes: read('attributes'),
    degrees: read('degrees'),
    tables: read('tables'),
    seed: read('seed'),
    generator: settings.generator,
    density: from === to ? from : [from, to],
    bins: read('bins'),
    ...(settings.minimal && { minimal: true }),
  };
}

export const PRESETS = [
  ['Figure 1, a sample', settingsOf({ ...FIGURES[1].experiment, tables: 1000 })],
  ['Figure 1', settingsOf(FIGURES[1].experiment)],
  ['Figure 2', settingsOf(FIGURES[2].experiment)],
] as const;

export const EXPERIMENTS: Saved<ExperimentsState> = {
  id: 'experiments',
  initial: {},
  tests: {
    settings: shaped({
      ...Object.fromEntries(TYPED.map((name) => [name, isText])),
      generator: oneOf(['uniform', 'binomial']),
      minimal: isFlag,
    }),
    outcome: isOutcome,
  },
};
