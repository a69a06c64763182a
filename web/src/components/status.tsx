import type { JSX } from 'preact';
import type { Job, Report } from '../worker/use-job.ts';
import { JobStatus } from './index.ts';

const elapsed = (report: Report | undefined): string =>
  report ? `Working it out · ${Math.floor(report.seconds)} s` : 'Working it out…';

/** The status of work that has no count of rules to report. */
export function WorkStatus({ job }: { readonly job: Job<unknown> }): JSX.Element {
  return <JobStatus job={job} describe={elapsed} />;
}
