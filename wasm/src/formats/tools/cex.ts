// ConExp's XML. Other sections reuse the names Attribute and Intent, so elements go by path.

import type { CellReader } from '../../input/cell-kinds.ts';
import { inputError } from '../../input/faults.ts';
import { indexOfNames, numbered } from '../../input/names.ts';
import { quoted } from '../../model/wording.ts';
import { tableOfIntents } from '../tables/incidence.ts';
import { chosenContext } from '../tables/notes.ts';
import type { Found, TableOptions } from '../types.ts';
import { elementsAt, localName, readXml, type XmlElement } from '../xml.ts';

const nameIn = (element: XmlElement): string => elementsAt(element, 'Name')[0]?.text.trim() ?? '';

export function readCex(text: string, options: TableOptions, reader: CellReader): Found {
  const root = readXml(text);
  if (localName(root.name) !== 'ConceptualSystem') {
    throw inputError(
      `expected ConExp's XML, with the root ConceptualSystem, found ${quoted(root.name)}`,
    );
  }
  const contexts = elementsAt(root, 'Contexts', 'Context');
  if (contexts.length === 0) throw inputError('the ConExp file holds no Contexts/Context');
  return chosenContext(numbered(contexts.length), options, (i) =>
    readContext(contexts[i] as XmlElement, reader),
  );
}

function readContext(context: XmlElement, reader: CellReader): Found {
  const attributes = elementsAt(context, 'Attributes', 'Attribute');
  const identifiers = attributes.map((element) => element.attributes.Identifier?.trim() ?? '');
  const columns = indexOfNames(identifiers, "the attributes' identifiers");
  const objects = elementsAt(context, 'Objects', 'Object');
  const intents = objects.map((object) =>
    elementsAt(object, 'Intent', 'HasAttribute').map((element) => {
      const identifier = element.attributes.AttributeIdentifier?.trim();
      const column = identifier === undefined ? undefined : columns.get(identifier);
      if (column !== undefined) return column;
      const problem = `no attribute has the identifier ${quoted(identifier ?? '')}`;
      throw inputError(`object ${quoted(nameIn(object))}: ${problem}`);
    }),
  );
  return { table: tableOfIntents(objects.map(nameIn), attributes.map(nameIn), intents, reader) };
}
