import { useRef } from 'preact/hooks';
import type { Job } from './use-job.ts';

/** A job's value, or while it runs the one before, so that a live preview does not flicker. */
export function useLatest<Value>(job: Job<Value>): Value | undefined {
  const latest = useRef<Value>();
  if (job.status !== 'running') latest.current = job.value;
  return latest.current;
}
