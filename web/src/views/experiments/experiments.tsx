import './experiments.css';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { counted, grouped, type Outcome, sumsOf } from '../../../../wasm/src/internal.ts';
import { numbered, SelectField } from '../../components/fields.tsx';
import { Form } from '../../components/form.tsx';
import { Button, ErrorMessage, Message, Progress } from '../../components/index.ts';
import { look } from '../../store/look.ts';
import { useSaved } from '../../store/saved-state.ts';
import { oneOf } from '../../store/shapes.ts';
import { useJob } from '../../worker/use-job.ts';
import { Results } from './results.tsx';
import { ended, runExperiment, running } from './run.ts';
import { SettingsForm } from './settings-form.tsx';
import { EXPERIMENTS, experimentOf, PRESETS, sameSettings, settingsOf } from './state.ts';

const CORES = Math.min(16, navigator.hardwareConcurrency || 2);
const COUNTS = Array.from({ length: CORES }, (_, at) => at + 1);

const workers = look('experiments:cores', oneOf(COUNTS), Math.min(CORES, 8));

function Status({ outcome, isCurrent }: { outcome: Outcome; isCurrent: boolean }): JSX.Element {
  const [done, { tables }] = [sumsOf(outcome).tables, outcome.experiment];
  const extent = `${grouped(done)} of ${counted(tables, 'table')}`;
  if (running.value) {
    return (
      <Progress fraction={done / tables} onCancel={running.value.cancel}>
        {extent} · {Math.floor(running.value.seconds)} s
      </Progress>
    );
  }
  if (done === 0) return <p class="hint">Press Run, and the means are plotted as they arrive.</p>;
  const run = ended.value?.outcome === outcome ? ended.value : undefined;
  return (
    <Message tone={done < tables || !isCurrent ? 'warning' : 'success'}>
      {done < tables ? `Incomplete: ${extent}` : `Done: ${counted(tables, 'table')}`}
      {run && ` in ${run.seconds.toFixed(1)} s on ${counted(run.workers, 'core')}`}.
      {!isCurrent && ' The plot is of earlier settings, which it names. Run to plot the new ones.'}
    </Message>
  );
}

export function Experiments(): JSX.Element {
  const [{ settings: typed, outcome }, update] = useSaved(EXPERIMENTS);
  const last = outcome?.experiment;
  const settings = useMemo(() => typed ?? (last ? settingsOf(last) : PRESETS[0][1]), [typed, last]);
  const experiment = useMemo(() => experimentOf(settings), [settings]);
  // A run of no tables checks the settings.
  const check = useJob(
    ({ gradus }) => gradus.experiment(experiment, { from: 0, to: 0 }),
    [experiment],
  );
  const planned = useMemo(
    () => ({ experiment: check.value ? experiment : experimentOf(PRESETS[0][1]), bins: [] }),
    [check.value],
  );
  const shown = running.value?.outcome ?? outcome ?? planned;
  const run = (): void => {
    if (running.peek() || check.error) return;
    void runExperiment(experiment, workers.value);
  };
  return (
    <div class="experiment">
      <Form class="paper-section no-print" aria-label="Settings" onSubmit={run}>
        <SettingsForm
          settings={settings}
          error={check.error}
          onChange={(next) => update({ settings: next })}
        />
        <div class="row fields">
          <SelectField
            label="Processor cores"
            options={numbered(COUNTS)}
            value={workers.value}
            onChange={workers.set}
          />
          <Button
            kind="primary"
            type="submit"
            aria-disabled={Boolean(running.value || check.error)}
          >
            Run
          </Button>
        </div>
      </Form>
      <section class="paper-section" aria-label="Results">
        <div class="experiment-status">
          <Status
            outcome={shown}
            isCurrent={sameSettings(settingsOf(shown.experiment), settingsOf(experiment))}
          />
        </div>
        {!running.value && ended.value?.error && <ErrorMessage error={ended.value.error} />}
        <Results outcome={shown} />
      </section>
    </div>
  );
}
