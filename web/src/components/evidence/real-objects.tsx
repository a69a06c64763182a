import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { counted, grouped, listed, type Rule, type Truth } from '../../../../wasm/src/internal.ts';
import { scaling, table } from '../../store/document.ts';
import { knownDegrees } from '../../store/known-degrees.ts';
import { missingIn } from '../../store/missing.ts';
import { ownWords } from '../../store/own-words.ts';
import { isScaled } from '../../store/source.ts';
import { useJob } from '../../worker/use-job.ts';
import { useShading } from '../shading.ts';
import { columnsFor } from './columns.ts';
import { type Measure, ObjectTable } from './object-table.tsx';

/** Up to this many of the data's own columns are all shown. */
const FEW_COLUMNS = 8;

/** Objects of the document's table, in the data's own values if it has them. */
export function DocumentObjects(props: {
  readonly label: string;
  readonly objects: readonly number[];
  /** The columns that it names come first. */
  readonly rule: Rule;
  readonly measures: readonly Measure[];
}): JSX.Element | null {
  const [data, scaled] = [table.value, isScaled.value ? scaling.value : undefined];
  const job = useJob(scaled && (({ tasks }) => tasks.findOrigins(data, scaled)), [data, scaled]);
  const { shown, added } = columnsFor(props.rule, data.attributes, useShading());
  const remark = (object: number): JSX.Element | false => {
    const missing = missingIn(data, object);
    const gaps = [...new Set(shown.flatMap((attribute) => missing.get(attribute) ?? []))];
    return gaps.length > 0 && <span class="hint"> ({listed(gaps, 4)} missing, counted as 0)</span>;
  };
  if (job.status === 'running') return null;
  if (!scaled || !job.value) {
    const graded = { table: data, columns: shown, stressed: added, degrees: knownDegrees.value };
    return <ObjectTable {...props} {...graded} remark={remark} />;
  }
  const { attributes, rows } = scaled.source;
  const places = job.value.columns;
  const columnOf = (name: string): string =>
    attributes[places[data.attributes.indexOf(name)] ?? -1] ?? name;
  const stressed = new Set([...added].map(columnOf));
  const given = Object.keys(props.rule.antecedent).map(columnOf);
  const all = [...given, ...stressed, ...(attributes.length <= FEW_COLUMNS ? attributes : [])];
  const own = { ...data, attributes, rows: job.value.rows.map((at) => rows[at] ?? []) };
  return (
    <ObjectTable {...props} {...{ stressed, remark }} table={own} columns={[...new Set(all)]} />
  );
}

function describe(full: number, partial: number, graded: boolean): string {
  const meet = (count: number): string =>
    `${counted(count, 'object')} ${count === 1 ? 'meets' : 'meet'}`;
  if (!graded) return `${meet(full)} the if-part.`;
  if (full === 0) return `No object meets the if-part in full; ${meet(partial)} it in part.`;
  return `${meet(full)} the if-part in full${partial > 0 ? `, and ${grouped(partial)} in part` : ''}.`;
}

/** The rows of the table that a rule applies to, the closest first. */
export function RealObjects({ rule, truth }: { rule: Rule; truth: Truth }): JSX.Element {
  const shading = useShading();
  const { evaluations, degrees } = truth;
  const graded = degrees.length > 2;
  const applying = useMemo(() => {
    const levels = evaluations.map(({ antecedent }) => shading.level(antecedent) ?? 0);
    return [...evaluations.keys()]
      .filter((object) => evaluations[object]?.firing !== shading.bottom)
      .sort((a, b) => (levels[b] ?? 0) - (levels[a] ?? 0));
  }, [evaluations]);
  const full = applying.filter((object) => evaluations[object]?.antecedent === shading.top).length;
  // Under globalization every listed object meets both parts in full.
  const measured = graded && (!ownWords.value || full < applying.length);

  return (
    <section class="paper-section real-objects">
      <h3>The real objects behind it</h3>
      {applying.length === 0 ? (
        <p>The rule applies to no object of the table, so none can break it.</p>
      ) : (
        <>
          <p>
            {describe(full, applying.length - full, measured)}{' '}
            {truth.degree === shading.top
              ? `${applying.length === 1 ? 'It' : 'Each'} meets the then-part ${measured ? 'at least as far as the rule applies' : 'too'}.`
              : `The rule holds in the table only to degree ${truth.degree}.`}
          </p>
          <DocumentObjects
            label="The real objects"
            objects={applying}
            rule={rule}
            measures={
              measured
                ? [
                    { heading: 'meets if-part', of: (at) => evaluations[at]?.antecedent },
                    { heading: 'meets then-part', of: (at) => evaluations[at]?.consequent },
                  ]
                : []
            }
          />
        </>
      )}
    </section>
  );
}
