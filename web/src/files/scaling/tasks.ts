import {
  type ColumnScale,
  counted,
  type Draft,
  equidistantNames,
  type Gradus,
  type Loss,
  originsOf,
  type Project,
  problemOf,
  roundTable,
  type Sample,
  type ScaleKind,
  type Scaling,
  type Semantics,
  type Table,
  Workbench,
} from '../../../../wasm/src/internal.ts';
import type { Document } from '../../store/document.ts';
import { readyToRead } from '../../store/suggest.ts';
import { byNameOnly, onDegrees } from '../semantics.ts';

/** What is done to a table's values to make degrees of them. */
export type Treatment =
  | { readonly method: 'keep' }
  | { readonly method: 'round'; readonly degrees: number }
  | {
      readonly method: 'scale';
      readonly scaling: Partial<Scaling>;
      /** The table has been scaled before, and keeps its hedge and focus. */
      readonly again?: boolean;
    };

export type Change = Exclude<Treatment, { readonly method: 'keep' }>;

export interface Treated {
  readonly parts: Pick<Document, 'table' | 'semantics' | 'scaling' | 'focus'>;
  /** What the user must not overlook. */
  readonly notices: readonly string[];
  /** What became of missing cells, which the user was asked about. */
  readonly settled?: string;
}

/** Rows of the result's preview. */
const ROWS = 6;
/** The dialog has shown them all. */
const MOST_NOTICES = 2;

/** A worker is mostly asked about the same table again, and then has the very same rows. */
const benches = new WeakMap<Table['rows'], readonly [names: string, Workbench]>();

function benchFor(source: Table): Workbench {
  const names = JSON.stringify([source.objects, source.attributes]);
  const known = benches.get(source.rows);
  const bench = known?.[0] === names ? known[1] : new Workbench(source);
  benches.set(source.rows, [names, bench]);
  return bench;
}

export function treatTable(
  gradus: Gradus,
  source: Table,
  change: Change,
  current: Semantics,
): Treated {
  const kept = byNameOnly(current);
  if (change.method === 'round') {
    const { table, notices } = roundTable(source, change.degrees);
    return { parts: { table, semantics: { ...kept, degrees: change.degrees } }, notices };
  }
  const bench = benchFor(source);
  const { table, scaling, losses, gaps } = bench.apply(bench.draft(change.scaling).scaling);
  const semantics = onDegrees(kept, equidistantNames(scaling.degrees), table);
  const parts = { table, semantics, scaling: { ...scaling, source } };
  const isNew = !change.again && scaling.columns.some(({ kind }) => kind !== 'as-is');
  const settled =
    scaling.missing === 'skip'
      ? `Left out ${counted(gaps.objects, 'object')} with missing values.`
      : `Counted ${counted(gaps.cells, 'missing cell')} as 0.`;
  return {
    parts: { ...parts, ...(isNew && readyToRead(gradus, parts)) },
    notices: losses.slice(0, MOST_NOTICES).map(({ notice }) => notice),
    ...(gaps.cells > 0 && { settled }),
  };
}

export interface Trial extends Partial<Draft> {
  /** With its first rows only. Absent if the treatment fails. */
  readonly table?: Table;
  readonly notices: readonly string[];
  readonly losses?: readonly Loss[];
  readonly problem?: string;
}

export function tryTreatment(_: Gradus, source: Table, change: Change): Trial {
  const start = (table: Table): Table => ({ ...table, rows: table.rows.slice(0, ROWS) });
  let draft: Draft | undefined;
  try {
    if (change.method === 'round') {
      const { table, notices } = roundTable(source, change.degrees);
      return { table: start(table), notices };
    }
    const bench = benchFor(source);
    draft = bench.draft(change.scaling);
    const { table, notices, losses } = bench.apply(draft.scaling);
    return { ...draft, table: start(table), notices, losses };
  } catch (error) {
    return { ...draft, notices: [], problem: problemOf(error) };
  }
}

export function sampleScales(
  _: Gradus,
  source: Table,
  scaling: Scaling,
  shown: readonly ColumnScale[],
): Sample[] {
  const bench = benchFor(source);
  return shown.map((scale) => bench.sample(scale, scaling));
}

export function proposeScale(_: Gradus, source: Table, name: string, kind: ScaleKind): ColumnScale {
  return benchFor(source).propose(name, kind);
}

/** Has the table been edited since it came from this scaling? */
export function departsFromScaling(
  _: Gradus,
  table: Table,
  scaling: NonNullable<Project['scaling']>,
): boolean {
  return originsOf(table, scaling) === undefined;
}
