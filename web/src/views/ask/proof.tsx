import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import {
  counted,
  type Entailment,
  justificationOf,
  type ProofLine,
  proofLatex,
} from '../../../../wasm/src/internal.ts';
import { Notation } from '../../components/evidence/figures.tsx';
import { Button, download, fileName, RuleList, Term } from '../../components/index.ts';
import { title } from '../../store/document.ts';
import { numbering } from './question.tsx';

const MEANINGS: Record<ProofLine['by'], string> = {
  given: 'A rule that you may start from.',
  axiom: 'A ∪ B ⇒ A: a set gives any part of itself.',
  cut: 'From A ⇒ B and B ∪ C ⇒ D follows A ∪ C ⇒ D: a set may stand in for what it gives.',
  multiplication:
    'From A ⇒ B follows c* ⊗ A ⇒ c* ⊗ B: both sides may be weakened alike, by a degree that the hedge keeps.',
};

/** The formal proof of as much of a rule as follows. */
export function Proof({ found }: { readonly found: Entailment }): JSX.Element {
  const number = numbering.value;
  // The lines name the given rules by the numbers that the page shows.
  const lines = useMemo(
    () =>
      (found.proof ?? []).map((line) =>
        line.rule === undefined ? line : { ...line, rule: number(line.rule) - 1 },
      ),
    [found, number],
  );
  const [opened, setOpened] = useState<number>();
  const save = (): void =>
    download(fileName(`${title.value} proof`, 'tex'), [...proofLatex(lines, found)].join(''));
  const term = (by: ProofLine['by']): JSX.Element => <Term explanation={MEANINGS[by]}>{by}</Term>;
  return (
    <section class="paper-section ask-proof" aria-label="Formal proof">
      <div class="row">
        <h2>Formal proof</h2>
        <Button class="no-print" onClick={save}>
          Save as LaTeX
        </Button>
      </div>
      <p class="hint">
        {counted(lines.length, 'line')}, each {term('given')}, an {term('axiom')}, a {term('cut')}{' '}
        or a {term('multiplication')}. The last is{' '}
        {found.follows ? (
          'your rule.'
        ) : (
          <>
            as much of your rule as follows: <Notation>A ⇒ {found.degree} ⊗ B</Notation>.
          </>
        )}
      </p>
      <RuleList
        label="Proof"
        rules={lines}
        attributes={found.attributes}
        as="notation"
        opened={opened}
        onOpen={setOpened}
        details={(at) => <p>{MEANINGS[(lines[at] as ProofLine).by]}</p>}
        note={(at) => justificationOf(lines[at] as ProofLine)}
      />
    </section>
  );
}
