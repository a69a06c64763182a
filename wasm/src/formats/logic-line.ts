import type { LogicName, Semantics } from '../model/values.ts';
import { counted, listed } from '../model/wording.ts';

export const LOGIC_TITLES: Readonly<Record<LogicName, string>> = {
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
  const name = typeof logic === 'string' ? (LOGIC_TITLES[logic] ?? logic) : 'own lattice';
  const size = typeof degrees === 'object' ? degrees.length : degrees;
  const kept = typeof hedge === 'string' ? hedge : `keeps ${listed(hedge)}`;
  return `logic: ${name}${size ? ` on ${counted(size, 'degree')}` : ''}; hedge: ${kept}`;
}

/** The logic and hedge that such a line names, if both are built in. */
export function semanticsInHeading(text: string): Semantics | undefined {
  const [, title, hedge] =
    /\blogic: ([^;\n]+?)(?: on [\d,]+ degrees)?; hedge: (identity|globalization)/.exec(text) ?? [];
  const logic = (Object.keys(LOGIC_TITLES) as LogicName[]).find(
    (one) => LOGIC_TITLES[one] === title,
  );
  return logic && { logic, hedge: hedge as 'identity' | 'globalization' };
}
