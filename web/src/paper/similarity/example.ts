import type { Data } from './state.ts';

const FLATS = {
  'Mill Lane': ['centre', '40', '10', '200'],
  'Market Row': ['centre', '50', '20', '220'],
  'Bridge Street': ['centre', '90', '60', '300'],
  'Ferry Road': ['riverside', '50', '70', '130'],
  'Willow Walk': ['riverside', '90', '10', '390'],
  'Orchard Way': ['suburb', '100', '20', '410'],
  'Hill View': ['suburb', '70', '70', '210'],
};

/** Invented. */
export const EXAMPLE: Data = {
  table: {
    objects: Object.keys(FLATS),
    attributes: ['district', 'area', 'age', 'price'],
    rows: Object.values(FLATS),
  },
  columns: [
    { name: 'district', kind: 'matrix', alike: [['centre', 'riverside', '0.5']] },
    { name: 'area', kind: 'closeness', range: '40' },
    { name: 'age', kind: 'closeness', range: '40' },
    { name: 'price', kind: 'closeness', range: '160' },
  ],
};
