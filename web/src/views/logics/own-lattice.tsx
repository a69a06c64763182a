import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import {
  GradusError,
  type LogicDescription,
  type LogicTables,
  listed,
} from '../../../../wasm/src/internal.ts';
import { FileButton, StepButton, useFileOpener } from '../../components/controls.tsx';
import { Button, JobStatus, Message, ShadingContext, shadingOf } from '../../components/index.ts';
import { useUndoKeys } from '../../components/undo.ts';
import { Exportable } from '../../files/exporting/offers.ts';
import { edit, locked, semantics } from '../../store/document.ts';
import { notify } from '../../store/notices.ts';
import { replace } from '../../store/saved-state.ts';
import { type Job, useJob } from '../../worker/use-job.ts';
import { DIAMOND, tablesOf } from './draft.ts';
import { DegreesPart, MultiplicationPart, OrderPart } from './draft-parts.tsx';
import { latticeInUse } from './lattice-in-use.ts';
import { LOGICS } from './state.ts';
import { Operation, Order, ResiduatedLattice } from './tables.tsx';

interface Checked {
  readonly logic: LogicDescription;
  /** Whether the document's hedge is one of this lattice too. */
  readonly fits: boolean;
}

function Axioms({ job }: { readonly job: Job<Checked> }): JSX.Element {
  const { logic, fits } = job.value ?? {};
  const { hedge } = semantics.value;
  const inUse = logic && JSON.stringify(semantics.value.logic) === JSON.stringify(tablesOf(logic));
  const use = (): void => {
    if (!logic) return;
    edit({ semantics: { logic: tablesOf(logic), hedge: fits ? hedge : 'identity' } });
    if (fits || locked.peek()) return;
    const kept = typeof hedge === 'object' ? `, which kept ${listed(hedge)},` : '';
    notify({
      tone: 'warning',
      text: `The hedge${kept} does not fit this lattice. It is now the identity.`,
    });
  };
  return (
    <section class="paper-section" aria-label="Axioms">
      <JobStatus job={job} describe={() => 'Checking the axioms…'} />
      {logic && (
        <Message tone="success">
          <span>
            All axioms hold: this is a <ResiduatedLattice />.{inUse && ' It is in use.'}
          </span>
        </Message>
      )}
      <StepButton kind="primary" possible={inUse === false} onClick={use}>
        Use this lattice
      </StepButton>
      <p class="hint">
        The order must be a lattice, with the first degree at the bottom and the last at the top.
        The multiplication must be commutative and associative, and distribute over joins.
        Multiplying by the top must change nothing. The table of → then follows from it.
      </p>
    </section>
  );
}

export function OwnLattice(props: {
  readonly draft: LogicTables | undefined;
  onChange(draft: LogicTables | undefined): void;
}): JSX.Element {
  const { onChange } = props;
  const lattice = latticeInUse.value;
  const described = useJob(lattice && (({ gradus }) => gradus.describeLogic(lattice)), [lattice]);
  const inUse = useMemo(() => described.value && tablesOf(described.value), [described.value]);
  const draft = props.draft ?? inUse ?? (described.status === 'running' ? undefined : DIAMOND);
  const onReplace = (next: LogicTables | undefined): void =>
    replace(LOGICS, { draft: next }, 'Your lattice was');
  const opener = useFileOpener(async (file, { tasks }) =>
    onReplace(await tasks.readLogicFile(file)),
  );
  const { hedge } = semantics.value;
  const job = useJob(
    draft &&
      (async ({ gradus }) => {
        const logic = await gradus.describeLogic({ logic: draft });
        const refusal = await gradus.describeLogic({ logic: draft, hedge }).catch((error) => error);
        return { logic, fits: !(refusal instanceof GradusError) };
      }),
    [draft, hedge],
  );
  const sound = job.value && draft;
  const undoKeys = useUndoKeys(props.draft, onChange);
  const parts = draft && { draft, onChange, onReplace };
  return (
    <>
      <Exportable
        label="Your lattice"
        formats={['json']}
        name="logic"
        about={
          sound
            ? 'The degrees, order and multiplication of the lattice being edited, as a logic file.'
            : 'A lattice can be saved once all axioms hold. The project keeps it as typed.'
        }
        write={sound && ((_, { tasks }) => tasks.writeFile({ logic: sound }))}
      />
      <div class="row no-print edits">
        <span class="hint">Start from</span>
        <Button onClick={() => onReplace(undefined)}>The logic in use</Button>
        <Button onClick={() => onReplace(DIAMOND)}>A diamond</Button>
        <FileButton opener={opener} label="A logic file…" />
      </div>
      {opener.refusal}
      {parts && (
        <ShadingContext.Provider value={shadingOf(parts.draft)}>
          {/* biome-ignore lint/a11y/noStaticElementInteractions: it hears the keys of the editors in it */}
          <div class="columns own-lattice" onKeyDown={undoKeys}>
            <div class="stack">
              <DegreesPart {...parts} />
              <OrderPart {...parts} />
            </div>
            <div class="stack">
              <MultiplicationPart {...parts} />
              <Axioms job={job} />
            </div>
            {job.value && (
              <div class="logic-figures">
                <Operation label="Residuum" logic={job.value.logic} />
                <Order logic={job.value.logic} />
              </div>
            )}
          </div>
        </ShadingContext.Provider>
      )}
    </>
  );
}
