// A report of plain lines, as text or as LaTeX.
import { escapeControls } from '../model/wording.ts';
import { latexDocument } from './latex.ts';
import { latexText } from './latex-text.ts';
import type { RuleOutput } from './types.ts';

function* paragraphs(lines: Iterable<string>): Generator<string> {
  yield '\\begin{flushleft}\n';
  for (const line of lines) {
    const indent = line.startsWith('  ') ? '\\quad ' : '';
    yield line === ''
      ? '\\medskip\n'
      : `\\hangindent=2em ${indent}${latexText(line.trim())}\\par\n`;
  }
  yield '\\end{flushleft}\n';
}

export function* lineChunks(
  lines: Iterable<string>,
  format: Exclude<RuleOutput, 'csv' | 'json'>,
  fragment?: boolean,
): Generator<string> {
  if (format === 'latex') yield* latexDocument(paragraphs(lines), 'amsmath', fragment);
  else for (const line of lines) yield `${escapeControls(line)}\n`;
}
