import type { Degree, Hedge, LogicName, LogicTables, Semantics } from '../model/values.ts';
import { listed, quoted } from '../model/wording.ts';
import { type Chain, givenChain, inferChain, readingsOn } from './chain.ts';
import { checkedTables, degreeFinder } from './named-degrees.ts';
import { type Numeral, readNumeral, textOf } from './numeral.ts';
import { MAX_DEGREES, optionError } from './option-error.ts';
import { inUnitInterval, nameOf } from './rational.ts';

/** The degrees that one computation runs on, and how the input's texts map to them. */
export interface Scale {
  /** Tables come checked for shape, with every entry spelled as in `degrees`. */
  readonly logic: LogicName | LogicTables;
  /** Bottom first, top last. */
  readonly degrees: readonly Degree[];
  readonly notices: readonly string[];
  indexOf(text: string): number | undefined;
  /** Why `text` is no degree here and what was expected, for "<place>: <problem>" messages. */
  problemWith(text: string): string;
}

const LOGIC_NAMES = new Map<string, LogicName>([
  ['lukasiewicz', 'lukasiewicz'],
  ['łukasiewicz', 'lukasiewicz'],
  ['godel', 'godel'],
  ['gödel', 'godel'],
  ['goedel', 'godel'],
  ['nilpotent-minimum', 'nilpotent-minimum'],
]);

/** The logic of this name, in any letter case. */
export function logicNamed(name: string): LogicName {
  const key = name.trim().toLowerCase().normalize().replace(/[ _]/g, '-');
  const logic = LOGIC_NAMES.get(key);
  if (logic) return logic;
  throw optionError(
    'logic',
    key === 'product' || key === 'goguen'
      ? 'logic: product (Goguen) logic is not finite, since 0.5 ⊗ 0.5 ⊗ … never stops giving new degrees; use lukasiewicz, where partial truths also weaken each other, or godel'
      : `logic: expected lukasiewicz, godel, nilpotent-minimum or a logic's tables, found ${quoted(name)}`,
  );
}

/**
 * Settles the degrees for an input whose distinct texts are `values`, and for those `asked` about
 * it. A bad option throws. A bad value is only left out, because the caller knows where it stands.
 */
export function resolveScale(
  semantics: Semantics,
  values: Iterable<string>,
  asked: Iterable<string> = [],
): Scale {
  if (typeof (semantics ?? {}) !== 'object' || Array.isArray(semantics)) {
    throw optionError('logic', `expected an object of options, found ${quoted(semantics)}`);
  }
  const logic = semantics?.logic ?? 'lukasiewicz';
  const degrees = semantics?.degrees ?? undefined;
  if (typeof logic !== 'string') return namedScale(checkedTables(logic), degrees);

  const name = logicNamed(logic);
  const own = numeralsIn(values);
  const present = new Map([...own, ...numeralsIn(asked)]);
  const kept = numeralsIn(Array.isArray(semantics?.hedge) ? semantics.hedge : []);
  const numerals = new Map([...present, ...kept]);
  if (degrees !== undefined) return chainScale(name, givenChain(name, degrees, numerals), true);

  const scale = chainScale(name, inferChain(name, numerals, own), false);
  if (kept.size === 0 || present.size === 0) return scale;
  const [before, after] = [inferChain(name, present, own).values.length, scale.degrees.length];
  if (after <= before) return scale;
  const notice = `The degrees that the hedge keeps lengthen the chain from ${before} degrees to ${after}.`;
  return { ...scale, notices: [...scale.notices, notice] };
}

function numeralsIn(values: Iterable<string>): Map<string, Numeral> {
  const numerals = new Map<string, Numeral>();
  for (const value of values) {
    const text = textOf(value) ?? '';
    const numeral = numerals.has(text) ? undefined : readNumeral(text);
    if (numeral && inUnitInterval(numeral.value)) numerals.set(text, numeral);
  }
  return numerals;
}

function remembering(find: (text: string) => number | undefined): Scale['indexOf'] {
  const known = new Map<unknown, number>();
  return (value) => {
    let index = known.get(value);
    if (index !== undefined) return index;
    const text = textOf(value);
    index = text === undefined ? undefined : find(text);
    if (index !== undefined) known.set(value, index);
    return index;
  };
}

function namedScale(logic: LogicTables, asked: unknown): Scale {
  const { degrees } = logic;
  const indexOf = remembering(degreeFinder(degrees));
  const agrees = Array.isArray(asked)
    ? asked.length === degrees.length && asked.every((text, index) => indexOf(text) === index)
    : asked === undefined || asked === degrees.length;
  if (!agrees) {
    const message = `degrees: this logic has its own degrees (${listed(degrees)}), so give no others`;
    throw optionError('degrees', message);
  }
  const problemWith = (text: string): string =>
    `${quoted(text)} is not a degree of this logic; expected one of ${listed(degrees)}`;
  return { logic, degrees, notices: [], indexOf, problemWith };
}

function chainScale(logic: LogicName, chain: Chain, given: boolean): Scale {
  const degrees = chain.values.map(nameOf);
  const indexes = new Map(degrees.map((name, index) => [name, index]));
  const indexOf = remembering((text) => {
    if (text.trim() === '') return 0;
    const value = chain.rounded.get(text) ?? readNumeral(text)?.value;
    return value && indexes.get(nameOf(value));
  });

  const problemWith = (text: string): string => {
    const numeral = readNumeral(textOf(text) ?? '');
    const subject = quoted(text);
    if (!numeral) {
      return `${subject} is not a degree; expected a number from 0 to 1, such as 0.5, 1/2 or 50%`;
    }
    if (!inUnitInterval(numeral.value)) {
      return `${subject} is not a degree; expected a number from 0 to 1 (other numbers need scaling)`;
    }
    if (given) {
      const readings = readingsOn(chain.values, numeral).map(nameOf);
      return readings.length > 1
        ? `${subject} could be ${readings.join(' or ')} rounded; write it exactly`
        : `${subject} is not one of the degrees ${listed(degrees)}; choose other degrees, or round the values`;
    }
    return logic === 'godel'
      ? `${subject} makes more than ${MAX_DEGREES} different degrees; round the values`
      : `${subject} needs, with the other values, an equidistant chain of more than ${MAX_DEGREES} degrees; round the values, or use Gödel logic`;
  };

  const readings = Array.from(chain.rounded, ([text, to]) => `${text.trim()} as ${nameOf(to)}`);
  const notices =
    readings.length === 0
      ? []
      : [`Rounded fractions were read exactly: ${listed([...new Set(readings)])}.`];
  return { logic, degrees, notices, indexOf, problemWith };
}

/** The indexes of the degrees that a hedge keeps, ascending. The core checks its axioms. */
export function resolveHedge(scale: Scale, hedge: Hedge | undefined): number[] {
  const given: unknown = hedge ?? 'identity';
  const name = typeof given === 'string' ? given.trim().toLowerCase() : undefined;
  if (name === 'identity') return scale.degrees.map((_, index) => index);
  if (name === 'globalization' || name === 'globalisation') return [0, scale.degrees.length - 1];
  if (!Array.isArray(given) || given.length === 0) {
    throw optionError(
      'hedge',
      `hedge: expected identity, globalization or the degrees to keep, such as 0, 0.5, 1, found ${Array.isArray(given) ? 'an empty list' : quoted(given)}`,
    );
  }
  const kept = new Set<number>();
  for (const text of given) {
    const index = scale.indexOf(text);
    if (index === undefined) throw optionError('hedge', `hedge: ${scale.problemWith(text)}`);
    kept.add(index);
  }
  return [...kept].sort((a, b) => a - b);
}
