import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { checkNesting, inputError, LIMITS, placeAt, tooLarge } from '../input/faults.ts';
import { counted, escapeControls } from '../model/wording.ts';

export { XmlElement };

/** Refuses declarations, and the nesting that would overflow the parser's stack. */
function checkMarkup(text: string): void {
  const tag = /<[^<>"']*(?:(?:"[^<"]*"|'[^<']*')[^<>"']*){0,500}>/y;
  let [depth, tags] = [0, 0];
  for (let at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1)) {
    const kind = text[at + 1];
    if (kind === '!' || kind === '?') {
      if (/^<!(?:ENTITY|DOCTYPE[^>[]*\[)/.test(text.slice(at, at + 2000))) {
        throw inputError('XML that declares entities is not read', placeAt(text, at));
      }
      const closing = kind === '?' ? '?>' : { '-': '-->', '[': ']]>' }[text[at + 2] as string];
      at = text.indexOf(closing ?? '>', at);
      if (at < 0) return;
    } else if (kind === '/') depth--;
    else {
      if (++tags > LIMITS.elements) throw tooLarge('the XML', counted(LIMITS.elements, 'element'));
      tag.lastIndex = at;
      if (!tag.test(text) || text[tag.lastIndex - 2] !== '/') checkNesting(++depth, 'the XML');
    }
  }
}

/** The root element. `part` names a file inside a workbook, where lines mean nothing to users. */
export function readXml(text: string, part?: string): XmlElement {
  checkMarkup(text);
  try {
    return parseXml(text.trimStart()).root as XmlElement;
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    const reason = escapeControls(error.message.replace(/ \(line \d+, column [\s\S]*/, ''));
    const problem = `not valid XML: ${reason.slice(0, 200)}`;
    if (part !== undefined) throw inputError(`the workbook is damaged: ${part} is ${problem}`);
    throw inputError(problem, { line: error.line, column: error.column });
  }
}

export function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

/** The name of the first element, told without parsing. Empty if there is none near the start. */
export function rootName(text: string): string {
  const head = text.slice(0, 20_000).replace(/<!--[\s\S]*?(?:-->|$)/g, '');
  return localName(/<([\w:.-]+)[\s/>]/.exec(head)?.[1] ?? '');
}

/** The elements at the end of a path of names, whatever their namespace prefixes. */
export function elementsAt(parent: XmlElement, ...path: string[]): XmlElement[] {
  return path.reduce(
    (parents, name) =>
      parents.flatMap(({ children }) =>
        children.filter(
          (child): child is XmlElement =>
            child instanceof XmlElement && localName(child.name) === name,
        ),
      ),
    [parent],
  );
}
