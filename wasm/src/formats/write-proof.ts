// A proof for people to read, with its lines and the theory's rules numbered from 1.
import type { ProofLine } from '../model/proofs.ts';
import type { Vocabulary } from '../model/values.ts';
import { csvLine } from './csv.ts';
import { latexDocument, latexRuleWriter } from './latex.ts';
import { latexText } from './latex-text.ts';
import { formatRule, formatSet } from './rules/format.ts';

/** Why a line holds, such as `cut of 2 and 1`. */
export function justificationOf({ by, from, degree, rule = 0 }: ProofLine): string {
  const lines = from.map((line) => line + 1).join(' and ');
  return {
    given: `given: rule ${rule + 1}`,
    axiom: 'axiom',
    cut: `cut of ${lines}`,
    multiplication: `multiplication of ${lines} by ${degree}`,
  }[by];
}

export function proofLines(proof: readonly ProofLine[], terms: Vocabulary): string[] {
  const digits = String(proof.length).length;
  return proof.map(
    (line, at) =>
      `${String(at + 1).padStart(digits)}. ${formatRule(line, terms)}  (${justificationOf(line)})`,
  );
}

export function proofCsv(proof: readonly ProofLine[], terms: Vocabulary): string[] {
  const rows = proof.map((line, at) => [
    String(at + 1),
    formatSet(line.antecedent, terms),
    formatSet(line.consequent, terms),
    justificationOf(line),
  ]);
  return [['line', 'antecedent', 'consequent', 'by'], ...rows].map((row) => csvLine(row));
}

/** A numbered list, in which a long rule breaks across lines and a long proof across pages. */
export function proofLatex(
  proof: readonly ProofLine[],
  terms: Vocabulary,
  fragment = false,
): Iterable<string> {
  const write = latexRuleWriter(terms);
  const items = proof.map(
    (line) =>
      `\\item $${write(line)}$\n  \\hfill\\penalty0\\hspace*{1em plus 1fill}\\mbox{(${latexText(justificationOf(line))})}\n`,
  );
  const body = ['\\begin{enumerate}\\raggedright\n', ...items, '\\end{enumerate}\n'];
  return latexDocument(body, 'amsmath', fragment);
}
