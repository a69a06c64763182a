import type { Degree, GradedSet } from './values.ts';

// Attributes may be called `__proto__` or `constructor`, so plain indexing is not safe.

/** The degree of an attribute in a set, or undefined for the bottom degree. */
export function degreeIn(set: GradedSet, attribute: string): Degree | undefined {
  return Object.hasOwn(set, attribute) ? set[attribute] : undefined;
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
