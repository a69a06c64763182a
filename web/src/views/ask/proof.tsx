import type { JSX } from 'preact';
import {
  counted,
  type Entailment,
  justificationOf,
  type ProofLine,
  proofLatex,
  proofLines,
} from '../../../../wasm/src/internal.ts';
import { Notation } from '../../components/evidence/figures.tsx';
import { RuleList, Term } from '../../components/index.ts';
import { Exportable } from '../../files/exporting/offers.ts';
import { look } from '../../store/look.ts';
import { isCount } from '../../store/shapes.ts';
import { numbering, Section, theoryName } from './answers.tsx';

const MEANINGS: Record<ProofLine['by'], string> = {
  given: 'A rule that you may start from.',
  axiom: 'A ∪ B ⇒ A: a set gives any part of itself.',
  cut: 'From A ⇒ B and B ∪ C ⇒ D follows A ∪ C ⇒ D: a set may stand in for what it gives.',
  multiplication:
    'From A ⇒ B follows c* ⊗ A ⇒ c* ⊗ B: both sides may be weakened alike, by a degree that the hedge keeps.',
};

const openLine = look<number | undefined>('ask:proof-line', isCount, undefined);

const isIdle = (line?: ProofLine): boolean => Object.keys(line?.consequent ?? {}).length === 0;

/** The proof would end in A ⇒ {}, which holds whatever the rules are. */
export const provesNothing = ({ proof }: Entailment): boolean => isIdle(proof?.at(-1));

/** The formal proof of as much of a rule as follows. */
export function Proof({ found }: { readonly found: Entailment | undefined }): JSX.Element {
  if (!found || provesNothing(found)) {
    return (
      <>
        <Exportable label="Proof" formats={['latex']} about="There is nothing to prove." />
        {found && !found.follows && found.degree !== found.degrees[0] && (
          <Section title="Why there is no proof">
            <p>
              The degree {found.degree} owes nothing to the rules: even an object with none of the
              then-part meets it that far. Weakened by {found.degree}, the then-part asks for
              nothing: <Notation>{found.degree} ⊗ B</Notation> is the empty set.
            </p>
          </Section>
        )}
      </>
    );
  }
  // The lines name the given rules by the numbers that the page shows.
  const lines = (found.proof ?? []).map((line) =>
    line.rule === undefined ? line : { ...line, rule: numbering.value(line.rule) - 1 },
  );
  const goal = found.follows
    ? 'your rule'
    : `as much of your rule as follows, A ⇒ ${found.degree} ⊗ B`;
  const about = `A proof from ${theoryName.value} of ${goal}, in ${counted(lines.length, 'line')}.`;
  const term = (by: ProofLine['by']): JSX.Element => <Term explanation={MEANINGS[by]}>{by}</Term>;
  return (
    <Section title="Formal proof">
      <Exportable
        label="Proof"
        formats={['latex', 'text']}
        about={about}
        write={(format, { fragment }) =>
          format === 'latex'
            ? [`% ${about}\n`, ...proofLatex(lines, found, fragment)].join('')
            : `${[about, ...proofLines(lines, found)].join('\n')}\n`
        }
      />
      <p class="hint">
        {counted(lines.length, 'line')}, each {term('given')}, an {term('axiom')}, a {term('cut')}{' '}
        or a {term('multiplication')}. The last is {goal}.
        {lines.some(isIdle) && ' The empty set {} asks for nothing, so every set gives it.'}
      </p>
      <div class="ask-proof">
        <RuleList
          label="Proof"
          rules={lines}
          attributes={found.attributes}
          as="notation"
          opened={openLine.value}
          onOpen={openLine.set}
          details={(at) => <p>{MEANINGS[(lines[at] as ProofLine).by]}</p>}
          note={(at) => justificationOf(lines[at] as ProofLine)}
        />
      </div>
    </Section>
  );
}
