import type { Data } from './state.ts';

const FLATS = {
  'Mill Lane': ['centre', '50', '50', '180'],
  'Market Row': ['centre', '90', '10', '420'],
  'Bridge Street': ['centre', '100', '50', '400'],
  'Willow Walk': ['riverside', '90', '0', '460'],
  'Ferry Road': ['riverside', '90', '50', '350'],
  'Orchard Way': ['suburb', '50', '10', '260'],
  'Hill View': ['suburb', '90', '40', '360'],
  'Park End': ['suburb', '90', '50', '350'],
};

/** Invented, and chosen to have a short base. */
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
    { name: 'price', kind: 'closeness', range: '200' },
  ],
  logic: 'lukasiewicz',
  degrees: 3,
  hedge: 'identity',
};
