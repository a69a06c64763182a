import type { JSX } from 'preact';
import { useId, useLayoutEffect } from 'preact/hooks';
import {
  type Degree,
  grouped,
  listed,
  type Semantics,
  type TableOutput,
} from '../../../../wasm/src/internal.ts';
import { Pager } from '../../components/controls.tsx';
import { DegreeChip, JobStatus, Term } from '../../components/index.ts';
import { Exportable } from '../../files/exporting/offers.ts';
import { edit, locked, semantics } from '../../store/document.ts';
import { fault } from '../../store/fault.ts';
import { look } from '../../store/look.ts';
import { isCount } from '../../store/shapes.ts';
import { useJob } from '../../worker/use-job.ts';
import { useLogicInUse } from './tables.tsx';

const PER_PAGE = 12;
/** Up to this many degrees are shown one by one, with a gap for each that is not kept. */
const MOST_CHIPS = 21;

const wantedPage = look('logics:page', isCount, 0);

/** The name of a hedge that has one. */
export function nameOf(
  kept: readonly Degree[],
  degrees: readonly Degree[],
): 'identity' | 'globalization' | undefined {
  if (kept.length === degrees.length) return 'identity';
  return kept.length === 2 ? 'globalization' : undefined;
}

function countInWords(count: string): string {
  if (count.length <= 15) return `${grouped(Number(count))} hedge${count === '1' ? '' : 's'}`;
  const [mantissa, exponent] = Number(count).toExponential(1).split('e+');
  return `about ${mantissa} × 10^${exponent} hedges`;
}

export function Hedges({ lattice }: { readonly lattice: Semantics }): JSX.Element {
  const group = useId();
  const page = wantedPage.value;
  const offset = page * PER_PAGE;
  const job = useJob(
    ({ gradus, onProgress }) => gradus.hedges({ ...lattice, offset, limit: PER_PAGE, onProgress }),
    [lattice, page],
  );
  const inUse = JSON.stringify(useLogicInUse().value?.kept);
  const {
    hedges = [],
    degrees = [],
    count,
    more = job.status === 'running' && page > 0,
  } = job.value ?? {};
  // Another logic may have fewer hedges.
  useLayoutEffect(() => {
    if (job.value?.hedges.length === 0) wantedPage.set(0);
  }, [job.value]);
  const range = `Hedges ${offset + 1} to ${offset + hedges.length}`;
  const table = {
    objects: hedges.map((_, at) => `hedge ${offset + at + 1} of ${count ?? 'many'}`),
    attributes: degrees.map((degree) => `keeps ${degree}`),
    rows: hedges.map((kept) => degrees.map((degree) => (kept.includes(degree) ? '1' : '0'))),
  };
  const pick = (kept: readonly Degree[]): void =>
    edit({ semantics: { ...semantics.peek(), hedge: nameOf(kept, degrees) ?? kept } });
  return (
    <section class="paper-section paper-column" aria-label="Hedges">
      <Exportable<TableOutput>
        label="Hedges"
        formats={['csv', 'tsv', 'latex']}
        about={
          job.value
            ? `${range} of ${count ?? 'many'}, by the degrees that they keep.`
            : 'No hedges are on the screen.'
        }
        write={
          job.value &&
          ((format, { tasks, fragment }) => tasks.writeFile({ table, format }, { fragment }))
        }
      />
      <h2>
        {job.value && count
          ? `This logic admits ${countInWords(count)}`
          : 'The hedges of this logic'}
      </h2>
      <p>
        A <Term name="hedge" /> is fixed by the degrees that it keeps, and lowers every other degree
        to the greatest kept one below it. <Term name="globalization">Globalization</Term> keeps the
        fewest, and the <Term name="identity" /> keeps all.{' '}
        {locked.value ? 'The exercise fixes which is in use.' : 'Pick one to use it.'}
      </p>
      {job.value && !count && <p class="hint">There are too many to count quickly.</p>}
      <Pager page={page} more={more} onChange={wantedPage.set}>
        {job.value && range}
      </Pager>
      {!(job.error && fault.value?.in === 'logic') && (
        <JobStatus job={job} describe={() => 'Listing hedges…'} />
      )}
      <div class="hedge-list" role="radiogroup" aria-label="Hedge in use">
        {hedges.map((kept, at) => (
          <label key={at}>
            <input
              type="radio"
              name={group}
              disabled={locked.value}
              aria-label={`Keeps ${kept.join(', ')}`}
              checked={JSON.stringify(kept) === inUse}
              onChange={() => pick(kept)}
            />
            <span class="hedge-kept">
              {degrees.length > MOST_CHIPS
                ? listed(kept, 24)
                : degrees.map((degree) => (
                    <span key={degree} class={kept.includes(degree) ? undefined : 'lowered'}>
                      <DegreeChip degree={degree} />
                    </span>
                  ))}
            </span>
            <span class="hint">
              {degrees.length === 2 ? 'identity and globalization' : nameOf(kept, degrees)}
            </span>
          </label>
        ))}
      </div>
    </section>
  );
}
