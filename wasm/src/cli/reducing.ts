// The options of `convert` that leave out what a table's lattice does not need.
import { Option } from 'commander';
import { load } from '../api/gradus.ts';
import { keepingDegrees } from '../degrees/kept.ts';
import { leftOut } from '../formats/left-out.ts';
import type { TableInput } from './inputs.ts';
import { tellNotices } from './io/terminal.ts';
import { group } from './options.ts';
import { compute } from './work.ts';

export interface ReducingFlags {
  readonly clarify?: boolean;
  readonly reduce?: boolean;
}

export const reducingOptions = group(
  'A smaller table with the same lattice',
  new Option('--clarify', 'keep only the first of equal rows, and of equal columns'),
  new Option('--reduce', 'keep only the rows and columns that this logic and hedge need'),
);

export async function madeSmaller(input: TableInput, flags: ReducingFlags): Promise<TableInput> {
  if (!flags.clarify && !flags.reduce) return input;
  const gradus = await load();
  const { semantics } = input;
  const result = await compute({ table: input }, {}, (limits) =>
    gradus[flags.reduce ? 'reduceTable' : 'clarifyTable'](input.table, { ...semantics, ...limits }),
  );
  const { table, degrees } = result;
  const sentences = leftOut(input.table, result);
  if (sentences.length === 0) {
    tellNotices([`The table is already ${flags.reduce ? 'reduced' : 'clarified'}.`]);
    return input;
  }
  const kept = keepingDegrees(semantics, result);
  const advice = `The smaller table no longer shows every degree: read it with --degrees ${degrees.join(',')}.`;
  tellNotices(kept === semantics ? sentences : [...sentences, advice]);
  return { ...input, table, semantics: kept, scaling: undefined };
}
