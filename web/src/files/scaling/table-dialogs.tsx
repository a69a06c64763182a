// Scaling and rounding the table that is on the page.

import { effect } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Table } from '../../../../wasm/src/internal.ts';
import { Button } from '../../components/button.tsx';
import { Dialog } from '../../components/dialog.tsx';
import { ErrorMessage, Message } from '../../components/message.tsx';
import { currentDocument, edit, input, opening, semantics, table } from '../../store/document.ts';
import { notify } from '../../store/notices.ts';
import { result, vocabulary } from '../../store/result.ts';
import { useJob } from '../../worker/use-job.ts';
import { closeDialog, showDialog } from '../dialogs.tsx';
import type { Treated, Treatment } from './tasks.ts';
import { ROUNDING, TreatmentEditor, useTreatment } from './treatment.tsx';

interface Props {
  readonly title: string;
  readonly source: Table;
  readonly initial: Treatment;
  readonly children?: ComponentChildren;
}

function take({ parts, notices }: Treated): void {
  closeDialog();
  edit(parts);
  if (notices.length > 0) notify({ text: notices.join(' ') });
}

function TreatmentDialog({ title, source, initial, children }: Props): JSX.Element {
  const [treatment, setTreatment] = useState(initial);
  const treating = useTreatment(source, treatment, semantics.value);
  return (
    <Dialog
      title={title}
      wide={initial.method === 'scale'}
      onClose={closeDialog}
      actions={
        <>
          {treating.error && <ErrorMessage error={treating.error} />}
          <Button onClick={closeDialog}>Cancel</Button>
          <Button kind="primary" disabled={!treating.ready} onClick={() => treating.apply(take)}>
            Apply
          </Button>
        </>
      }
    >
      {children}
      <TreatmentEditor treating={treating} treatment={treatment} onChange={setTreatment} />
    </Dialog>
  );
}

export function ScaleDialog(): JSX.Element {
  const { scaling, table } = currentDocument.value;
  const { source, ...given } = scaling ?? { source: table };
  const edited = useJob(scaling && (({ tasks }) => tasks.departsFromScaling(table, scaling)), []);
  return (
    <TreatmentDialog
      title="Scale columns"
      source={source}
      initial={{
        method: 'scale',
        scaling: { ...(scaling && { missing: 'zero' }), ...given },
        again: scaling?.columns.some(({ kind }) => kind !== 'as-is'),
      }}
    >
      {edited.value && (
        <Message tone="warning">
          The table was edited after it was scaled. Applying starts again from the original values,
          and Undo brings the edits back.
        </Message>
      )}
    </TreatmentDialog>
  );
}

export function RoundDialog(): JSX.Element {
  return <TreatmentDialog title="Round the table" source={table.value} initial={ROUNDING} />;
}

/** More degrees than this mostly come from measured values, and make a base out of reach. */
const MANY_DEGREES = 21;

/** Once for each document, when its values alone have led to a very long chain. */
export function offerRounding(): void {
  let offered: { readonly to: object; withdraw(): void } | undefined;
  effect(() => {
    const count = vocabulary.value?.degrees.length;
    const { logic, degrees } = semantics.value;
    const isFound = input.value === 'table' && degrees === undefined && typeof logic !== 'object';
    const isMany = count === undefined ? result.value.status !== 'failed' : count > MANY_DEGREES;
    if (!isFound || !isMany || offered?.to !== opening.value) offered?.withdraw();
    if (!isFound || !isMany || count === undefined || offered?.to === opening.value) return;
    const withdraw = notify({
      text: `This table’s values need ${count} degrees. Fewer give plainer rules, much sooner.`,
      action: { label: 'Round…', run: () => showDialog(<RoundDialog />) },
    });
    offered = { to: opening.value, withdraw };
  });
}
