// biome-ignore-all lint/a11y/useSemanticElements: it is a row of the grid, which is no <table>
// biome-ignore-all lint/a11y/useFocusableInteractive: the grid holds the focus
import type { JSX } from 'preact';
import type { Table } from '../../../wasm/src/internal.ts';
import type { WitnessRow } from '../components/evidence/witness-row.ts';
import type { Shading } from '../components/shading.ts';
import type { Geometry } from './geometry.ts';

/** Brings in the first column where it falls short, and as many others that the rule names as fit. */
export function scrollToWitness(
  box: HTMLElement,
  { has, needs }: WitnessRow,
  attributes: readonly string[],
  { edges, namesWidth }: Geometry,
): void {
  const placesOf = (names: WitnessRow['has']): number[] =>
    attributes.flatMap((name, at) => (names.has(name) ? at : []));
  let [from, to] = [Number.POSITIVE_INFINITY, 0];
  for (const at of [...placesOf(needs), ...placesOf(has)]) {
    const [left, right] = [Math.min(from, edges[at] ?? 0), Math.max(to, edges[at + 1] ?? 0)];
    if (to === 0 || right - left <= box.clientWidth - namesWidth) [from, to] = [left, right];
  }
  if (to > 0)
    box.scrollLeft = Math.min(from - namesWidth, Math.max(box.scrollLeft, to - box.clientWidth));
}

/** The last row, which stays in view. It is never part of the data. */
export function WitnessLine(props: {
  readonly witness: WitnessRow;
  readonly table: Table;
  readonly geometry: Geometry;
  /** Those in sight. */
  readonly columns: readonly number[];
  readonly shading: Shading;
}): JSX.Element {
  const { witness, table, geometry, columns, shading } = props;
  const { edges, namesWidth, footHeight } = geometry;
  const cell = (column: number): JSX.Element => {
    const name = table.attributes[column] ?? '';
    const [has = shading.bottom || '?', needs] = [witness.has.get(name), witness.needs.get(name)];
    const left = edges[column] ?? 0;
    return (
      <div
        key={column}
        class={needs ? 'degree wanting' : 'degree'}
        style={{ left, width: (edges[column + 1] ?? 0) - left, '--level': shading.level(has) }}
        role="gridcell"
        aria-colindex={column + 2}
        title={has === '?' ? 'Not known' : undefined}
      >
        <span>{has}</span> {needs && <small>needs {needs.replace(/^([<>≤≥]) /, '$1\u00a0')}</small>}
      </div>
    );
  };
  return (
    <div
      class="witness-row"
      aria-busy={witness.stale}
      style={{ width: edges.at(-1), height: footHeight }}
      role="row"
      aria-rowindex={table.objects.length + 2}
    >
      <div class="name stub" style={{ width: namesWidth }} role="rowheader" aria-colindex={1}>
        {witness.name}
      </div>
      {columns.map(cell)}
    </div>
  );
}
