/** Cuts cells that lie row after row into rows, reading each cell. */
export function rowsOf<Cell>(
  cells: Uint8Array,
  width: number,
  read: (cell: number) => Cell,
): Cell[][] {
  return Array.from({ length: cells.length / width }, (_, row) =>
    Array.from(cells.subarray(row * width, (row + 1) * width), read),
  );
}
