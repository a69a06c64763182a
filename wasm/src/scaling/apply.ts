import { MAX_DEGREES, optionError } from '../degrees/option-error.ts';
import { checkSize, inputError } from '../input/faults.ts';
import { objectAt } from '../input/json.ts';
import { tableAt } from '../input/values.ts';
import type { Degree, Table } from '../model/values.ts';
import { counted, listed, quoted } from '../model/wording.ts';
import { type Column, columnOf, isBlank, strayWord } from './column.ts';
import { proposedDegrees, proposedKind, proposedValues } from './propose.ts';
import { scalersOf } from './scalers.ts';
import type { Scaler } from './scales.ts';
import type { ColumnScale, Scaled, ScaleKind, Scaling } from './types.ts';
import { columnScalesAt } from './validate.ts';

export function checkedChainSize(degrees: unknown): number {
  const size = Number.isInteger(degrees) ? (degrees as number) : 0;
  if (size >= 2 && size <= MAX_DEGREES) return size;
  const expected = `a whole number from 2 to ${MAX_DEGREES}`;
  throw optionError('degrees', `degrees: expected ${expected}, found ${quoted(degrees)}`);
}

function filledIn(column: Column, kind: ScaleKind, given?: readonly string[]): ColumnScale {
  const values = given ?? proposedValues(column, kind);
  return { column: column.name, kind, ...(values && { values }) };
}

function unknownColumn(table: Table, name: string): Error {
  const problem = `there is no column ${quoted(name)}; expected one of ${listed(table.attributes)}`;
  return optionError('scaling', `scaling: ${problem}`);
}

/** Every column with its scales, in the table's order. `*` stands for the columns not named. */
function plan(table: Table, given: Partial<Scaling>): [Column, ColumnScale][] {
  const byColumn = new Map(table.attributes.map((name): [string, ColumnScale[]] => [name, []]));
  const others: ColumnScale[] = [];
  for (const scale of columnScalesAt(objectAt(given, 'scaling').columns ?? [], 'scaling.columns')) {
    const scales = byColumn.get(scale.column) ?? (scale.column === '*' ? others : undefined);
    if (!scales) throw unknownColumn(table, scale.column);
    scales.push(scale);
  }
  return table.attributes.flatMap((name, index) => {
    const column = columnOf(table, index);
    const chosen = byColumn.get(name)?.length ? (byColumn.get(name) as ColumnScale[]) : others;
    const scales =
      chosen.length > 0
        ? chosen.map(({ kind, values }) => filledIn(column, kind, values))
        : [filledIn(column, proposedKind(column, table.rows.length))];
    return scales.map((scale): [Column, ColumnScale] => [column, scale]);
  });
}

function scalingOf(scales: readonly [Column, ColumnScale][], degrees?: number): Scaling {
  const size = checkedChainSize(degrees ?? proposedDegrees(scales));
  return { degrees: size, columns: scales.map(([, scale]) => scale) };
}

/** A scale for every column: those in `given` with their values filled in, and proposals. */
export function proposeScaling(table: Table, given: Partial<Scaling> = {}): Scaling {
  return scalingOf(plan(tableAt(table), given), given.degrees);
}

/** One column's scale of a chosen kind, or of the proposed kind, with values from its cells. */
export function proposeColumn(table: Table, name: string, kind?: ScaleKind): ColumnScale {
  const index = table.attributes.indexOf(name);
  if (index < 0) throw unknownColumn(table, name);
  const column = columnOf(table, index);
  return filledIn(column, kind ?? proposedKind(column, table.rows.length));
}

function noticesOf(
  planned: readonly [Column, ColumnScale][],
  scalers: readonly Scaler[],
  blanks: ReadonlyMap<string, number>,
): string[] {
  const notices = planned.flatMap(([column, { kind }]) => {
    const word = kind === 'nominal' ? strayWord(column) : undefined;
    if (word === undefined) return [];
    return `Column ${quoted(column.name)} has ${quoted(word)} among its numbers, and each value became an attribute.`;
  });
  const unused = planned.filter((_, i) => scalers[i]?.attributes.length === 0);
  if (unused.length > 0)
    notices.push(`Left out: ${listed(unused.map(([{ name }]) => quoted(name)))}.`);
  if (blanks.size > 0) {
    const count = counted(
      [...blanks.values()].reduce((a, b) => a + b),
      'empty or missing cell',
    );
    notices.push(`Gave degree 0 to ${count}, in ${listed([...blanks.keys()].map(quoted))}.`);
  }
  return notices;
}

/** Turns a many-valued table into degrees. What `given` leaves open is proposed. */
export function applyScaling(source: Table, given: Partial<Scaling> = {}): Scaled {
  const table = tableAt(source);
  const planned = plan(table, given);
  const scaling = scalingOf(planned, given.degrees);
  const scalers = scalersOf(scaling);
  const sources = planned.flatMap(
    ([{ index }], i) => scalers[i]?.attributes.map(() => index) ?? [],
  );
  checkSize(table.rows.length, sources.length);
  const attributes = scalers.flatMap((scaler) => scaler.attributes);

  const rows = table.rows.map((): Degree[] => []);
  const blanks = new Map<string, number>();
  planned.forEach(([{ index, name }, { kind, values }], i) => {
    const scaler = scalers[i] as Scaler;
    if (scaler.attributes.length === 0) return;
    const zeros = scaler.attributes.map(() => '0');
    const known = new Map<string, readonly Degree[]>();
    let blank = 0;
    table.rows.forEach((row, object) => {
      const cell = row[index] as string;
      // NA is a value like any other where a scale lists it.
      const missing = isBlank(cell) && !values?.includes(cell);
      const degrees = missing ? zeros : (known.get(cell) ?? scaler.degreesOf(cell));
      if (!degrees) {
        const where = `object ${quoted(table.objects[object])}, column ${quoted(name)}`;
        const problem = `the ${kind} scale expects ${scaler.expected}, found ${quoted(cell)}`;
        throw inputError(`${where}: ${problem}`, { object, attribute: index });
      }
      if (missing) blank++;
      else known.set(cell, degrees);
      rows[object]?.push(...degrees);
    });
    if (blank > 0) blanks.set(name, blank);
  });

  const notices = noticesOf(planned, scalers, blanks);
  return { table: { objects: table.objects, attributes, rows }, scaling, sources, notices };
}
