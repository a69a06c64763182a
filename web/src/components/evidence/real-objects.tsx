import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import {
  counted,
  degreeIn,
  grouped,
  type Rule,
  type Table,
  type Truth,
} from '../../../../wasm/src/internal.ts';
import { scaling } from '../../store/document.ts';
import { ownWords } from '../../store/own-words.ts';
import { useJob } from '../../worker/use-job.ts';
import { useShading } from '../shading.ts';
import { columnsFor } from './columns.ts';
import { ObjectTable } from './object-table.tsx';

/** The table's rows as they were before scaling, while own words are on and it is unedited. */
function useOwnValues(table: Table): Table | undefined {
  const scaled = ownWords.value && scaling.value;
  const rows = useJob(scaled && (({ tasks }) => tasks.findOrigins(table, scaled)), [table, scaled])
    .value?.rows;
  const { attributes = [], rows: cells = [] } = scaled?.source ?? {};
  return useMemo(
    () => rows && { objects: table.objects, attributes, rows: rows.map((row) => cells[row] ?? []) },
    [rows],
  );
}

interface Props {
  readonly table: Table;
  readonly rule: Rule;
  readonly truth: Truth;
}

function describe(full: number, partial: number, graded: boolean): string {
  const meet = (count: number): string =>
    `${counted(count, 'object')} ${count === 1 ? 'meets' : 'meet'}`;
  if (!graded) return `${meet(full)} the if-part.`;
  if (full === 0) return `No object meets the if-part in full; ${meet(partial)} it in part.`;
  return `${meet(full)} the if-part in full${partial > 0 ? `, and ${grouped(partial)} in part` : ''}.`;
}

/** The rows of the table that a rule applies to, the closest first. */
export function RealObjects({ table, rule, truth }: Props): JSX.Element {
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
  const { shown, added } = columnsFor(rule, table.attributes, shading);
  const named = [...shown.filter((name) => degreeIn(rule.antecedent, name)), ...added];
  const own = useOwnValues(table);
  const originals = (names: Iterable<string>): Set<string> =>
    new Set([...names].map((name) => ownWords.value?.meaning.columnOf(name) ?? name));
  // Under globalization every listed object meets both parts in full.
  const measured = graded && (!own || full < applying.length);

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
          <ObjectTable
            label="The real objects"
            objects={applying}
            {...(own
              ? { table: own, columns: [...originals(named)], stressed: originals(added) }
              : { table, columns: shown, stressed: added, degrees })}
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
