import type { JSX } from 'preact';
import { type Base, counted, grouped } from '../../../../wasm/src/internal.ts';
import { cancel } from '../../store/result.ts';
import type { Report } from '../../worker/use-job.ts';
import { Progress } from '../progress.tsx';
import { Term } from '../term.tsx';

/** What is proved about a base's size, if anything. */
export function SizeVerdict({ base, saved }: { base: Base; saved?: boolean }): JSX.Element | null {
  const { minimal, lowerBound, rules } = base;
  if (minimal && saved) return <p class="size-verdict">It was saved as minimal.</p>;
  if (minimal) {
    return (
      <p class="size-verdict" role="status">
        <Term name="minimal">Minimal</Term>, with proof: no base has fewer than{' '}
        {counted(rules.length, 'rule')}.
      </p>
    );
  }
  if (lowerBound === undefined) return null;
  return (
    <p class="size-verdict" role="status">
      At most {grouped(rules.length - lowerBound)} more than the minimum: the{' '}
      <Term name="lower bound" /> is {counted(lowerBound, 'rule')}.
    </p>
  );
}

/** The best size and the lower bound, as they close in. */
export function SearchProgress({ base, progress }: { base: Base; progress?: Report }): JSX.Element {
  const bound = progress?.phase === 'minimizing' ? progress.lowerBound : undefined;
  if (!progress || bound === undefined) {
    return (
      <Progress onCancel={cancel} cancelLabel="Stop">
        Looking for a smaller base…
      </Progress>
    );
  }
  const best = Math.min(progress.rules, base.rules.length);
  return (
    <Progress onCancel={cancel} cancelLabel="Stop" fraction={best > 0 ? bound / best : 1}>
      Best so far <strong>{counted(best, 'rule')}</strong> · <Term name="lower bound" />{' '}
      <strong>{grouped(bound)}</strong> · {Math.floor(progress.seconds)} s
    </Progress>
  );
}
