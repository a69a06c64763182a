// An experiment's curves, as data.

import { outcomeCells, outcomeCsv, outcomeFields } from '../../formats/experiment.ts';
import { counted } from '../../model/wording.ts';
import type { Answer } from '../results.ts';
import type { Run } from './shards.ts';

function aligned(cells: readonly string[][]): string[] {
  const width = (column: number): number =>
    cells.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0);
  const widths = cells[0]?.map((_, column) => width(column)) ?? [];
  return cells.map((row) => row.map((cell, i) => cell.padStart(widths[i] ?? 0)).join('  '));
}

export function experimentAnswer(outcome: Run, complete: boolean): Answer {
  const { experiment, shards, tables, stoppedBy } = outcome;
  const { objects, attributes, degrees, generator, seed } = experiment;
  return {
    text: () => [
      `# ${complete ? '' : 'incomplete: '}mean size of the base against density in percent`,
      `# ${counted(tables, `${generator} table`)} of ${objects}×${attributes} with ${degrees} degrees, seed ${seed}`,
      ...aligned(outcomeCells(outcome, 2)),
    ],
    json: () => outcomeFields(outcome, { shards, complete, stoppedBy }),
    csv: () => outcomeCsv(outcome),
    table: () => {
      const [header = [], ...rows] = outcomeCells(outcome, 2);
      return {
        objects: rows.map(([density]) => `${density}%`),
        attributes: header.slice(1),
        rows: rows.map((row) => row.slice(1)),
      };
    },
  };
}
