// Invented inputs, and the paper's two theories.

export const TABLE = ',p,q,r\nx,1,0.5,0\ny,0,0,0.5\n';

/** What has fur purrs, and the other way round. */
export const ANIMALS = ',fur,purrs,flies\ncat,1,1,0\ncrow,0,0,1\nfrog,0,0,0\n';

export const EXAMPLE_1 = '{0.5/p} => {0.5/p, 0.5/q, r}\n{p} => {p, q, r}\n';

export const EXAMPLE_2 = `attributes: p, q, r, s
{0.25/r, 0.25/s} => {0.75/p, 0.75/q, 0.75/r, 0.25/s}
{0.5/p, 0.25/q, 0.5/s} => {0.75/p, 0.75/q, r, 0.5/s}
{0.25/p, s} => {0.75/p, q, r, s}
`;

function csv(objects: number, attributes: number, cell: (x: number, y: number) => number) {
  const columns = Array.from({ length: attributes }, (_, y) => y);
  const rows = Array.from({ length: objects }, (_, x) => [
    `x${x}`,
    ...columns.map((y) => cell(x, y)),
  ]);
  return [['', ...columns.map((y) => `y${y}`)], ...rows]
    .map((row) => `${row.join(',')}\n`)
    .join('');
}

/** Each object has one attribute of its own, so the base has a long rule for each two of them. */
export const diagonal = (size: number) => csv(size, size, (x, y) => Number(x === y));

/** A dense table whose base no machine finishes. */
export function endless() {
  let state = 1;
  return csv(200, 60, () => {
    state = (state * 48_271) % 2_147_483_647;
    return (state % 5) / 4;
  });
}
