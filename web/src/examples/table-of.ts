import type { Table } from '../../../wasm/src/internal.ts';

export function tableOf(attributes: string[], rows: Record<string, (number | string)[]>): Table {
  const cells = Object.values(rows).map((row) => row.map(String));
  return { objects: Object.keys(rows), attributes, rows: cells };
}
