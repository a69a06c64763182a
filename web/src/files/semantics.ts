// The logic and degrees that a file is opened under.

import {
  attempt,
  type Degree,
  degreesOf,
  equidistantNames,
  resolveScale,
  type Semantics,
  type Table,
  type Theory,
  withSavedDegrees,
} from '../../../wasm/src/internal.ts';

/** What still makes sense for another input: a logic and a hedge that need no particular degrees. */
export function byNameOnly({ logic, hedge }: Semantics): Semantics {
  return {
    ...(typeof logic === 'string' && { logic }),
    ...(typeof hedge === 'string' && { hedge }),
  };
}

/** Adds the chosen degrees and listed hedge, or as much of them as suits the input's values. */
export function withChosen(
  semantics: Semantics,
  { degrees, hedge }: Semantics,
  input: Table | Theory,
): Semantics {
  const own = typeof hedge === 'object' ? hedge : [];
  const choices = [
    own.length > 0 && { hedge, ...(degrees && { degrees }) },
    degrees && { degrees },
  ];
  const suits = (chosen: Semantics): boolean => {
    const values = [...degreesOf(input)];
    const scale = attempt(() => resolveScale({ ...semantics, ...chosen }, values));
    return [...values, ...(chosen.hedge ? own : [])].every(
      (value) => scale?.indexOf(value) !== undefined,
    );
  };
  return { ...semantics, ...(choices.find((chosen) => chosen && suits(chosen)) as Semantics) };
}

/** Sets the degrees that a file or a scaling names, unless the input would lead to them anyway. */
export function onDegrees(
  semantics: Semantics,
  named: readonly Degree[] | undefined,
  input: Table | Theory,
): Semantics {
  const { degrees } = withSavedDegrees(semantics, named, input);
  if (typeof degrees !== 'object') return semantics;
  const same = (others: readonly Degree[]): boolean => others.join() === degrees.join();
  if (same(resolveScale(semantics, degreesOf(input)).degrees)) return semantics;
  return {
    ...semantics,
    degrees: same(equidistantNames(degrees.length)) ? degrees.length : degrees,
  };
}
