// What the answers have in common.
import { computed } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { degreeIn, ownWordsOf, type Rule } from '../../../../wasm/src/internal.ts';
import { columnsFor } from '../../components/evidence/columns.ts';
import { inOrder, type Numbering } from '../../components/evidence/figures.tsx';
import { type Measure, ObjectTable } from '../../components/evidence/object-table.tsx';
import { RuleView, useShading } from '../../components/index.ts';
import { chosenWording, type Wording } from '../../components/rule.tsx';
import { input, scaling, table } from '../../store/document.ts';
import { knownDegrees } from '../../store/known-degrees.ts';
import { baseOrder } from '../../store/listing.ts';
import { useJob } from '../../worker/use-job.ts';

/** A base's rules are numbered as in the Rules tab, and a theory's as they were typed. */
export const numbering = computed((): Numbering => {
  const numbers = baseOrder.value?.numbers;
  if (input.value === 'theory' || !numbers) return inOrder;
  return (index) => numbers[index] ?? index + 1;
});

export const theoryName = computed(() => (input.value === 'table' ? 'the base' : 'the theory'));

export const caseWording = computed(() => chosenWording.value ?? 'words');

export function Section(props: { title: string; children: ComponentChildren }): JSX.Element {
  return (
    <section class="paper-section" aria-label={props.title}>
      <h2>{props.title}</h2>
      {props.children}
    </section>
  );
}

/** A rule, or the sentence `idle` if its then-part adds nothing to its if-part. */
export function InWords(props: {
  readonly rule: Rule;
  readonly attributes: readonly string[];
  readonly idle: string;
  readonly as?: Wording;
  readonly whole?: boolean;
}): JSX.Element {
  const { antecedent, consequent } = props.rule;
  const adds = Object.entries(consequent).some(([name, to]) => degreeIn(antecedent, name) !== to);
  return adds ? <RuleView as={caseWording.value} {...props} /> : <span>{props.idle}</span>;
}

/** Up to this many of the data's own columns are all shown. */
const FEW_COLUMNS = 8;

/** Objects of the document's table, in the data's own values if it has them. */
export function Objects(props: {
  readonly label: string;
  readonly objects: readonly number[];
  /** The columns that it names come first. */
  readonly rule: Rule;
  readonly measures: readonly Measure[];
}): JSX.Element | null {
  const [data, scaled] = [table.value, scaling.value];
  const job = useJob(scaled && (({ tasks }) => tasks.findOrigins(data, scaled)), [data, scaled]);
  const { shown, added } = columnsFor(props.rule, data.attributes, useShading());
  if (job.status === 'running') return null;
  if (!scaled || !job.value) {
    const graded = { table: data, columns: shown, stressed: added, degrees: knownDegrees.value };
    return <ObjectTable {...props} {...graded} />;
  }
  const { attributes, rows } = scaled.source;
  const { meaning } = ownWordsOf(scaled, data.attributes) ?? {};
  const columnOf = (name: string): string => meaning?.columnOf(name) ?? name;
  const given = Object.keys(props.rule.antecedent).map(columnOf);
  const stressed = new Set([...added].map(columnOf));
  const all = [...given, ...stressed, ...(attributes.length <= FEW_COLUMNS ? attributes : [])];
  const columns = [...new Set(all)].filter((name) => attributes.includes(name));
  const own = { ...data, attributes, rows: job.value.rows.map((at) => rows[at] ?? []) };
  return <ObjectTable {...props} table={own} columns={columns} stressed={stressed} />;
}
