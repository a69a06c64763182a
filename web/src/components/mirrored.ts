type Matrix = readonly (readonly string[])[];

/** An edit of a square matrix, with each changed cell copied across the diagonal. */
export function mirrored(before: Matrix, after: Matrix): Matrix {
  const isChanged = (a: number, b: number): boolean => after[a]?.[b] !== before[a]?.[b];
  return after.map((row, a) =>
    row.map((cell, b) => (isChanged(b, a) && !isChanged(a, b) ? (after[b]?.[a] ?? cell) : cell)),
  );
}
