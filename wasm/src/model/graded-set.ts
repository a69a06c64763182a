import type { Degree, GradedSet } from './values.ts';

// Attributes may be called `__proto__` or `constructor`, so plain indexing is not safe.

/** The degree of an attribute in a set, or undefined for the bottom degree. */
export function degreeIn(set: GradedSet, attribute: string): Degree | undefined {
  return Object.hasOwn(set, attribute) ? set[attribute] : undefined;
}

/**
 * `gradedSet` for a few of many attributes. Engines keep a name such as `600` in an array with room
 * for all numbers below it, unless the object has once had a number too large for that.
 */
export function sparseSet(entries: readonly (readonly [string, Degree])[]): GradedSet {
  if (!entries.every(([name]) => /^\d+$/.test(name))) return gradedSet(entries);
  const tooLarge = 2 ** 30;
  const set: Record<string, Degree> = { [tooLarge]: '' };
  delete set[tooLarge];
  for (const [name, degree] of entries) set[name] = degree;
  return set;
}

export function gradedSet(entries: Iterable<readonly [string, Degree]>): GradedSet {
  return Object.fromEntries(entries);
}

/** Both must spell their degrees as results do. */
export function sameSet(a: GradedSet, b: GradedSet): boolean {
  const members = Object.entries(a);
  return (
    members.length === Object.keys(b).length &&
    members.every(([name, degree]) => degreeIn(b, name) === degree)
  );
}
