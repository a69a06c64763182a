import type { JSX } from 'preact';
import type { Semantics, Theory } from '../../../../wasm/src/internal.ts';
import { semantics as documentSemantics, edit, theoryText } from '../../store/document.ts';
import { forThisDocument } from '../../store/for-document.ts';
import { HOME, showView } from '../../store/navigation.ts';
import { notify } from '../../store/notices.ts';
import { asError, type Client } from '../../worker/client.ts';
import { type Job, useJob } from '../../worker/use-job.ts';
import { Button, Term } from '../index.ts';
import type { Subject } from './subject.tsx';

/** The typed theory, or for a table a complete theory that is not yet reduced. */
export function useStartingTheory(subject: Subject | undefined): Job<Theory> {
  const { theory, semantics, table } = subject ?? {};
  return useJob(
    theory && semantics && (({ tasks }) => tasks.startingTheory(theory, semantics, table)),
    [theory, semantics, table],
  );
}

async function editAsTheory(
  { tasks }: Client,
  theory: Theory,
  semantics: Semantics,
): Promise<void> {
  const [before, hadTheory] = [documentSemantics.peek(), theoryText.peek().trim() !== ''];
  const text = await tasks.theoryAsText(theory, semantics);
  const { degrees = semantics.degrees, logic } = before;
  const kept = typeof logic === 'object' ? before : { ...before, degrees };
  edit({ input: 'theory', theory: text, semantics: kept });
  showView(HOME);
  if (hadTheory) notify({ text: 'These rules replaced your theory. Undo brings it back.' });
}

/** Says where a table's starting theory comes from. */
export function TheoryOrigin(props: { subject?: Subject; theory?: Theory }): JSX.Element | null {
  const { subject, theory } = props;
  if (!subject?.table || !theory?.rules.length) return null;
  const take = (): Promise<unknown> =>
    forThisDocument((client) => editAsTheory(client, theory, subject.semantics)).catch((error) =>
      notify({ tone: 'error', text: asError(error).message }),
    );
  return (
    <p class="hint">
      A table’s base is already witnessed, which would leave nothing to do. So this view starts from
      another <Term name="complete" /> theory of the table: the same rules with smaller if-parts and
      then-parts, and up to two redundant rules.{' '}
      <Button kind="link" class="no-print" onClick={take}>
        Edit it as a theory
      </Button>
    </p>
  );
}
