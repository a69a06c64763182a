// What Open offers that needs no file.
import type { JSX } from 'preact';
import { Button } from '../../components/button.tsx';
import { EXAMPLES, openExample } from '../../examples/examples.ts';
import { type Document, openDocument } from '../../store/document.ts';
import { showView } from '../../store/navigation.ts';
import { closeDialog } from '../dialogs.tsx';

// The degrees are fixed from the start: left to be found, one 0.33 would make 101 of them.
const SIZES = [
  [2, '0, 1: no or yes'],
  [3, '0, 0.5, 1'],
  [4, '0, 1/3, 2/3, 1'],
  [5, '0, 0.25, 0.5, 0.75, 1'],
  [11, '0, 0.1, 0.2, …, 1'],
] as const;

const startAfresh = (document: Partial<Document>): void =>
  openDocument(document, { origin: 'new' });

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

export function FreshStarts(): JSX.Element {
  return (
    <>
      <section class="fresh-starts" aria-label="New">
        <h3>A new table</h3>
        {SIZES.map(([degrees, hint]) => (
          <Start
            key={degrees}
            label={`${degrees} degrees`}
            hint={hint}
            run={() => startAfresh({ semantics: { degrees } })}
          />
        ))}
        <Start
          label="A theory"
          hint="Type rules instead"
          run={() => startAfresh({ input: 'theory' })}
        />
        <Start label="Similarity" hint="Compare rows in pairs" run={() => showView('similarity')} />
      </section>
      <section class="fresh-starts" aria-label="Examples">
        <h3>Examples</h3>
        {EXAMPLES.map(({ id, hint, document }) => (
          <Start key={id} label={document.title} hint={hint} run={() => openExample(document)} />
        ))}
      </section>
    </>
  );
}
