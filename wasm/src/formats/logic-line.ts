import type { Semantics } from '../model/values.ts';
import { counted, listed } from '../model/wording.ts';

const TITLES: Readonly<Record<string, string>> = {
  lukasiewicz: 'Łukasiewicz',
  godel: 'Gödel',
  'nilpotent-minimum': 'Nilpotent minimum',
};

/** For the heading of a file, whose rules mean nothing without their logic. */
export function logicLine({
  logic = 'lukasiewicz',
  degrees,
  hedge = 'identity',
}: Semantics): string {
  const name = typeof logic === 'string' ? (TITLES[logic] ?? logic) : 'own lattice';
  const size = typeof degrees === 'object' ? degrees.length : degrees;
  const kept = typeof hedge === 'string' ? hedge : `keeps ${listed(hedge)}`;
  return `logic: ${name}${size ? ` on ${counted(size, 'degree')}` : ''}; hedge: ${kept}`;
}
