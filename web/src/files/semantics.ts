// The logic and degrees that a file is opened under.

import {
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
