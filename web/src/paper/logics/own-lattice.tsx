import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { LogicTables } from '../../../../wasm/src/model/values.ts';
import {
  Button,
  download,
  JobStatus,
  Message,
  ShadingContext,
  shadingOf,
} from '../../components/index.ts';
import { edit, semantics } from '../../store/document.ts';
import { connect } from '../../worker/client.ts';
import { useJob } from '../../worker/use-job.ts';
import { FileButton, offerBack, StepButton, useFileOpener } from '../shared/controls.tsx';
import { DIAMOND, tablesOf } from './draft.ts';
import { DegreesPart, MultiplicationPart, OrderPart } from './draft-parts.tsx';
import { latticeInUse } from './lattice-in-use.ts';
import { Order, ResiduatedLattice, Residuum } from './tables.tsx';

function Axioms({ draft }: { readonly draft: LogicTables }): JSX.Element {
  const job = useJob(
    async ({ gradus, tasks }) => ({
      logic: await gradus.describeLogic({ logic: draft }),
      file: await tasks.logicFileText(draft),
    }),
    [draft],
  );
  const { logic, file } = job.value ?? {};
  const { hedge } = semantics.value;
  const inUse = logic && JSON.stringify(semantics.value.logic) === JSON.stringify(tablesOf(logic));
  const use = (): void => {
    // A list of kept degrees belongs to the lattice that it was made for.
    if (logic)
      edit({
        semantics: {
          logic: tablesOf(logic),
          hedge: typeof hedge === 'string' ? hedge : 'identity',
        },
      });
  };
  return (
    <section class="stack own-axioms" aria-label="Axioms">
      <JobStatus job={job} describe={() => 'Checking the axioms…'} />
      {logic && (
        <Message tone="success">
          <span>
            All axioms hold: this is a <ResiduatedLattice />.{inUse && ' It is in use.'}
          </span>
        </Message>
      )}
      <div class="row">
        <StepButton kind="primary" possible={inUse === false} onClick={use}>
          Use this lattice
        </StepButton>
        <Button
          disabled={!file}
          onClick={() => download('logic.json', file ?? '', 'application/json')}
        >
          Save as a logic file
        </Button>
      </div>
      {logic && (
        <div class="logic-figures">
          <Residuum logic={logic} />
          <Order logic={logic} />
        </div>
      )}
      <p class="hint">
        The order must be a lattice from the first degree up to the last. The multiplication must be
        commutative and associative, leave a degree unchanged by the top, and distribute over joins.
        The table of → then follows from it.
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
  const onReplace = (next: LogicTables | undefined): void => {
    onChange(next);
    if (props.draft && props.draft !== next)
      offerBack('Your lattice was', () => onChange(props.draft));
  };
  const opener = useFileOpener(async (file) =>
    onReplace(await connect().tasks.readLogicFile(file)),
  );
  const parts = draft && { draft, onChange, onReplace };
  return (
    <>
      <div class="row no-print">
        <span class="hint">Start from</span>
        <Button onClick={() => onReplace(undefined)}>The logic in use</Button>
        <Button onClick={() => onReplace(DIAMOND)}>A diamond</Button>
        <FileButton opener={opener} label="A logic file…" />
      </div>
      {opener.refusal}
      {parts && (
        <ShadingContext.Provider value={shadingOf(parts.draft)}>
          <div class="columns">
            <div class="stack">
              <DegreesPart {...parts} />
              <OrderPart {...parts} />
              <MultiplicationPart {...parts} />
            </div>
            <Axioms draft={parts.draft} />
          </div>
        </ShadingContext.Provider>
      )}
    </>
  );
}
