import { CAPTION_SIZE, ownCaptionsOf } from './captions.ts';
import { type Drawing, framedWith, type Node } from './drawing.ts';
import { FONT_SIZE, type Labels, linesAt, RADIUS } from './labels.ts';

/** XML has no way to write control characters and lone surrogates, so they are replaced. */
function xmlText(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd')
    .replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A file that needs no style sheet, font or script. */
export function svgOf(drawing: Drawing, title: string, note?: string): string {
  const { nodes, covers, captions } = drawing;
  const { x, y, width, height, lines: noteLines } = framedWith(note, nodes);
  const lines = covers.map(([lower, upper], cover) => {
    const [a, b] = [nodes[lower] as Node, nodes[upper] as Node];
    const dashes = captions?.[cover] === '' ? ' stroke-dasharray="2 3"' : '';
    return `<line x1="${a.x}" y1="${a.y}" x2="${b.x}" y2="${b.y}"${dashes}/>`;
  });
  const labels = (side: keyof Labels): string[] =>
    nodes.flatMap((node) =>
      linesAt(node, side).map(
        (line) => `<text x="${node.x}" y="${node.y + line.y}">${xmlText(line.text)}</text>`,
      ),
    );
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="${x} ${y} ${width} ${height}">`,
    `<title>${xmlText(title)}</title>`,
    `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="#fff"/>`,
    '<g stroke="#8b8880">',
    ...lines,
    '</g>',
    '<g fill="#fff" stroke="#1d2126" stroke-width="1.5">',
    ...nodes.map((node) => `<circle cx="${node.x}" cy="${node.y}" r="${RADIUS}"/>`),
    '</g>',
    `<g font-family="Charter, Cambria, Georgia, serif" font-size="${FONT_SIZE}" text-anchor="middle" stroke="#fff" stroke-width="4" stroke-linejoin="round" paint-order="stroke">`,
    '<g fill="#17558f">',
    ...labels('above'),
    '</g>',
    '<g fill="#1d2126" font-style="italic">',
    ...labels('below'),
    '</g>',
    ...ownCaptionsOf(drawing).map(
      (at) =>
        `<text x="${at.x}" y="${at.y}" fill="#1d2126" font-size="${Math.floor(FONT_SIZE * CAPTION_SIZE)}">${xmlText(at.text)}</text>`,
    ),
    ...noteLines.map((at) => `<text x="${at.x}" y="${at.y}">${xmlText(at.text)}</text>`),
    '</g>',
    '</svg>\n',
  ].join('\n');
}
