import flats from '../../../../docs/examples/flats.csv?raw';
import { parseRows } from '../../../../wasm/src/internal.ts';
import type { Data } from './state.ts';

const [header = [], ...rows] = parseRows(flats, ',').map(({ cells }) => cells);

/** Invented, and chosen to have a short base. */
export const EXAMPLE: Data = {
  table: {
    objects: rows.map(([name = '']) => name),
    attributes: header.slice(1),
    rows: rows.map((row) => row.slice(1)),
  },
  columns: [
    { name: 'district', kind: 'matrix', alike: [['centre', 'riverside', '0.5']] },
    { name: 'area', kind: 'closeness', range: '40' },
    { name: 'age', kind: 'closeness', range: '40' },
    { name: 'price', kind: 'closeness', range: '200' },
  ],
  logic: 'lukasiewicz',
  degrees: 3,
  hedge: 'identity',
};
