// What an exploration of a table takes for granted: the same background as its base.
import type { JSX } from 'preact';
import { GradusError, type Rule } from '../../../../wasm/src/internal.ts';
import { Fold } from '../../components/fold.tsx';
import { Checkbox, JobStatus, RuleEditor } from '../../components/index.ts';
import { focus } from '../../store/document.ts';
import { look } from '../../store/look.ts';
import { isFlag } from '../../store/shapes.ts';
import { isScaled, refocus, source } from '../../store/source.ts';
import { type Job, useJob } from '../../worker/use-job.ts';

const unfolded = look<boolean | undefined>('exploration:granted', isFlag, undefined);

/** Idle where there is no background. */
export function useGranted(): Job<readonly Rule[]> {
  const given = source.value;
  const isAsked = 'table' in given && (given.background !== undefined || given.scales);
  return useJob(isAsked ? ({ tasks }) => tasks.grantedRules(given) : undefined, [given]);
}

export function Granted({ job }: { readonly job: Job<readonly Rule[]> }): JSX.Element {
  const open = { value: unfolded.value ?? job.status !== 'idle', set: unfolded.set };
  // Taking the last of the background away must not fold the fields under the user's hands.
  const change: typeof refocus = (...given) => {
    unfolded.set(true);
    refocus(...given);
  };
  const isInRules = job.error instanceof GradusError && job.error.place.option === 'background';
  return (
    <Fold summary="What you know already" open={open}>
      {isScaled.value && (
        <Checkbox checked={focus.value?.scales ?? false} onChange={(scales) => change({ scales })}>
          What the scales make true
        </Checkbox>
      )}
      <RuleEditor
        label="Background rules"
        rows={2}
        value={focus.value?.background ?? ''}
        error={isInRules ? job.error : undefined}
        hint="Gradus asks nothing that follows from these. They are the background of the table’s base too."
        onInput={(background) => change({ background }, 'background')}
      />
      {!isInRules && <JobStatus job={job} />}
    </Fold>
  );
}
