import type { ComponentChildren, JSX } from 'preact';
import type { LogicDescription, Table, TableOutput } from '../../../../wasm/src/internal.ts';
import { DataTable } from '../../components/data-table.tsx';
import { SubjectStatus } from '../../components/document/subject.tsx';
import { Notation } from '../../components/evidence/figures.tsx';
import { DegreeRow, JobStatus, Term } from '../../components/index.ts';
import { TableEditor } from '../../editor/table-editor.tsx';
import { Exportable } from '../../files/exporting/offers.ts';
import { semantics } from '../../store/document.ts';
import { fault } from '../../store/fault.ts';
import { type Job, useJob } from '../../worker/use-job.ts';
import { latticeInUse } from './lattice-in-use.ts';
import { MOST_DRAWN, OrderDiagram } from './order-diagram.tsx';

/** A larger table scrolls in a box, which draws only what is in sight. */
const MOST_PLAIN = 21;

const FIGURES = {
  Multiplication: ['And', 'a ⊗ b', 'The multiplication: how true two things are together.'],
  Residuum: [
    'If … then',
    'a → b',
    'The residuum: the greatest c for which a ⊗ c ≤ b. The row is a, the column b.',
  ],
  Hedge: ['Very true', 'a*', 'The hedge: the greatest kept degree that is at most a.'],
} as const;

function Figure(props: {
  readonly words: readonly [title: string, notation: string, hint: string];
  readonly wide?: boolean;
  readonly children: ComponentChildren;
}): JSX.Element {
  const [title, notation, hint] = props.words;
  return (
    <section class={`paper-section logic-figure${props.wide ? ' wide' : ''}`}>
      <h2>
        {title} <Notation>{notation}</Notation>
      </h2>
      {props.children}
      <p class="hint">{hint}</p>
    </section>
  );
}

export function Operation(props: {
  label: keyof typeof FIGURES;
  logic: LogicDescription;
}): JSX.Element {
  const { label, logic } = props;
  const { degrees } = logic;
  const [sign, columns, rows] = (
    {
      Multiplication: ['⊗', degrees, logic.multiplication],
      Residuum: ['→', degrees, logic.residuum],
      Hedge: ['a', ['a*'], logic.hedge.map((degree) => [degree])],
    } as const
  )[label];
  return (
    <Figure words={FIGURES[label]} wide={columns.length > MOST_PLAIN}>
      {degrees.length > MOST_PLAIN ? (
        <TableEditor label={label} table={{ objects: degrees, attributes: columns, rows }} />
      ) : (
        <DataTable label={label} class="operation" headings={[sign, ...columns]}>
          {rows.map((row, a) => (
            <DegreeRow key={a} name={degrees[a]} degrees={row} />
          ))}
        </DataTable>
      )}
    </Figure>
  );
}

export function Order(props: { logic: LogicDescription; hint?: string }): JSX.Element | null {
  const { logic, hint = '' } = props;
  if (logic.degrees.length > MOST_DRAWN) return null;
  const shape = logic.linear
    ? 'A chain: any two degrees compare.'
    : 'Not a chain: some degrees do not compare.';
  return (
    <Figure words={['Order', 'a ≤ b', `${shape} ${hint}`]}>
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

function sideBySide({ degrees, multiplication, residuum, hedge }: LogicDescription): Table {
  return {
    objects: degrees.map((a) => `a = ${a}`),
    attributes: [...['⊗', '→'].flatMap((sign) => degrees.map((b) => `a ${sign} ${b}`)), 'a*'],
    rows: hedge.map((very, a) => [...(multiplication[a] ?? []), ...(residuum[a] ?? []), very]),
  };
}

export function Tables(): JSX.Element {
  const job = useLogicInUse();
  const logic = job.value;
  return (
    <>
      <Exportable<TableOutput>
        label="Logic’s tables"
        formats={['csv', 'tsv', 'latex']}
        about={logic ? 'The tables of ⊗, → and * side by side.' : 'No tables are on the screen.'}
        write={
          logic &&
          ((format, { tasks, fragment }) =>
            tasks.writeFile({ table: sideBySide(logic), format }, { fragment }))
        }
      />
      {/* The controls above the view already show a faulty setting. */}
      {!logic && (fault.value?.in === 'logic' ? <SubjectStatus /> : <JobStatus job={job} />)}
      {logic && (
        <>
          <p class="prose">
            The {logic.degrees.length} <Term name="degrees" /> in use form a <ResiduatedLattice />.
            These tables and the <Term name="hedge" /> fix what every rule means.
          </p>
          <div class="logic-figures">
            <Operation label="Multiplication" logic={logic} />
            <Operation label="Residuum" logic={logic} />
            <Operation label="Hedge" logic={logic} />
            <Order logic={logic} hint="The hedge keeps the filled ones." />
          </div>
        </>
      )}
    </>
  );
}
