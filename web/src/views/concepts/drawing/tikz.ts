import { latexText, UNICODE_MACRO } from '../../../../../wasm/src/internal.ts';
import { ownCaptionsOf } from './captions.ts';
import { type Drawing, framedWith } from './drawing.ts';
import { type Labels, linesAt } from './labels.ts';

/** Points to a unit of the drawing, at which its labels are the size of 10 pt type. */
const UNIT = 0.75;
/** The text block of the class `article`, in points. */
const PAGE = { width: 340, height: 540 };

/** A whole document, whose `tikzpicture` can be copied out. It is shrunk to fit the page. */
export function tikzOf(drawing: Drawing, note?: string): string {
  const { nodes, covers, captions } = drawing;
  const frame = framedWith(note, nodes);
  // Coordinates are scaled here, because TeX cannot hold a length above 16,383 pt.
  const unit = Math.min(UNIT, PAGE.width / frame.width, PAGE.height / frame.height);
  const at = (x: number, y: number): string =>
    `(${((x - frame.x) * unit).toFixed(2)},${((frame.y + frame.height - y) * unit).toFixed(2)})`;
  const scale = Math.max(0.01, unit / UNIT);
  const labels = (side: keyof Labels, style: string): string[] =>
    nodes.flatMap((node) =>
      linesAt(node, side).map(
        ({ text, y }) => `  \\node[${style}] at ${at(node.x, node.y + y)} {${latexText(text)}};`,
      ),
    );
  return [
    '\\documentclass{article}',
    '\\usepackage{tikz}',
    '\\pagestyle{empty}',
    '\\begin{document}',
    `${UNICODE_MACRO}\\noindent`,
    `\\begin{tikzpicture}[x=1pt, y=1pt, line width=${(0.4 * scale).toFixed(3)}pt,`,
    `    every node/.style={scale=${scale.toFixed(3)}},`,
    '    concept/.style={circle, draw, fill=white, inner sep=0pt, minimum size=8pt},',
    '    attribute/.style={anchor=base, fill=white, inner sep=0.5pt, font=\\small},',
    '    caption/.style={attribute, font=\\scriptsize},',
    '    object/.style={attribute, font=\\small\\itshape}]',
    ...nodes.map(({ x, y }, index) => `  \\node[concept] (c${index + 1}) at ${at(x, y)} {};`),
    ...covers.map(
      ([lower, upper], cover) =>
        `  \\draw${captions?.[cover] === '' ? '[dotted]' : ''} (c${lower + 1}) -- (c${upper + 1});`,
    ),
    ...labels('above', 'attribute'),
    ...labels('below', 'object'),
    ...ownCaptionsOf(drawing).map(
      ({ x, y, text }) => `  \\node[caption] at ${at(x, y)} {${latexText(text)}};`,
    ),
    ...frame.lines.map(({ x, y, text }) => `  \\node at ${at(x, y)} {${latexText(text)}};`),
    '\\end{tikzpicture}',
    '\\end{document}\n',
  ].join('\n');
}
