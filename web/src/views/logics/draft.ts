// Edits to a lattice's tables. Whether the result is a lattice is for the core to say.
import type { Degree, LogicDescription, LogicTables } from '../../../../wasm/src/internal.ts';

/** The smallest lattice that is not a chain. */
export const DIAMOND: LogicTables = {
  degrees: ['0', 'a', 'b', '1'],
  order: [
    ['0', 'a'],
    ['0', 'b'],
    ['a', '1'],
    ['b', '1'],
  ],
  multiplication: [
    ['0', '0', '0', '0'],
    ['0', 'a', '0', 'a'],
    ['0', '0', 'b', 'b'],
    ['0', 'a', 'b', '1'],
  ],
};

export function tablesOf({
  degrees,
  covers,
  linear,
  multiplication,
}: LogicDescription): LogicTables {
  const asListed =
    linear && covers.every(([low, high]) => degrees[degrees.indexOf(low) + 1] === high);
  return asListed ? { degrees, multiplication } : { degrees, order: covers, multiplication };
}

export function chainOf(degrees: readonly Degree[]): [Degree, Degree][] {
  return degrees.slice(1).map((higher, at) => [degrees[at] as Degree, higher]);
}

export function renamed(draft: LogicTables, degrees: readonly Degree[]): LogicTables {
  const names = new Map(draft.degrees.map((name, at) => [name, degrees[at] ?? name]));
  const rename = (name: Degree): Degree => names.get(name) ?? name;
  return {
    degrees,
    order: draft.order?.map(([lower, higher]) => [rename(lower), rename(higher)]),
    multiplication: draft.multiplication.map((row) => row.map(rename)),
  };
}

/**
 * A new degree just under the top, which leaves every lower degree as it is. That keeps the axioms
 * on a chain, so editing goes on from something valid.
 */
export function withDegree(
  { degrees, order, multiplication }: LogicTables,
  name: Degree,
): LogicTables {
  const at = degrees.length - 1;
  const top = degrees[at] as Degree;
  const rows = multiplication.map((row, a) =>
    row.toSpliced(at, 0, a === at ? name : (degrees[a] as Degree)),
  );
  return {
    degrees: degrees.toSpliced(at, 0, name),
    order: order && [
      ...order.map(([lower, higher]) => [lower, higher === top ? name : higher] as const),
      [name, top],
    ],
    multiplication: rows.toSpliced(at, 0, [...degrees.slice(0, at), name, name]),
  };
}

/** Products that were this degree stay, so that they are pointed out. */
export function withoutDegree(
  { degrees, order, multiplication }: LogicTables,
  at: number,
): LogicTables {
  const name = degrees[at];
  const below = order?.filter(([, higher]) => higher === name) ?? [];
  const bridged = order?.flatMap(([lower, higher]) => {
    if (higher === name) return [];
    return lower === name
      ? below.map(([under]) => [under, higher] as const)
      : [[lower, higher] as const];
  });
  return {
    degrees: degrees.toSpliced(at, 1),
    order: bridged && [...new Map(bridged.map((pair) => [JSON.stringify(pair), pair])).values()],
    multiplication: multiplication.toSpliced(at, 1).map((row) => row.toSpliced(at, 1)),
  };
}
