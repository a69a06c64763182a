// A witness and real objects in the data's own words, for a table that was scaled.
import type { JSX } from 'preact';
import {
  type BaseRule,
  type GradedSet,
  gradedSet,
  listText,
  setPhrases,
  type Table,
} from '../../../../wasm/src/internal.ts';
import { currentDocument } from '../../store/document.ts';
import { ownWords, sentenceHedge } from '../../store/own-words.ts';
import { useJob } from '../../worker/use-job.ts';
import { useShading } from '../shading.ts';
import type { Columns } from './columns.ts';

/** A graded set gives lower bounds, so in the original columns it is what is known of an object. */
export function KnownFacts(props: {
  readonly rule: BaseRule;
  readonly attributes: readonly string[];
  readonly lacking: ReadonlySet<string>;
}): JSX.Element {
  const { rule, attributes, lacking } = props;
  const { top } = useShading();
  const terms = {
    attributes,
    degrees: [top],
    hedge: sentenceHedge.value,
    ownWords: ownWords.value,
  } as const;
  const worded = (set: GradedSet): string => listText(setPhrases(set, terms)) || 'nothing';
  const open = Object.entries(rule.consequent).filter(([attribute]) => lacking.has(attribute));
  return (
    <dl class="known-facts">
      <dt>Known</dt>
      <dd>{worded(rule.witness ?? rule.antecedent)}</dd>
      <dt class="lacking">Not known</dt>
      <dd>{worded(gradedSet(open))}</dd>
    </dl>
  );
}

export interface OwnValues extends Pick<Columns, 'shown' | 'added'> {
  cellsOf(object: number): readonly string[];
}

/** The original columns behind these attributes, while own words are on and the table is unedited. */
export function useOwnValues(
  table: Table,
  named: readonly string[],
  added: ReadonlySet<string>,
): OwnValues | undefined {
  const scaling = ownWords.value && currentDocument.value.scaling;
  const job = useJob(scaling && (({ tasks }) => tasks.findOrigins(table, scaling)), [
    table,
    scaling,
  ]);
  if (!scaling || !job.value) return undefined;
  const { rows, columns } = job.value;
  const { source } = scaling;
  const columnOf = (attribute: string): number => columns[table.attributes.indexOf(attribute)] ?? 0;
  const nameOf = (column: number): string => source.attributes[column] ?? '';
  const places = [...new Set(named.map(columnOf))];
  return {
    shown: places.map(nameOf),
    added: new Set([...added].map(columnOf).map(nameOf)),
    cellsOf: (object) => places.map((column) => source.rows[rows[object] ?? -1]?.[column] ?? ''),
  };
}
