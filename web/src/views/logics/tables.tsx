import type { ComponentChildren, JSX } from 'preact';
import type { Degree, LogicDescription } from '../../../../wasm/src/internal.ts';
import { SubjectStatus } from '../../components/document/subject.tsx';
import { Notation } from '../../components/evidence/figures.tsx';
import { DegreeRow, JobStatus, Scroller, Term } from '../../components/index.ts';
import { TableEditor } from '../../editor/table-editor.tsx';
import { semantics } from '../../store/document.ts';
import { fault } from '../../store/fault.ts';
import { type Job, useJob } from '../../worker/use-job.ts';
import { latticeInUse } from './lattice-in-use.ts';
import { MOST_DRAWN, OrderDiagram } from './order-diagram.tsx';

/** A larger table scrolls in a box, which draws only what is in sight. */
const MOST_PLAIN = 21;

function Figure(props: {
  readonly title: ComponentChildren;
  readonly hint: string;
  readonly wide?: boolean;
  readonly children: ComponentChildren;
}): JSX.Element {
  return (
    <section class={`paper-section logic-figure${props.wide ? ' wide' : ''}`}>
      <h2>{props.title}</h2>
      {props.children}
      <p class="hint">{props.hint}</p>
    </section>
  );
}

function Operation(props: {
  readonly label: string;
  readonly sign: string;
  readonly degrees: readonly Degree[];
  readonly columns: readonly string[];
  readonly rows: readonly (readonly Degree[])[];
}): JSX.Element {
  const { label, sign, degrees, columns, rows } = props;
  if (degrees.length > MOST_PLAIN) {
    return <TableEditor label={label} table={{ objects: degrees, attributes: columns, rows }} />;
  }
  return (
    <Scroller label={`${label} table`}>
      <table class="data operation" aria-label={label}>
        <thead>
          <tr>
            {[sign, ...columns].map((name, at) => (
              <th key={at} scope="col">
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, a) => (
            <DegreeRow key={a} name={degrees[a]} degrees={row} />
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}

export function Residuum({
  logic: { degrees, residuum },
}: {
  logic: LogicDescription;
}): JSX.Element {
  return (
    <Figure
      title={
        <>
          If … then <Notation>a → b</Notation>
        </>
      }
      hint="The residuum: the greatest c for which a ⊗ c ≤ b. The row is a, the column b."
      wide={degrees.length > MOST_PLAIN}
    >
      <Operation label="Residuum" sign="→" degrees={degrees} columns={degrees} rows={residuum} />
    </Figure>
  );
}

export function Order({
  logic,
  hint,
}: {
  logic: LogicDescription;
  hint?: string;
}): JSX.Element | null {
  if (logic.degrees.length > MOST_DRAWN) return null;
  const shape = logic.linear
    ? 'A chain: any two degrees compare.'
    : 'Not a chain: some degrees do not compare.';
  return (
    <Figure
      title={
        <>
          Order <Notation>a ≤ b</Notation>
        </>
      }
      hint={`${shape} ${hint ?? ''}`}
    >
      <OrderDiagram logic={logic} />
    </Figure>
  );
}

export function useLogicInUse(): Job<LogicDescription> {
  const [lattice, { hedge }] = [latticeInUse.value, semantics.value];
  return useJob(lattice && (({ gradus }) => gradus.describeLogic({ ...lattice, hedge })), [
    lattice,
    hedge,
  ]);
}

export function ResiduatedLattice(): JSX.Element {
  return (
    <Term explanation="A residuated lattice is an ordered set of degrees with an “and” (⊗) and an “if … then” (→) such that a ⊗ b ≤ c just when a ≤ b → c.">
      residuated lattice
    </Term>
  );
}

export function Tables(): JSX.Element {
  const job = useLogicInUse();
  const logic = job.value;
  // The controls above the view already show a faulty setting.
  if (!logic) return fault.value?.in === 'logic' ? <SubjectStatus /> : <JobStatus job={job} />;
  const { degrees, multiplication, hedge } = logic;
  return (
    <>
      <p class="prose">
        The {degrees.length} <Term name="degrees" /> in use form a <ResiduatedLattice />. These
        tables and the <Term name="hedge" /> fix what every rule means.
      </p>
      <div class="logic-figures">
        <Figure
          title={
            <>
              And <Notation>a ⊗ b</Notation>
            </>
          }
          hint="The multiplication: how true two things are together."
          wide={degrees.length > MOST_PLAIN}
        >
          <Operation
            label="Multiplication"
            sign="⊗"
            degrees={degrees}
            columns={degrees}
            rows={multiplication}
          />
        </Figure>
        <Residuum logic={logic} />
        <Figure
          title={
            <>
              Very true <Notation>a*</Notation>
            </>
          }
          hint="The hedge: the greatest kept degree that is at most a."
        >
          <Operation
            label="Hedge"
            sign="a"
            degrees={degrees}
            columns={['a*']}
            rows={hedge.map((degree) => [degree])}
          />
        </Figure>
        <Order logic={logic} hint="The hedge keeps the filled ones." />
      </div>
    </>
  );
}
