import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { Progress } from '../../../wasm/src/internal.ts';
import { asError, type Client, connect } from './client.ts';

/** Progress as it arrives from a worker. */
export type Report = Omit<Progress, 'takeRules'>;

export interface JobContext<Note> extends Client {
  /** Pass it as a call's `onProgress`; what it hears becomes the job's `progress`. */
  readonly onProgress: (progress: Note) => void;
  readonly signal: AbortSignal;
}

type State<Value, Note> =
  | { readonly status: 'idle' | 'cancelled' }
  | { readonly status: 'running'; readonly progress?: Note }
  | { readonly status: 'done'; readonly value: Value }
  | { readonly status: 'failed'; readonly error: Error };

export type Job<Value, Note = Report> = State<Value, Note> & {
  readonly value?: Value;
  readonly progress?: Note;
  readonly error?: Error;
  cancel(): void;
  restart(): void;
};

let running = 0;

/** The page says whether any part of it still waits for a worker. */
function countRunning(change: number): void {
  running += change;
  document.body.toggleAttribute('data-busy', running > 0);
}

/**
 * Runs `work` whenever `inputs` change, and cancels the run before. The job never holds the value
 * of other inputs. Without `work` it is idle.
 */
export function useJob<Value, Note = Report>(
  work: ((context: JobContext<Note>) => Promise<Value>) | undefined,
  inputs: readonly unknown[],
): Job<Value, Note> {
  const [attempt, setAttempt] = useState(0);
  const run = useMemo(() => new AbortController(), [...inputs, attempt, !work]);
  const [latest, setLatest] = useState<{ run: AbortController; state: State<Value, Note> }>();

  useLayoutEffect(() => {
    if (!work) return;
    const { signal } = run;
    const tell = (state: State<Value, Note>): void => {
      if (!signal.aborted) setLatest({ run, state });
    };
    const onProgress = (progress: Note): void => tell({ status: 'running', progress });
    (async () => work({ ...connect(signal), onProgress, signal }))().then(
      (value) => tell({ status: 'done', value }),
      (error) => tell({ status: 'failed', error: asError(error) }),
    );
    return () => run.abort();
  }, [run]);

  const state: State<Value, Note> =
    latest?.run === run ? latest.state : { status: work ? 'running' : 'idle' };
  const isRunning = state.status === 'running';
  useLayoutEffect(() => {
    if (!isRunning) return;
    countRunning(1);
    return () => countRunning(-1);
  }, [isRunning]);
  return {
    ...state,
    cancel() {
      if (state.status !== 'running') return;
      run.abort();
      setLatest({ run, state: { status: 'cancelled' } });
    },
    restart: () => setAttempt((count) => count + 1),
  };
}
