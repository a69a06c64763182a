// What Open offers that needs no file.
import type { JSX } from 'preact';
import { equidistantNames, type LogicTables, listed } from '../../../../wasm/src/internal.ts';
import { Button } from '../../components/button.tsx';
import { EXAMPLES, openExample } from '../../examples/examples.ts';
import { BLANK, openDocument } from '../../store/document.ts';
import { showView } from '../../store/navigation.ts';
import { carriedSemantics } from '../../store/source.ts';
import { closeDialog } from '../dialogs.tsx';
import { byNameOnly } from '../semantics.ts';

// The degrees are fixed from the start: left to be found, one 0.33 would make 101 of them.
const SIZES = [
  [2, '0, 1: no or yes'],
  [3, '0, 0.5, 1'],
  [4, '0, 1/3, 2/3, 1'],
  [5, '0, 0.25, 0.5, 0.75, 1'],
  [11, '0, 0.1, 0.2, …, 1'],
] as const;

function newTable(degrees: number): void {
  const { logic, hedge } = carriedSemantics();
  const names = equidistantNames(degrees);
  const fits = typeof hedge === 'object' && hedge.every((kept) => names.includes(kept));
  const semantics = { ...byNameOnly({ logic, hedge }), ...(fits && { hedge }), degrees };
  openDocument({ semantics }, { origin: 'new' });
}

function newTableOn({ degrees }: LogicTables): void {
  const rows = BLANK.table.rows.map((row) => row.map(() => degrees[0] as string));
  const table = { ...BLANK.table, rows };
  openDocument({ table, semantics: carriedSemantics() }, { origin: 'new' });
}

/** Its degrees are found from the rules, unless a lattice or a listed hedge is tied to some. */
function newTheory(): void {
  const all = carriedSemantics();
  const isTied = typeof all.logic === 'object' || typeof all.hedge === 'object';
  openDocument({ input: 'theory', semantics: isTied ? all : byNameOnly(all) }, { origin: 'new' });
}

function Start(props: { label: string; hint: string; run(): void }): JSX.Element {
  const onClick = (): void => {
    closeDialog();
    props.run();
  };
  return (
    <Button onClick={onClick}>
      {props.label} <small>{props.hint}</small>
    </Button>
  );
}

export function NewStarts(): JSX.Element {
  const { logic } = carriedSemantics();
  return (
    <section class="fresh-starts new-starts" aria-label="New">
      <h3>A new table</h3>
      {SIZES.map(([degrees, hint]) => (
        <Start
          key={degrees}
          label={`${degrees} degrees`}
          hint={hint}
          run={() => newTable(degrees)}
        />
      ))}
      {typeof logic === 'object' && (
        <Start
          label="Your own lattice"
          hint={listed(logic.degrees)}
          run={() => newTableOn(logic)}
        />
      )}
      <Start label="A theory" hint="Type rules instead" run={newTheory} />
      <Start label="Similarity" hint="Compare rows in pairs" run={() => showView('similarity')} />
    </section>
  );
}

export function Examples(): JSX.Element {
  return (
    <section class="fresh-starts" aria-label="Examples">
      <h3>Examples</h3>
      {EXAMPLES.map(({ id, hint, document }) => (
        <Start key={id} label={document.title} hint={hint} run={() => openExample(document)} />
      ))}
    </section>
  );
}
