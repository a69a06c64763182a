import { GradusError } from '../model/errors.ts';
import type { Degree, GradedSet, Rule, Semantics, Table } from '../model/values.ts';
import { resolveScale } from './scale.ts';

type Input = Pick<Table, 'rows'> | { readonly rules: readonly Rule[] };

/** The distinct degree texts in some tables and theories. */
export function degreesOf(...inputs: readonly Input[]): Set<Degree> {
  const texts = new Set<Degree>();
  for (const input of inputs) {
    if ('rows' in input) {
      for (const row of input.rows) for (const cell of row) texts.add(cell);
    } else {
      // Many rules of a base share one long consequent.
      const sides = new Set<GradedSet>();
      for (const rule of input.rules) sides.add(rule.antecedent).add(rule.consequent);
      for (const side of sides) for (const degree of Object.values(side)) texts.add(degree);
    }
  }
  return texts;
}

/**
 * Keeps a saved result on its chain: a base on five degrees may mention only halves. Degrees that
 * the user chose come first. Where the inputs (tables, theories, `{rules: [question]}`) need more
 * than the saved degrees, or the logic does, the saved ones count among the values present.
 */
export function withSavedDegrees<T extends Semantics>(
  semantics: T,
  saved: readonly Degree[] | undefined,
  ...inputs: readonly Input[]
): T {
  if (!saved || semantics.degrees !== undefined || typeof semantics.logic === 'object') {
    return semantics;
  }
  const first = degreesOf(...inputs.slice(0, 1));
  const own = [...saved, ...first];
  const values = [
    ...first,
    ...degreesOf(...inputs.slice(1)),
    ...(Array.isArray(semantics.hedge) ? semantics.hedge : []),
  ];
  for (const degrees of [saved, undefined]) {
    try {
      const scale = resolveScale({ ...semantics, degrees }, own, values);
      const holdsAll = values.every((value) => scale.indexOf(value) !== undefined);
      if (holdsAll) return { ...semantics, degrees: scale.degrees };
    } catch (error) {
      // The saved degrees may be those of another logic; a bad option is reported when it is used.
      if (!(error instanceof GradusError)) throw error;
    }
  }
  return semantics;
}
