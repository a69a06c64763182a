import type { JSX } from 'preact';
import type { Job, Report } from '../worker/use-job.ts';
import { JobStatus } from './index.ts';

function elapsed(report: Report | undefined): string {
  if (!report) return 'Working it out…';
  const done = report.fraction === undefined ? '' : ` · ${Math.floor(100 * report.fraction)}%`;
  return `Working it out${done} · ${Math.floor(report.seconds)} s`;
}

/** The status of work that has no count of rules to report. */
export function WorkStatus({ job }: { readonly job: Job<unknown> }): JSX.Element {
  return <JobStatus job={job} describe={elapsed} />;
}
