// What an exploration of a table takes for granted: the same background as its base.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { GradusError, type Rule } from '../../../../wasm/src/internal.ts';
import { Checkbox, JobStatus, RuleEditor } from '../../components/index.ts';
import { focus } from '../../store/document.ts';
import { isScaled, refocus, source } from '../../store/source.ts';
import { type Job, useJob } from '../../worker/use-job.ts';

/** Idle where there is no background. */
export function useGranted(): Job<readonly Rule[]> {
  const given = source.value;
  const isAsked = 'table' in given && (given.background !== undefined || given.scales);
  return useJob(isAsked ? ({ tasks }) => tasks.grantedRules(given) : undefined, [given]);
}

export function Granted({ job }: { readonly job: Job<readonly Rule[]> }): JSX.Element {
  const [open, setOpen] = useState(job.status !== 'idle');
  const isInRules = job.error instanceof GradusError && job.error.place.option === 'background';
  return (
    <details open={open} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>What you know already</summary>
      <div class="stack granted">
        {isScaled.value && (
          <Checkbox
            checked={focus.value?.scales ?? false}
            onChange={(scales) => refocus({ scales })}
          >
            What the scales make true
          </Checkbox>
        )}
        <RuleEditor
          label="Background rules"
          rows={2}
          value={focus.value?.background ?? ''}
          error={isInRules ? job.error : undefined}
          hint="Gradus asks nothing that follows from these. They are the background of the table’s base too."
          onInput={(background) => refocus({ background }, 'background')}
        />
        {!isInRules && <JobStatus job={job} />}
      </div>
    </details>
  );
}
