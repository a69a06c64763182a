import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { counted, type Hedge, listed } from '../../../../wasm/src/internal.ts';
import { JobStatus, Term } from '../../components/index.ts';
import * as store from '../../store/document.ts';
import type { Job } from '../../worker/use-job.ts';
import { fitted, onScreen } from './camera.ts';
import type { Drawing } from './drawing/drawing.ts';
import type { Point } from './drawing/point.ts';
import type { HedgedLattice } from './tasks.ts';

const BOX = { width: 170, height: 170 };

function nameOf(hedge: Hedge): string {
  if (typeof hedge !== 'string') return `Keeps ${listed(hedge, 6)}`;
  return hedge === 'identity' ? 'Identity' : 'Globalization';
}

/** The concepts that are also among `kept` are filled. */
function Sketch({ drawing, kept }: { drawing: Drawing; kept: ReadonlySet<string> }): JSX.Element {
  const camera = fitted(drawing.nodes, BOX, 0);
  const points = drawing.nodes.map((node) => onScreen(camera, node));
  const path = drawing.covers.map(([lower, upper]) => {
    const [a, b] = [points[lower] as Point, points[upper] as Point];
    return `M${a.x} ${a.y}L${b.x} ${b.y}`;
  });
  return (
    <svg viewBox={`0 0 ${BOX.width} ${BOX.height}`} aria-hidden="true">
      <path d={path.join('')} />
      {drawing.nodes.map(({ key }, at) => (
        <circle
          key={key}
          class={kept.has(key) ? 'kept' : undefined}
          cx={points[at]?.x}
          cy={points[at]?.y}
          r={kept.has(key) ? 3 : 2}
        />
      ))}
    </svg>
  );
}

/** The table's lattice under each hedge, side by side. Pressing one switches to it. */
export function HedgeStrip({ job }: { readonly job: Job<HedgedLattice[]> }): JSX.Element | null {
  const table = store.table.value;
  // The lattices do not depend on which hedge is chosen, so they stay, and the focus with them.
  const { logic, degrees } = store.semantics.value;
  const subject = [table, logic, degrees];
  const last = useRef<{ subject: unknown[]; lattices: readonly HedgedLattice[] }>();
  if (job.value) last.current = { subject, lattices: job.value };
  const same = last.current?.subject.every((part, at) => part === subject[at]);
  const lattices = (same && last.current?.lattices) || [];
  if (job.status === 'idle' && lattices.length === 0) return null;
  const kept = new Set(lattices.at(-1)?.drawing?.nodes.map(({ key }) => key));
  return (
    <section class="stack close hedge-strip" aria-label="Hedges">
      <h2>How the hedge shrinks the lattice</h2>
      <p class="hint">
        The fewer degrees a <Term name="hedge" /> keeps, the less the partial members of a concept
        count, and the more concepts merge.{' '}
        {kept.size > 0 && 'The filled ones remain under every hedge.'}
      </p>
      <JobStatus job={job} describe={() => 'Counting under other hedges…'} />
      <div class="hedge-options">
        {lattices.map(({ hedge, current, count, drawing }) => (
          <button
            key={String(hedge)}
            type="button"
            aria-pressed={current && job.status === 'done'}
            onClick={() => store.edit({ semantics: { ...store.semantics.peek(), hedge } })}
          >
            {drawing && <Sketch drawing={drawing} kept={kept} />}
            <span>{nameOf(hedge)}</span>{' '}
            <strong>{count === undefined ? 'Not counted' : counted(count, 'concept')}</strong>
          </button>
        ))}
      </div>
    </section>
  );
}
