// Galicia's two formats, which fca4j and conexp-clj write too: XML, and the sections of .slf.

import type { CellReader } from '../../input/cell-kinds.ts';
import { checkSize, inputError, LIMITS } from '../../input/faults.ts';
import { numbered } from '../../input/names.ts';
import { filledLines, type Line } from '../../input/text.ts';
import { counted, quoted } from '../../model/wording.ts';
import { tableOfCrosses } from '../tables/cxt.ts';
import { tableOfIntents } from '../tables/incidence.ts';
import { chosenContext } from '../tables/notes.ts';
import type { Found, TableOptions } from '../types.ts';
import { elementsAt, localName, readXml, type XmlElement } from '../xml.ts';

const textsAt = (parent: XmlElement, name: string): string[] =>
  elementsAt(parent, name).map(({ text }) => text.trim());

/** A cross names its object by index, or as fca4j does, by name. */
function finder(
  names: readonly string[],
  index: string,
  reference: string,
): (cross: XmlElement) => number {
  const indexes = new Map(names.map((name, i) => [name, i]));
  return (cross) => {
    const [number, name] = [cross.attributes[index]?.trim(), textsAt(cross, reference)[0] ?? ''];
    const found =
      number === undefined ? indexes.get(name) : /^\d+$/.test(number) ? Number(number) : undefined;
    if (found !== undefined && found < names.length) return found;
    const problem =
      number === undefined ? `${reference} ${quoted(name)}` : `${index} ${quoted(number)}`;
    throw inputError(`BinRel: ${problem} is none of the ${names.length} that the file lists`);
  };
}

export function readGalicia(text: string, options: TableOptions, reader: CellReader): Found {
  const root = readXml(text);
  const contexts =
    localName(root.name) === 'BinaryContext' ? [root] : elementsAt(root, 'BinaryContext');
  if (contexts.length === 0) throw inputError('the Galicia file holds no BinaryContext');
  const sheets = contexts.map((context, i) => textsAt(context, 'Name')[0] || String(i + 1));
  return chosenContext(sheets, options, (index) => {
    const context = contexts[index] as XmlElement;
    const [objects, attributes] = [textsAt(context, 'Object'), textsAt(context, 'Attribute')];
    const [row, column] = [
      finder(objects, 'idxO', 'Object_Ref'),
      finder(attributes, 'idxA', 'Attribute_Ref'),
    ];
    const intents = objects.map((): number[] => []);
    for (const cross of elementsAt(context, 'BinRel')) intents[row(cross)]?.push(column(cross));
    return { table: tableOfIntents(objects, attributes, intents, reader) };
  });
}

export const looksLikeSlf = (text: string): boolean => /^\s*\[lattice\]\s+\d/i.test(text);

export function readSlf(text: string, options: TableOptions, reader: CellReader): Found {
  const headings = ['[lattice]', '[objects]', '[attributes]', '[relation]'];
  const sections: Line[][] = [];
  for (const line of filledLines(text)) {
    if (line.text.toLowerCase() === headings[sections.length]) sections.push([]);
    else if ((sections.at(-1)?.push(line) ?? 0) > LIMITS.objects) checkSize(LIMITS.objects + 1, 0);
  }
  const [counts, objects, attributes, rows] = sections;
  if (!counts || !objects || !attributes || !rows) {
    throw inputError(`expected a line ${headings[sections.length]}, as an .slf file has`);
  }
  const [height = 0, width = 0] = counts.map(({ text }) => Number(text));
  const place = { line: counts[0]?.line };
  if (counts.length !== 2 || counts.some(({ text }) => !/^\d+$/.test(text))) {
    throw inputError('expected the numbers of objects and of attributes, on a line each', place);
  }
  checkSize(height, width);
  if (
    objects.length > height ||
    attributes.length > width ||
    rows.length !== (width > 0 ? height : 0)
  ) {
    const found = `${objects.length} and ${counted(attributes.length, 'name')}, and ${counted(rows.length, 'row')}`;
    throw inputError(
      `expected ${counted(height, 'object')} and ${counted(width, 'attribute')}, found ${found}`,
      place,
    );
  }
  // The lists of names may stop early.
  const named = (lines: readonly Line[], count: number, prefix?: string): string[] =>
    numbered(count, prefix).map((number, i) => lines[i]?.text ?? number);
  return tableOfCrosses(
    named(objects, height),
    named(attributes, width, 'a'),
    rows,
    options,
    reader,
  );
}
